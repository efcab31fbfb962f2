import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { startHowen, type HowenSimulator } from '@sightline/simulators/howen';
import { median, ratios, record, rounded, withSpread, type Rounds } from '../figures.ts';
import { ask, untilConnected, type Endpoint } from '../load/queries.ts';
import { fetchToken, Stage, until, usageOf, type Server } from '../stage.ts';

type Fleet = Endpoint & Server & { howen: HowenSimulator };

const DEVICES = 2000;
const ALARMS_PER_BURST = 1000;
const PAGES_PER_ROUND = 200;
const PAGE = `query ($first: Int!, $filter: EventFilter) {
  events(first: $first, filter: $filter) { edges { cursor node { id type title occurredAt } device { id name } } }
}`;

async function readPage(fleet: Fleet, first: number, filter?: object): Promise<string[]> {
  type Page = { events: { edges: { node: { id: string } }[] } };
  const { events } = await ask<Page>(fleet, PAGE, { first, filter });
  return events.edges.map(({ node }) => node.id);
}

async function startFleet(stage: Stage): Promise<Fleet> {
  const howen = await stage.use(startHowen({ devices: DEVICES, historyDays: 0 }));
  const config = stage.writeConfig({
    redis: undefined,
    accounts: [{ id: 'depot', ...howen.account }],
  });
  const server = await stage.sightline(['serve', '--config', config]);
  const fleet = { ...server, howen, token: await fetchToken(server) };
  await untilConnected(fleet);
  await until('the push connection', () => howen.subscribers() === 1);
  return fleet;
}

/** The last device raises none but the last alarm of each burst, which shows that the burst is in. */
async function raiseAlarms(fleet: Fleet, total: number): Promise<void> {
  const ids = fleet.howen.deviceIds();
  const marker = ids.at(-1) ?? '';
  const ofMarker = { devices: { ids: [`depot:${marker}`] } };
  for (let sent = 0, bursts = 1; sent < total; bursts++) {
    const end = Math.min(total, sent + ALARMS_PER_BURST);
    while (++sent < end) fleet.howen.pushAlarm(ids[sent % (DEVICES - 1)] ?? '', { code: 5 });
    fleet.howen.pushAlarm(marker, { code: 5 });
    await until('the alarms', async () => (await readPage(fleet, 100, ofMarker)).length === bursts);
  }
}

async function cpuMsPerPage(fleet: Fleet): Promise<number> {
  const before = await usageOf(fleet);
  for (let page = 0; page < PAGES_PER_ROUND; page++) {
    assert.equal((await readPage(fleet, 100)).length, 100);
  }
  return ((await usageOf(fleet)).cpuMs - before.cpuMs) / PAGES_PER_ROUND;
}

/** What a page of events costs as the journal fills, and how long anything else waits meanwhile. */
export function measureEmbedded(): Promise<string[]> {
  return Stage.run(async (stage) => {
    const [small, large] = [await startFleet(stage), await startFleet(stage)];
    const watcher = new Worker(new URL('../load/health-watcher.ts', import.meta.url), {
      workerData: large.url,
    });
    await stage.use({ close: () => watcher.terminate() });
    async function longestWaitMs(): Promise<number> {
      watcher.postMessage('report');
      const [waitMs] = (await once(watcher, 'message')) as [number];
      return Math.round(waitMs);
    }

    await raiseAlarms(small, 200);
    await longestWaitMs();
    await raiseAlarms(large, 20_000);
    const whileFilling = await longestWaitMs();
    for (let page = 0; page < 20; page++) assert.equal((await readPage(large, 1000)).length, 1000);
    for (let page = 0; page < 200; page++) await readPage(large, 100);
    const whileReading = await longestWaitMs();
    await watcher.terminate();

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
      `Longest wait for /healthz: ${whileFilling} ms while the alarms come in bursts of 1,000, ${whileReading} ms while pages of 100 and 1,000 are read`,
      `Heap for those alarms: ${Math.round(((await heapOf(large)) - (await heapOf(small))) / 1e6)} MB`,
    ];
  });
}
