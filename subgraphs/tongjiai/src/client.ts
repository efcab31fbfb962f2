import type { AccountServices } from '@sightline/vendor';
import { ClipApi } from './client/clip-api.ts';
import { LiveHost } from './client/live-host.ts';
import { Signalling } from './client/signalling.ts';
import type { TongjiAiConfig } from './config.ts';

/** TongjiAI is three servers, each with a protocol of its own. */
export interface TongjiAiClient {
  signalling: Signalling;
  liveHost: LiveHost;
  clipApi: ClipApi;
}

export function createClient(config: TongjiAiConfig, services: AccountServices): TongjiAiClient {
  return {
    signalling: new Signalling(config, services),
    liveHost: new LiveHost(config, services),
    clipApi: new ClipApi(config, services),
  };
}
