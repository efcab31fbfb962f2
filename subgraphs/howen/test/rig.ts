import { closing } from '@sightline/e2e/cleanup';
import type { Json } from '@sightline/e2e/client';
import { ManualClock } from '@sightline/e2e/manual-clock';
import { startSightline } from '@sightline/e2e/sightline';
import { startHowen, type HowenOptions, type HowenSimulator } from '@sightline/simulators/howen';
import { assert, vi } from 'vitest';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const NOW = Date.parse('2026-03-10T06:00:00Z');

export const NO_BACKFILL = { journal: { backfillHours: 0 } };
export const YESTERDAY = range(NOW - 26 * HOUR, NOW - 2 * HOUR);
/** For `vi.waitUntil` in hooks, where `expect.poll` cannot be used. */
export const PATIENTLY = { timeout: 30_000, interval: 20 };

const UNLIMITED = { count: 1_000_000, perMs: 1 };

export interface RigOptions extends Omit<HowenOptions, 'clock'> {
  now?: number | string;
  account?: object;
  config?: object;
  /** Runs before Sightline starts. */
  prepare?: (howen: HowenSimulator) => void;
}

export function iso(timeMs: number) {
  return new Date(timeMs).toISOString().replace('.000Z', 'Z');
}

/** The `from` and `to` arguments of a field. */
export function range(fromMs: number, toMs: number) {
  return `from: "${iso(fromMs)}", to: "${iso(toMs)}"`;
}

/** A simulated server and Sightline on one clock, which stands still until a test moves it. */
export async function launchRig({
  now = NOW,
  account,
  config,
  prepare,
  ...options
}: RigOptions = {}) {
  const clock = new ManualClock(now);
  const behaviour = { requestLimit: UNLIMITED, ...options.behaviour };
  const howen = await closing(
    startHowen({ devices: 3, historyDays: 0, ...options, behaviour, clock }),
  );
  prepare?.(howen);
  const accounts = [{ id: 'depot', ...howen.account, requestGapMs: 0, ...account }];
  const startReplica = () => startSightline({ accounts, clock, ...config });
  const api = await startReplica();
  const ids = howen.deviceIds() as [string, string, string, ...string[]];

  return {
    clock,
    howen,
    api,
    ids,
    startReplica,

    /** The parameters of each call of an operation so far. */
    calls(operation: string): Json[] {
      return howen.requests
        .matching(new RegExp(`/${operation}\\.action`))
        .map(({ body }) => JSON.parse(body.toString()));
    },

    async device(fields: string, id = ids[0]): Promise<Json> {
      const query = `query ($id: ID!) { device(id: $id) { ... on HowenDevice { ${fields} } } }`;
      return (await api.query(query, { id: `depot:${id}` })).device;
    },

    deviceError(fields: string, id = ids[0]): Promise<Json> {
      return api.error(`{ device(id: "depot:${id}") { ... on HowenDevice { ${fields} } } }`);
    },

    async feedMode(): Promise<string> {
      return (await api.query('{ howenFeed(accountId: "depot") { mode } }')).howenFeed.mode;
    },

    /** For `expect.poll`: each look first moves the clock on. */
    ticking<T>(look: () => T, stepMs = 250) {
      return () => {
        clock.advance(stepMs);
        return look();
      };
    },

    /** Moves the clock on until the work has ended. */
    async whileTicking<T>(work: Promise<T>, stepMs = 250): Promise<T> {
      let hasEnded = false;
      const ending = work.finally(() => (hasEnded = true));
      ending.catch(() => {});
      await vi.waitUntil(() => hasEnded || clock.advance(stepMs), { timeout: 30_000, interval: 5 });
      return ending;
    },

    async close() {
      await api.close();
      await howen.close();
    },
  };
}

export type Rig = Awaited<ReturnType<typeof launchRig>>;

/** As `launchRig`, once the socket is up and the calls that follow from that have been made. */
export async function startRig(options?: RigOptions) {
  const rig = await launchRig(options);
  const { howen, clock } = rig;
  const restingJobs = () => clock.waitsMs.filter((waitMs) => waitMs === 5 * MINUTE).length;
  const progress = () => [howen.subscribers(), rig.calls('findAll').length >= 2, restingJobs()];
  await vi.waitFor(() => assert.deepEqual(progress(), [1, true, 2]), {
    timeout: 15_000,
    interval: 10,
  });
  return rig;
}

const EVENTS = `subscription { events { node {
  id type sourceType occurredAt endedAt channel details position { latitude longitude }
} } }`;

/** Subscribes, and gives a function for the events so far. */
export async function watchEvents({ api }: Rig) {
  const { items } = await api.subscribe(EVENTS);
  return (): Json[] => items.map(({ node }) => node);
}

/** Asks for a field of several devices, and gives each device's answer and the errors. */
export async function ofDevices({ api }: Rig, ids: string[], field: string) {
  const filter = `{ ids: ${JSON.stringify(ids.map((id) => `depot:${id}`))} }`;
  const { data, errors = [] } = await api.request(
    `{ devices(filter: ${filter}, first: ${ids.length}) { nodes { sourceId answer: ${field} } } }`,
  );
  const answers = new Map(data.devices.nodes.map((node: Json) => [node.sourceId, node.answer]));
  return { answers: ids.map((id): Json => answers.get(id)), errors };
}

export async function accountOf({ api }: Rig) {
  return (await api.query('{ accounts { state problem feedDelaySeconds } }')).accounts[0];
}
