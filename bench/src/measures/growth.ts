import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import type { HowenSimulator } from '@sightline/simulators/howen';
import { cpuMsOf } from '../cpu.ts';
import { median, ratios, record, rounded, withSpread, type Rounds } from '../figures.ts';
import { EVENTS_SUBSCRIPTION } from '../load/alarms.ts';
import { startFleet, type Fleet } from '../load/fleet.ts';
import { ask, keepAsking } from '../load/queries.ts';
import { SubscriberPool } from '../load/subscribers.ts';
import { table, type Row } from '../report.ts';
import { Stage, until, type Server } from '../stage.ts';
import { FLAT_QUERY, freshVariables, HOP_QUERY } from './queries.ts';

async function startQuietFleet(stage: Stage, devices: number, historyDays = 0): Promise<Fleet> {
  const fleet = await startFleet(stage, devices, historyDays);
  await untilQuiet(fleet.howen);
  return fleet;
}

/** Waits for the start-up's own calls to end. */
async function untilQuiet({ requests }: HowenSimulator): Promise<void> {
  await until(
    'the vendor calls to end',
    async () => {
      requests.clear();
      await sleep(4000);
      return requests.matching().length === 0;
    },
    { withinMs: 300_000 },
  );
}

/** Subscribers who each follow the events of another device. */
function subscribeOnePerDevice(fleet: Fleet, size: number): Promise<SubscriberPool> {
  const ids = fleet.howen.deviceIds();
  return SubscriberPool.open(fleet, size, (index) => ({
    query: EVENTS_SUBSCRIPTION,
    variables: { filter: { devices: { ids: [`depot:${ids[index]}`] } } },
  }));
}

function residentMegabytes({ process }: Server): number {
  return Number(execFileSync('ps', ['-o', 'rss=', '-p', String(process.pid)])) / 1024;
}

function listTimes(): Promise<Row[]> {
  return Stage.run((smallStage) =>
    Stage.run(async (largeStage) => {
      const fleets = {
        small: await startQuietFleet(smallStage, 10_000),
        large: await startQuietFleet(largeStage, 100_000),
      };
      const rows: Row[] = [];
      for (const what of ['page of devices', 'device']) {
        const rounds: Rounds = new Map();
        for (let round = -1; round < 5; round++) {
          for (const [name, fleet] of Object.entries(fleets)) {
            const id = `depot:${fleet.howen.deviceIds().at(-1)}`;
            const query =
              what === 'device' ? `{ device(id: "${id}") { name status { state } } }` : FLAT_QUERY;
            const { rate } = await keepAsking(fleet, {
              query,
              variables: freshVariables,
              connections: 1,
              seconds: 2,
            });
            if (round >= 0) record(rounds, name, 1000 / rate);
          }
        }
        const times = `${rounded(median(rounds.get('large') ?? []))} ms against ${rounded(median(rounds.get('small') ?? []))} ms`;
        rows.push([
          `One ${what}, at 100,000 devices against 10,000`,
          `${withSpread(ratios(rounds, 'large', 'small'))} times as long, ${times}`,
        ]);
      }
      return rows;
    }),
  );
}

function filteredSubscribers(): Promise<Row[]> {
  return Stage.run(async (stage) => {
    const fleet = await startQuietFleet(stage, 1000);
    const ids = fleet.howen.deviceIds();

    async function microsecondsPerEvent(subscribers: number): Promise<number> {
      const pool = await subscribeOnePerDevice(fleet, subscribers);
      await sleep(2000);
      const before = cpuMsOf([fleet.process.pid]);
      for (let sent = 1; sent <= 10_000; sent++) {
        fleet.howen.pushAlarm(ids[0] ?? '', { code: 5 });
        if (sent % 100 === 0) await until('the events', () => pool.deliveries === sent);
      }
      const microseconds = (cpuMsOf([fleet.process.pid]) - before) / 10;
      await pool.close();
      return rounded(microseconds);
    }
    await microsecondsPerEvent(1);
    return [
      [
        'CPU for an event that matches one subscriber',
        `${await microsecondsPerEvent(1)} µs alone, ${await microsecondsPerEvent(1000)} µs among 1,000 different filters`,
      ],
    ];
  });
}

function idleMemory(): Promise<Row[]> {
  return Stage.run(async (stage) => {
    const fleet = await startQuietFleet(stage, 10_000);
    await stage.use(subscribeOnePerDevice(fleet, 5000));
    await sleep(5000);
    return [
      [
        'Resident memory with 10,000 devices and 5,000 idle subscribers, each with its own filter',
        `${Math.round(residentMegabytes(fleet))} MB`,
      ],
    ];
  });
}

/** A dashboard lists the devices with their streams and recordings, and then follows the events. */
function vendorCalls(dashboards: number): Promise<number> {
  return Stage.run(async (stage) => {
    const fleet = await startQuietFleet(stage, 20, 1);
    await stage.use(SubscriberPool.open(fleet, dashboards, () => ({ query: EVENTS_SUBSCRIPTION })));
    for (let opened = 0; opened < dashboards; opened += 50) {
      await Promise.all(
        Array.from({ length: Math.min(50, dashboards) }, () =>
          ask(fleet, HOP_QUERY, freshVariables()),
        ),
      );
    }
    return fleet.howen.requests.matching().length;
  });
}

function demoStart(): Promise<Row[]> {
  return Stage.run(async (stage) => {
    const seconds: number[] = [];
    for (let round = 0; round < 5; round++) {
      const startedAt = performance.now();
      const demo = await stage.sightline(['demo']);
      await until('five vendors', async () => {
        const { devices } = await ask<{ devices: { nodes: { vendor: string }[] } }>(
          { ...demo, token: '' },
          '{ devices { nodes { vendor } } }',
        );
        return new Set(devices.nodes.map(({ vendor }) => vendor)).size >= 5;
      });
      seconds.push((performance.now() - startedAt) / 1000);
      await demo.stop();
    }
    return [['From starting the demo until it lists five vendors', `${withSpread(seconds)} s`]];
  });
}

/** Whether cost grows faster than the job. */
export async function measureGrowth(): Promise<string> {
  const rows: Row[] = [];
  for (const measure of [listTimes, filteredSubscribers, idleMemory, demoStart]) {
    rows.push(...(await measure()));
  }
  const [one, thousand] = [await vendorCalls(1), await vendorCalls(1000)];
  assert(one > 0);
  rows.push([
    'Vendor calls for one dashboard, and for 1,000 that ask the same',
    `${one} and ${thousand}`,
  ]);
  return table(['', ''], rows);
}
