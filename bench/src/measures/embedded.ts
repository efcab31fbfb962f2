import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { startHowen, type HowenSimulator } from '@sightline/simulators/howen';
import { median, ratios, record, rounded, withSpread, type Rounds } from '../figures.ts';
import { ask, untilConnected, type Endpoint } from '../load/queries.ts';
import { fetchToken, Stage, until, usageOf, type Server } from '../stage.ts';

type Fleet = Endpoint & Server & { howen: HowenSimulator };

interface HealthWatch {
  longestWait(): Promise<string>;
  close(): Promise<unknown>;
}

const DEVICES = 2000;
const PAGES_PER_ROUND = 200;
const PAGE = `query ($first: Int!, $filter: EventFilter) {
  events(first: $first, filter: $filter) { edges { cursor node { id type title occurredAt } device { id name } } }
}`;

async function readPage(fleet: Fleet, first: number, filter?: object): Promise<string[]> {
  type Page = { events: { edges: { node: { id: string } }[] } };
  const { events } = await ask<Page>(fleet, PAGE, { first, filter });
  return events.edges.map(({ node }) => node.id);
}

async function startFleet(stage: Stage, historyDays = 0): Promise<Fleet> {
  const howen = await stage.use(startHowen({ devices: DEVICES, historyDays }));
  const config = stage.writeConfig({
    redis: undefined,
    accounts: [{ id: 'depot', ...howen.account }],
  });
  const server = await stage.sightline(['serve', '--config', config]);
  return { ...server, howen, token: await fetchToken(server) };
}

/** Asks for /healthz until it is closed. `longestWait` is about the time since its last call. */
async function watchHealth(stage: Stage, server: Server): Promise<HealthWatch> {
  const file = new URL('../load/health-watcher.ts', import.meta.url);
  const watcher = new Worker(file, { workerData: server.url });
  async function longestWait(): Promise<string> {
    watcher.postMessage('report');
    const [waitMs] = (await once(watcher, 'message')) as [number];
    const { longestTurnCpuMs } = await usageOf(server);
    return `${Math.round(waitMs)} ms (the longest turn took ${Math.round(longestTurnCpuMs)} ms of CPU)`;
  }
  await usageOf(server, 'watch');
  const health = await stage.use({ longestWait, close: () => watcher.terminate() });
  // The first request also loads the thread's HTTP client.
  await longestWait();
  return health;
}

/** All at once. The last device raises only the last alarm, which shows that they are all in. */
async function raiseAlarms(fleet: Fleet, count: number): Promise<void> {
  await untilConnected(fleet);
  await until('the push connection', () => fleet.howen.subscribers() === 1);
  const ids = fleet.howen.deviceIds();
  const last = ids.at(-1) ?? '';
  for (let sent = 1; sent < count; sent++) {
    fleet.howen.pushAlarm(ids[sent % (DEVICES - 1)] ?? '', { code: 5 });
  }
  fleet.howen.pushAlarm(last, { code: 5 });
  const ofLast = { devices: { ids: [`depot:${last}`] } };
  await until('the alarms', async () => (await readPage(fleet, 1, ofLast)).length === 1);
}

async function cpuMsPerPage(fleet: Fleet): Promise<number> {
  const before = await usageOf(fleet);
  for (let page = 0; page < PAGES_PER_ROUND; page++) {
    assert.equal((await readPage(fleet, 100)).length, 100);
  }
  return ((await usageOf(fleet)).cpuMs - before.cpuMs) / PAGES_PER_ROUND;
}

function fillingJournal(): Promise<string[]> {
  return Stage.run(async (stage) => {
    const [small, large] = [await startFleet(stage), await startFleet(stage)];
    await raiseAlarms(small, 200);
    // Timing the turns costs a little, so both servers do it.
    await usageOf(small, 'watch');
    const health = await watchHealth(stage, large);
    await raiseAlarms(large, 20_000);
    const whileFilling = await health.longestWait();
    for (let page = 0; page < 20; page++) assert.equal((await readPage(large, 1000)).length, 1000);
    for (let page = 0; page < 200; page++) await readPage(large, 100);
    const whileReading = await health.longestWait();
    await health.close();

    const rounds: Rounds = new Map();
    for (let round = -3; round < 5; round++) {
      for (const [name, fleet] of Object.entries({ small, large })) {
        const cpuMs = await cpuMsPerPage(fleet);
        if (round >= 0) record(rounds, name, cpuMs);
      }
    }
    const cost = (name: string): number => rounded(median(rounds.get(name) ?? []));
    const heapOf = async (fleet: Fleet): Promise<number> =>
      (await usageOf(fleet, 'collect')).heapBytes;
    return [
      `CPU for a page of 100 events, after 20,000 alarms against 200: ${withSpread(ratios(rounds, 'large', 'small'))} times as much, ${cost('large')} ms against ${cost('small')} ms`,
      `Longest wait for /healthz while those alarms come all at once: ${whileFilling}`,
      `The same while pages of 100 and 1,000 are read: ${whileReading}`,
      `Heap for those alarms: ${Math.round(((await heapOf(large)) - (await heapOf(small))) / 1e6)} MB`,
    ];
  });
}

function firstStart(): Promise<string> {
  return Stage.run(async (stage) => {
    const fleet = await startFleet(stage, 1);
    const health = await watchHealth(stage, fleet);
    await untilConnected(fleet);
    await until('the alarms', async () => (await readPage(fleet, 100)).length === 100);
    // The whole backfill takes hours at Howen's pace, and its portions are all alike.
    await until('the backfill', () => fleet.howen.requests.matching(/TrackList/).length > 8);
    return `Longest wait for /healthz during a first start, which reads alarms and tracks: ${await health.longestWait()}`;
  });
}

/** What a page of events costs as the journal fills, and how long anything else waits meanwhile. */
export async function measureEmbedded(say: (line: string) => void): Promise<void> {
  say(await firstStart());
  for (const line of await fillingJournal()) say(line);
}
