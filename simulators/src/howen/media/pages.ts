import type { HttpHandler } from '../../kit/http-server.ts';
import { Parameters } from '../api/parameters.ts';
import { Refusal } from '../status.ts';
import type { Vehicle } from '../world/fleet.ts';
import { FOLDERS, LOCATION } from '../world/recordings.ts';
import type { World } from '../world/world.ts';
import { refusingOverHttp } from './http-refusal.ts';

export const PAGES_PATH = '/vss/apiPage/';

type Check = (query: Parameters, vehicle: Vehicle, world: World) => unknown;

const channels: Check = (query, vehicle) => query.channels('chs', vehicle, '_');
const oneChannel: Check = (query, vehicle) => query.integer('chs', 1, vehicle.channelNames.length);
const stream: Check = (query) => query.oneOf('stream', [0, 1]);
const range: Check = (query, _, { zone }) => query.range(zone, 'st', 'et', 'compact');
const speed: Check = (query) => query.oneOf('speed', [2, 4, 8, 16], '');
const layout: Check = (query) => {
  query.oneOf('wnum', [1, 4, 6, 9, 16], '');
  query.oneOf('panel', [0, 1], '');
  if (query.optional('buffer')) query.integer('buffer', 0);
};

/** `fpath` is the base64 of the percent-encoded path, so a path encoded only once fails. */
function fileIn(...locations: number[]): Check {
  return (query, vehicle) => {
    const encoded = Buffer.from(query.text('fpath'), 'base64').toString();
    const folders = locations.map((at) => encodeURIComponent(`${FOLDERS[at]}/${vehicle.id}/`));
    if (!folders.some((folder) => encoded.startsWith(folder))) throw new Refusal('noSuchRecord');
  };
}

const PAGES = new Map<string, { title: string; checks: Check[] }>(
  Object.entries({
    'RealVideo.html': { title: 'Live preview', checks: [channels, stream, layout] },
    'RealListen.html': { title: 'Listen', checks: [oneChannel] },
    // A real server offers this one over HTTPS on port 36301.
    'dialog.html': { title: 'Intercom', checks: [] },
    'ReplayVideo.html': { title: 'Replay', checks: [channels, range, speed, layout] },
    'ReplayAlarmServerVideo.html': {
      title: 'Alarm clip',
      checks: [channels, fileIn(LOCATION.alarmServer, LOCATION.serverRecording)],
    },
    'ReplayServerVideo.html': {
      title: 'Server clip',
      checks: [channels, fileIn(LOCATION.autoDownload)],
    },
  }),
);

/** Stand-ins for the six player pages: each checks its parameters and says that they are right. */
export function pageHandler(world: World): HttpHandler {
  return refusingOverHttp(({ url }, response) => {
    const page = PAGES.get(url.pathname.slice(PAGES_PATH.length));
    if (!page) throw new Refusal('noSuchRecord');
    const query = new Parameters(Object.fromEntries(url.searchParams));
    world.sessions.use(query.optional('token'));
    const vehicle = world.fleet.get(query.text('deviceId'));
    for (const check of page.checks) check(query, vehicle, world);

    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
    response.end(`<!doctype html><title>${page.title}</title><h1>${page.title}</h1>
<p>The simulated Howen server accepts these parameters. A real one shows its player here.</p>`);
  });
}
