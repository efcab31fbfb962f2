import type { ServerResponse } from 'node:http';
import { unescape } from 'node:querystring';
import type { HttpHandler } from '../../kit/http-server.ts';
import { Parameters } from '../api/parameters.ts';
import { Refusal } from '../status.ts';
import type { Vehicle } from '../world/fleet.ts';
import type { World } from '../world/world.ts';
import { sendFlv } from './flv.ts';
import { refusingOverHttp } from './http-refusal.ts';

/** The parts of each URL's query, which underscores separate. */
const URL_PARTS: Record<string, string[]> = {
  '/live': ['token', 'deviceId', 'channel', 'stream'],
  '/replay': ['token', 'deviceId', 'channel', 'start', 'end'],
};

/** FLV over HTTP, on the stream port. */
export class Streams {
  readonly #world: World;
  readonly #open = new Map<ServerResponse, Vehicle>();

  constructor(world: World) {
    this.#world = world;
  }

  get count(): number {
    return this.#open.size;
  }

  readonly handler: HttpHandler = refusingOverHttp(({ url, method }, response) => {
    const { sessions, fleet, behaviour, faults } = this.#world;
    const query = queryOf(url);
    sessions.use(query.optional('token'));
    const vehicle = fleet.getOnline(query.text('deviceId'));
    query.integer('channel', 1, vehicle.channelNames.length);
    const live = url.pathname === '/live';
    if (live) query.oneOf('stream', [0, 1]);
    const durationMs = live ? Infinity : this.#recordedMs(query, vehicle);

    if (method === 'HEAD') {
      response.writeHead(200, { 'content-type': 'video/x-flv' }).end();
    } else if (response.socket?.destroyed === false) {
      this.#open.set(response, vehicle);
      response.on('close', () => this.#open.delete(response));
      sendFlv(response, durationMs, behaviour, faults);
    }
  });

  cut(vehicle: Vehicle): void {
    for (const [response, source] of this.#open) {
      if (source === vehicle) response.destroy();
    }
  }

  #recordedMs(query: Parameters, vehicle: Vehicle): number {
    const { fromMs, toMs } = query.range(this.#world.zone, 'start', 'end', 'compact');
    const endMs = Math.min(Math.floor(toMs / 1000) * 1000, this.#world.clock.now());
    const durationMs = endMs - Math.max(fromMs, vehicle.createdAtMs);
    if (durationMs <= 0) throw new Refusal('empty');
    return durationMs;
  }
}

function queryOf(url: URL): Parameters {
  const names = URL_PARTS[url.pathname];
  if (!names) throw new Refusal('noSuchRecord');
  const values = unescape(url.search.slice(1)).split('_');
  if (values.length !== names.length) throw new Refusal('illegalParameter');
  return new Parameters(Object.fromEntries(names.map((name, index) => [name, values[index]])));
}
