// A simulated MiTAC VisionMax cloud. The vendor has published few of its shapes: those are in
// documented/, and the guesses are in assumed/. Smaller guesses are marked "Assumed:" in place.
import { startHttpServer } from '../kit/http-server.ts';
import { RequestLog } from '../kit/request-log.ts';
import { Cloud } from './cloud.ts';
import { stageCollision } from './collision.ts';
import { createControls } from './controls.ts';
import type { Portal } from './documented/vocabulary.ts';
import { startTraffic } from './lively.ts';
import { answer } from './router.ts';
import type { VisionMaxAccount, VisionMaxOptions, VisionMaxSimulator } from './types.ts';

export { EVENT_TYPES } from './documented/event-types.ts';
export { OPERATIONS } from './documented/operations.ts';
export { HOOKS, type Hook } from './documented/vocabulary.ts';
export type * from './types.ts';

export async function startVisionMax(options: VisionMaxOptions = {}): Promise<VisionMaxSimulator> {
  const cloud = new Cloud(options);
  const { clock, faults, sessions, media } = cloud;
  const requests = new RequestLog();
  const parts = { clock, faults, requests };
  const api = await startHttpServer(parts, (request, response) => answer(cloud, request, response));
  const bucket = await startHttpServer(parts, (request, response) =>
    media.serve(request, response),
  );
  cloud.origin = api.origin;
  media.origin = bucket.origin;
  if (options.collisionAtMs !== undefined) stageCollision(cloud, options.collisionAtMs);
  if (options.lively) startTraffic(cloud);

  const accountFor = (portal: Portal): VisionMaxAccount => ({
    vendor: 'visionmax',
    baseUrl: api.origin,
    apiKey: sessions.apiKey,
    ...sessions.users[portal],
    portal,
  });

  return {
    ...createControls(cloud),
    account: accountFor(options.portal ?? 'fleet'),
    accountFor,
    faults,
    requests,
    secrets: () => sessions.secrets(),
    cutSockets() {
      for (const socket of [...api.sockets, ...bucket.sockets]) socket.destroy();
    },
    async close() {
      clock.close();
      cloud.webhooks.close();
      await Promise.all([api.close(), bucket.close()]);
    },
  };
}
