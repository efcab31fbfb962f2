import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { startHowen } from '@sightline/simulators/howen';
import { median, ratios, record, rounded, withSpread, type Rounds } from '../figures.ts';
import type { Fleet } from '../load/fleet.ts';
import { ask, untilConnected } from '../load/queries.ts';
import { table, type Row } from '../report.ts';
import { fetchToken, Stage, until, usageOf, type Server } from '../stage.ts';

interface HealthWatch {
  longestWait(): Promise<Row>;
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
    dataDir: mkdtempSync(join(stage.folder, 'data-')),
    accounts: [{ id: 'depot', ...howen.account }],
  });
  const server = await stage.sightline(['serve', '--config', config]);
  return { ...server, howen, token: await fetchToken(server) };
}

/** Asks for /healthz until it is closed. `longestWait` is about the time since its last call. */
async function watchHealth(stage: Stage, server: Server): Promise<HealthWatch> {
  const file = new URL('../load/health-watcher.ts', import.meta.url);
  const watcher = new Worker(file, { workerData: server.url });
  async function longestWait(): Promise<Row> {
    watcher.postMessage('report');
    const [waitMs] = (await once(watcher, 'message')) as [number];
    const { longestTurnCpuMs } = await usageOf(server);
    return [`${Math.round(waitMs)} ms`, `${Math.round(longestTurnCpuMs)} ms`];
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

function fillingJournal(): Promise<{ costs: Row[]; waits: Row[] }> {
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
    const heapBytes = (await heapOf(large)) - (await heapOf(small));
    return {
      costs: [
        [
          'CPU for a page of 100 events, after 20,000 alarms against 200',
          `${withSpread(ratios(rounds, 'large', 'small'))} times as much, ${cost('large')} ms`,
        ],
        ['Heap for 20,000 alarms', `${Math.round(heapBytes / 1e6)} MB`],
      ],
      waits: [
        ['Pages of 100 and 1,000 events are read, after those alarms', ...whileReading],
        ['The 20,000 alarms come at once', ...whileFilling],
      ],
    };
  });
}

function firstStart(): Promise<Row> {
  return Stage.run(async (stage) => {
    const fleet = await startFleet(stage, 1);
    const health = await watchHealth(stage, fleet);
    await untilConnected(fleet);
    await until('the alarms', async () => (await readPage(fleet, 100)).length === 100);
    // The whole backfill takes hours at Howen's pace, and its portions are all alike.
    await until('the backfill', () => fleet.howen.requests.matching(/TrackList/).length > 8);
    return ['A first start reads alarms, and backfills tracks', ...(await health.longestWait())];
  });
}

/** What a page of events costs as the journal fills, and how long anything else waits meanwhile. */
export async function measureEmbedded(): Promise<string> {
  const { costs, waits } = await fillingJournal();
  const head = ['`/healthz` while', 'Longest wait', 'Longest turn, in CPU time'];
  return `${table(['', ''], costs)}\n\n${table(head, [...waits, await firstStart()])}`;
}
