import assert from 'node:assert/strict';
import { once } from 'node:events';
import { startCpuMeter, untilIdle } from '../cpu.ts';
import { takeTurns } from '../figures.ts';
import { withArchive, type Database } from '../load/archive.ts';
import {
  ACCOUNT_ID,
  startFleet,
  startPeerFleet,
  startSimulator,
  untilPushing,
  type Fleet,
} from '../load/fleet.ts';
import { openHowenSocket } from '../load/howen-socket.ts';
import { ask } from '../load/queries.ts';
import { contestTable, medianRatio, type Report } from '../report.ts';
import { Stage, until } from '../stage.ts';

const DEVICES = 10_000;
const FIXES_PER_DEVICE = 5;
const FIXES = DEVICES * FIXES_PER_DEVICE;
const TIME = /\d{4}-\d\d-\d\d \d\d:\d\d:\d\d/g;
const OURS = 'Sightline';
const BARE = 'ws, `JSON.parse` and one pipelined Redis write each';

interface Contestant extends Fleet {
  name: string;
  /** The time of each fix that every device has been sent. */
  sentAt: number[];
  /** The time of one device's latest fix, or of every device's, as Howen writes it. */
  readTimes(sourceId?: string): Promise<(string | undefined)[]>;
}

function howenTime(time: number | string): string {
  return new Date(time).toISOString().slice(0, 19).replace('T', ' ');
}

/** One real frame of each device. They are sent again with other times, which is quicker than simulating. */
async function captureFrames(stage: Stage): Promise<string[]> {
  const howen = await startSimulator(stage, DEVICES);
  const socket = await openHowenSocket(howen.account);
  await untilPushing(howen);
  const frames: string[] = [];
  socket.on(
    'message',
    (frame: Buffer) => frame.includes('"80003"') && frames.push(frame.toString()),
  );
  for (const deviceId of howen.deviceIds()) howen.pushFix(deviceId);
  await until('the frames', () => frames.length === DEVICES);
  socket.close();
  await once(socket, 'close');
  return frames;
}

async function readOurTimes(fleet: Fleet, sourceId?: string): Promise<(string | undefined)[]> {
  interface Page {
    nodes: { position: { recordedAt: string } | null }[];
    pageInfo: { hasNextPage: boolean; endCursor: string };
  }
  const query =
    'query ($ids: [ID!], $after: String) { devices(first: 1000, after: $after, filter: { ids: $ids }) { nodes { position { recordedAt } } pageInfo { hasNextPage endCursor } } }';
  const ids = sourceId && [`${ACCOUNT_ID}:${sourceId}`];
  const times: (string | undefined)[] = [];
  let page: Page | undefined;
  do {
    const after = page?.pageInfo.endCursor;
    page = (await ask<{ devices: Page }>(fleet, query, { ids, after })).devices;
    times.push(
      ...page.nodes.map(({ position }) => (position ? howenTime(position.recordedAt) : undefined)),
    );
  } while (page.pageInfo.hasNextPage);
  return times;
}

async function readBareTimes({ url }: Fleet, sourceId = ''): Promise<string[]> {
  return (await (await fetch(`${url}/${sourceId}`)).json()) as string[];
}

/** The rate counts until the last fix can be read back, and the CPU time until the server is idle. */
async function takeInPile(
  contestant: Contestant,
  frames: string[],
): Promise<{ rate: number; cpuUs: number }> {
  const { howen, sentAt, pids } = contestant;
  const after = Math.max(sentAt.at(-1) ?? 0, Date.now() - (Date.now() % 1000));
  const times = Array.from({ length: FIXES_PER_DEVICE }, (_, index) => after + 1000 * (index + 1));
  sentAt.push(...times);
  const [lastId, lastTime] = [howen.deviceIds().at(-1), howenTime(times.at(-1) ?? 0)];

  // The server is paused while frames pile up, so that the simulator's own speed does not count.
  contestant.process.kill('SIGSTOP');
  for (const time of times.map(howenTime)) {
    for (const frame of frames) howen.pushFrame(frame.replaceAll(TIME, time));
  }
  const cpuUsFor = startCpuMeter(pids);
  contestant.process.kill('SIGCONT');
  const startedAt = performance.now();
  await until(
    `the last fix in ${contestant.name}`,
    async () => (await contestant.readTimes(lastId))[0] === lastTime,
  );
  const rate = (1000 * FIXES) / (performance.now() - startedAt);
  await untilIdle(pids);
  const cpuUs = cpuUsFor(FIXES);

  const current = (await contestant.readTimes()).filter((time) => time === lastTime);
  assert.equal(current.length, DEVICES, `${contestant.name} lacks some devices' last fix.`);
  return { rate, cpuUs };
}

function checkArchived(database: Database, { howen, sentAt }: Contestant): Promise<void> {
  return withArchive(database, async (archive) => {
    const ids = howen.deviceIds().map((sourceId) => `${ACCOUNT_ID}:${sourceId}`);
    await archive.inbox.file(ACCOUNT_ID);
    const tracks = await archive.fixes.read(ids, {
      from: sentAt[0] ?? 0,
      to: Date.now() + 600_000,
    });
    for (const id of ids) {
      const archivedAt = tracks.get(id)?.map(({ recordedAt }) => recordedAt);
      assert.deepEqual(archivedAt, sentAt, `The archive lacks fixes of ${id}, or repeats them.`);
    }
  });
}

/** Fixes a second, from a full socket. */
export function measureIngest(isQuick: boolean): Promise<Report> {
  return Stage.run(async (stage) => {
    const [fleet, bare, frames] = await Promise.all([
      startFleet(stage, DEVICES),
      startPeerFleet(stage, 'bare-redis', DEVICES),
      captureFrames(stage),
    ]);
    const ours: Contestant = {
      ...fleet,
      name: OURS,
      sentAt: [],
      readTimes: (id) => readOurTimes(fleet, id),
    };
    const contestants: Contestant[] = [
      ours,
      { ...bare, name: BARE, sentAt: [], readTimes: (id) => readBareTimes(bare, id) },
    ];
    for (const contestant of contestants) await takeInPile(contestant, frames);
    const rounds = await takeTurns(contestants, isQuick ? 3 : 5, (each) =>
      takeInPile(each, frames),
    );
    await fleet.stop();
    await checkArchived(fleet.archive, ours);

    const titles = { rate: 'Fixes a second', cpuUs: 'CPU for one, µs' };
    return {
      markdown: contestTable(titles, rounds, { 'Sightline against it': OURS }),
      keys: { ingestVsBareRedis: medianRatio(rounds.rate, OURS, BARE) },
    };
  });
}
