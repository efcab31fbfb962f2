import { startHttpServer } from '../kit/http-server.ts';
import { apiHandler } from './api/handler.ts';
import { createControls } from './controls.ts';
import { startLivelyTraffic } from './lively.ts';
import { createWorld, type World } from './model/world.ts';
import { loginHandler } from './oauth/login-site.ts';
import type { AngelcamOptions, AngelcamSimulator } from './simulator.ts';
import { streamerHandler } from './streamer/handler.ts';
export { signWebhook } from './model/webhooks.ts';
export type { AngelcamOptions, AngelcamSimulator } from './simulator.ts';

/** Starts the API, the sign-in site and a streamer. They share one set of faults and one log. */
export async function startAngelcam(options: AngelcamOptions = {}): Promise<AngelcamSimulator> {
  const world = createWorld(options);
  const [api, login, streamer] = await Promise.all([
    startHttpServer(world, apiHandler(world)),
    options.loginSite === false ? undefined : startHttpServer(world, loginHandler(world)),
    startHttpServer(world, streamerHandler(world)),
  ]);
  const loginUrl = (login ?? api).origin;
  Object.assign(world.origins, { api: api.origin, login: loginUrl, streamer: streamer.origin });
  const stopTraffic = options.lively ? startLivelyTraffic(world) : undefined;

  return {
    ...createControls(world),
    account: accountEntry(world),
    credentials: world.credentials,
    loginUrl,
    faults: world.faults,
    requests: world.requests,
    secrets: () => allSecrets(world),
    async close() {
      stopTraffic?.();
      world.webhooks.close();
      await Promise.all([api.close(), login?.close(), streamer.close()]);
    },
  };
}

function accountEntry(world: World): AngelcamSimulator['account'] {
  const { personalAccessToken, clientId, clientSecret, refreshToken, webhookSecret } =
    world.credentials;
  return {
    vendor: 'angelcam',
    baseUrl: world.origins.api,
    ...(world.options.login === 'oauth'
      ? { oauth: { clientId, clientSecret, refreshToken, loginUrl: world.origins.login } }
      : { personalAccessToken }),
    webhookSecret,
    quota: { ...world.quota.limits },
  };
}

function allSecrets(world: World): string[] {
  const { personalAccessToken, clientSecret, refreshToken, password, webhookSecret } =
    world.credentials;
  return [
    personalAccessToken,
    clientSecret,
    refreshToken,
    password,
    webhookSecret,
    world.credentials.secondAccessToken,
    ...world.tokens.issued.values(),
    ...world.links.issued.values(),
    ...world.cameras.all().map((camera) => camera.eventHash),
    ...world.sensors.all().map((sensor) => sensor.hash),
    ...world.notifications.signingKeys(),
  ];
}
