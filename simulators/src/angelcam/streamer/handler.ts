import type { HttpHandler } from '../../kit/http-server.ts';
import type { World } from '../model/world.ts';
import { router } from '../wire/router.ts';
import { downloadRoutes } from './download-routes.ts';
import { liveRoutes } from './live-routes.ts';
import { playbackRoutes } from './playback-routes.ts';

/** Stands for every media host. None of them takes the account's token or counts against its quota. */
export function streamerHandler(world: World): HttpHandler {
  return router({ ...liveRoutes(world), ...playbackRoutes(world), ...downloadRoutes(world) });
}
