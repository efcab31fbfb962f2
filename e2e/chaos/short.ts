import { test } from 'vitest';
import { siteFor } from '../harness/redis-server.ts';
import { requireTool } from '../harness/tools.ts';
import { planFor } from './plan.ts';
import { runChaos, SHORT_RUN } from './run.ts';
import { tally } from './tally.ts';

test.concurrent(
  'clients and the archive get every alarm once while an owner, a gateway, Redis and PostgreSQL fail',
  { timeout: 240_000 },
  async (context) => {
    const { expect } = context;
    requireTool(context, 'postgres');
    const report = await runChaos(siteFor(context), SHORT_RUN);
    expect(report).toMatchObject({
      received: [600, 600, 600],
      missing: [],
      repeated: [],
      unknown: [],
      archive: { counted: 600, missing: [], repeated: [], unknown: [] },
      receiver: { missing: [], unknown: [], badSignatures: 0 },
      crashes: [],
      isOneOrder: true,
      howenLogins: 1,
    });
    expect(report.receiver.failed).toBeGreaterThanOrEqual(600 / 5);
    expect(report.resumes).toBeGreaterThan(0);
    expect(report.webhooks.failed).toBeGreaterThan(0);
    expect(report.webhooks.repeated).toBeGreaterThan(report.webhooks.failed);
  },
);

test.concurrent('a seed decides the whole plan', ({ expect }) => {
  const plan = (seed: number) => planFor({ seed, alarms: 50, seconds: 100 });
  expect(plan(1)).toEqual(plan(1));
  expect(plan(1).faults).not.toEqual(plan(2).faults);
  expect(plan(1).alarmPlans).not.toEqual(plan(2).alarmPlans);
});

test.concurrent('the tally notices a lost, a repeated and a foreign alarm, and another order', ({
  expect,
}) => {
  const raisedAt = new Map(Object.entries({ a: 0, b: 0 }));
  const clients = [
    ['a', 'a', 'c'],
    ['b', 'a'],
  ].map((names) => names.map((name) => ({ name, atMs: 1 })));
  expect(tally(raisedAt, clients)).toMatchObject({
    missing: ['b'],
    repeated: ['a'],
    unknown: ['c'],
    isOneOrder: false,
  });
});
