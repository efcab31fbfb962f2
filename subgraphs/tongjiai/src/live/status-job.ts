import { SECOND_MS } from '@sightline/base';
import type { AccountServices, Job } from '@sightline/vendor';
import type { TongjiAiClient } from '../client.ts';
import type { TongjiAiConfig } from '../config.ts';

const ASK_AGAIN_MS = 5 * SECOND_MS;

/** Checks every camera in rounds. Between rounds it returns to those that could not be judged. */
export function statusJob(
  config: TongjiAiConfig,
  { signalling }: TongjiAiClient,
  { clock, devices }: AccountServices,
): Job {
  const everyDevice = config.devices.map(({ id }) => id);
  let undecided = new Set<string>();
  let nextRoundAt = 0;

  return {
    name: 'status',
    everyMs() {
      const untilRoundMs = Math.max(0, nextRoundAt - clock.now());
      return undecided.size > 0 ? Math.min(ASK_AGAIN_MS, untilRoundMs) : untilRoundMs;
    },
    async run({ ingest }) {
      const isRound = undecided.size === 0 || clock.now() >= nextRoundAt;
      if (isRound) undecided = new Set(everyDevice);
      // Cameras whose last check failed go last, so that the others do not wait for their timeouts.
      const rankOf = (id: string): number => Number(devices.get(id)?.status.state === 'UNKNOWN');
      const inOrder = [...undecided].sort((a, b) => rankOf(a) - rankOf(b));
      for await (const reports of signalling.statuses(inOrder)) {
        await ingest.statuses(reports);
        for (const { sourceId } of reports) undecided.delete(sourceId);
      }
      if (isRound) nextRoundAt = clock.now() + config.statusSeconds * SECOND_MS;
    },
  };
}
