import type { HttpHandler } from '../../kit/http-server.ts';
import type { World } from '../model/world.ts';
import { router } from '../wire/router.ts';
import { downloadRoutes } from './download-routes.ts';
import { liveRoutes } from './live-routes.ts';
import { playbackRoutes } from './playback-routes.ts';

/** Stands for every media host. None of them takes the account's token or counts against its quota. */
export function streamerHandler(world: World): HttpHandler {
  const route = router({
    ...liveRoutes(world),
    ...playbackRoutes(world),
    ...downloadRoutes(world),
  });
  return (request, response) => {
    // The playback example plays these URLs with hls.js, from the developer's own page.
    response.setHeader('access-control-allow-origin', '*');
    return route(request, response);
  };
}
