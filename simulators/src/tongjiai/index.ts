import type { OutgoingHttpHeaders } from 'node:http';
import { every, wallClock } from '../kit/clock.ts';
import { Faults } from '../kit/faults.ts';
import { startHttpServer } from '../kit/http-server.ts';
import { seededRandom } from '../kit/random.ts';
import { RequestLog } from '../kit/request-log.ts';
import { clipApi, PRESIGN_PATH, TOKEN_PATH } from './clip-api.ts';
import { Clips } from './clips.ts';
import type { TongjiAiOptions, TongjiAiSimulator } from './controls.ts';
import { DIALECTS } from './dialects.ts';
import { Helmet } from './helmet.ts';
import { liveHost } from './live-host.ts';
import { Rooms } from './rooms.ts';
import { startSignalling } from './signalling.ts';
import { startStorage } from './storage.ts';
import { Tokens } from './tokens.ts';

export type { TongjiAiOptions, TongjiAiSimulator };

const DEFAULT_SEED = 'tongjiai';
const WORK_AREAS = ['Tower crane', 'Tunnel face', 'Scaffolding', 'Site survey'];
const OFFLINE_INDEX = 3;
const OFFLINE_FOR_MS = 5 * 3_600_000;
const STATUS_CHANGE_MS = 45_000;

/** Starts TongjiAI's socket.io server, token and presign APIs, clip storage and HLS host. */
export async function startTongjiAi(options: TongjiAiOptions = {}): Promise<TongjiAiSimulator> {
  const { clock = wallClock, seed = DEFAULT_SEED, timeZone = 'Asia/Shanghai' } = options;
  const { dialect: dialectName = 'find', warmUpMs = 3000 } = options;
  const faults = new Faults();
  const requests = new RequestLog();
  const parts = { clock, faults, requests };

  const helmets = new Map<string, Helmet>();
  const rooms = new Rooms();
  const clips = new Clips(clock, timeZone, options.historyDays ?? 3);
  const tokens = new Tokens(seed, clock);
  const liveFiles = new Map<string, string | Buffer>();
  const throttles: OutgoingHttpHeaders[] = [];
  const dialect = DIALECTS[dialectName]({ helmets, rooms, clips });

  function helmet(id: string): Helmet {
    const found = helmets.get(id);
    if (!found) throw new Error(`The TongjiAI simulator has no device ${id}.`);
    return found;
  }

  function setOnline(id: string, online: boolean): void {
    if (helmet(id).online && !online) dialect.onLeave?.(id, `camera-${id}`);
    helmet(id).setOnline(online);
  }

  const idPrefix = seed === DEFAULT_SEED ? 'tj' : `tj${seededRandom(seed).integer(1e5, 1e6)}-`;
  for (let index = 0; index < (options.devices ?? 4); index++) {
    const id = idPrefix + String(index + 1).padStart(2, '0');
    const name = `Helmet ${index + 1} (${WORK_AREAS[index % WORK_AREAS.length]})`;
    helmets.set(id, new Helmet(id, name, clock, warmUpMs));
  }
  const unsteady = [...helmets.values()][OFFLINE_INDEX];
  if (unsteady) unsteady.offlineSinceMs = clock.now() - OFFLINE_FOR_MS;

  const storage = await startStorage(parts);
  const api = await startHttpServer(
    parts,
    clipApi({ faults, helmets, clips, tokens, storage, throttles }),
  );
  const live = await startHttpServer(parts, liveHost(helmets, liveFiles, parts.faults));
  const signalling = await startSignalling(parts, rooms, dialect);

  function changeStatus(): void {
    if (unsteady) setOnline(unsteady.id, !unsteady.online);
  }
  const stopChanges = options.lively ? every(clock, STATUS_CHANGE_MS, changeStatus) : undefined;

  return {
    account: {
      vendor: 'tongjiai',
      socketUrl: signalling.origin,
      tokenUrl: api.origin + TOKEN_PATH,
      presignUrl: api.origin + PRESIGN_PATH,
      liveUrl: live.origin,
      username: tokens.username,
      password: tokens.password,
      timeZone,
      dialect: dialectName,
      devices: [...helmets.values()].map(({ id, name }) => ({ id, name })),
    },
    faults,
    requests,
    setOnline,
    setRefusing(id, refusing) {
      helmet(id).refusing = refusing;
    },
    addClip: (id, name) => clips.add(helmet(id), name),
    setLiveFile: (path, content) => void liveFiles.set(path, content),
    emit: (id, event, ...args) => rooms.broadcast(id, event, ...args),
    expireTokens: () => tokens.expireAll(),
    throttleNextCall(retryAfter) {
      throttles.push(retryAfter === undefined ? {} : { 'retry-after': retryAfter });
    },
    streamingDevices: () => [...helmets.keys()].filter((id) => helmet(id).upload),
    openSockets: () => signalling.openSockets(),
    cutSockets: () => signalling.cutSockets(),
    secrets: () => tokens.secrets(),
    async close() {
      stopChanges?.();
      await Promise.all([signalling, live, api, storage].map((server) => server.close()));
    },
  };
}
