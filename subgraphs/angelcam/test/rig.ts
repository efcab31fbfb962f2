import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { currentScope } from '@sightline/base';
import { closing } from '@sightline/e2e/cleanup';
import type { Json } from '@sightline/e2e/client';
import { ManualClock } from '@sightline/e2e/manual-clock';
import { startSightline } from '@sightline/e2e/sightline';
import { startAngelcam, type AngelcamOptions } from '@sightline/simulators/angelcam';
import { vi } from 'vitest';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const REAL_QUOTA = { perMinute: 20, perDay: 1000 };
export const NOW = Date.parse('2026-03-31T12:10:00Z');
export const iso = (instant: number) => new Date(instant).toISOString().replace('.000', '');
export const PATIENCE = { timeout: 15_000, interval: 2 };

/** Also tells what the account's owner waits for: a timer for each idle job, and one for tasks. */
class JobClock extends ManualClock {
  readonly #jobTimers = new Set<{ dueMs: number }>();

  override after(delayMs: number, callback: () => void) {
    const timer = { dueMs: this.now() + delayMs };
    if (currentScope().fence) this.#jobTimers.add(timer);
    const cancel = super.after(delayMs, () => {
      this.#jobTimers.delete(timer);
      callback();
    });
    return () => {
      this.#jobTimers.delete(timer);
      return cancel();
    };
  }

  get jobWaitsMs() {
    return [...this.#jobTimers].map(({ dueMs }) => dueMs - this.now()).sort((a, b) => a - b);
  }
}

export interface RigOptions extends AngelcamOptions {
  account?: object;
  server?: object;
  startMs?: number;
}

/** A simulator with four cameras, the last of them shared, on a clock that stands still. */
export async function startVendor(options: RigOptions = {}) {
  const clock = new JobClock(options.startMs ?? NOW);
  const sim = await closing(startAngelcam({ devices: 4, eventHistoryDays: 0, clock, ...options }));
  const camera = (index: number) => sim.cameras()[index]!;
  return {
    clock,
    sim,
    camera,
    idOf: (index: number) => `shops:${camera(index).id}`,
    calls: (pattern = /\/v1\//) => sim.requests.matching(pattern).length,
    serve: (account = options.account, server = options.server) =>
      startSightline({ accounts: [{ id: 'shops', ...sim.account, ...account }], clock, ...server }),
  };
}

/** For answers that the simulator does not give. */
export async function startStandIn(answer: RequestListener) {
  const server = await closing(createServer(answer));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

type Vendor = Awaited<ReturnType<typeof startVendor>>;
export type Api = Awaited<ReturnType<Vendor['serve']>>;

export async function webhookStatus(api: Api) {
  const query = '{ angelcamWebhookStatus(accountId: "shops") { isRegistered problem } }';
  return (await api.query(query)).angelcamWebhookStatus;
}

export async function stateOf(api: Api) {
  return (await api.accounts())[0].state;
}

/** Waits until every job has run once. */
export async function settled({ clock }: Vendor, api: Api) {
  await api.connected();
  const onlyPolls = (await webhookStatus(api)).problem?.includes('webhookSecret');
  await vi.waitUntil(() => clock.jobWaitsMs.length === (onlyPolls ? 3 : 5), PATIENCE);
  return api;
}

export async function startRig(options: RigOptions = {}) {
  const vendor = await startVendor(options);
  const api = await settled(vendor, await vendor.serve());
  const select = (id: string, fields: string) =>
    `{ device(id: "${id}") { ... on AngelcamDevice { ${fields} } } }`;
  return {
    ...vendor,
    api,
    read: async (index: number, fields: string): Promise<Json> =>
      (await api.query(select(vendor.idOf(index), fields))).device,
    refusal: (index: number, fields: string) => api.error(select(vendor.idOf(index), fields)),
    leaks: () => {
      const said = [...api.replies, ...api.logs].join('\n');
      return vendor.sim.secrets().filter((secret) => said.includes(secret));
    },
  };
}

export function range(from: number, to: number) {
  return `from: "${iso(from)}", to: "${iso(to)}"`;
}

export async function feedOf(api: Api): Promise<Json[]> {
  return (await api.query('{ events(first: 1000) { edges { node { id } } } }')).events.edges;
}

export async function accountOf(api: Api) {
  return (await api.query('{ accounts { state problem feedDelaySeconds } }')).accounts[0];
}

/** Moves the clock on, and lets each job that falls due on the way finish. */
export async function runUntil({ clock, sim }: Vendor, untilMs: number, jobs = 5) {
  // Of the jobs that wait for the minute's window, only the first has a timer.
  const isMinuteFull = () =>
    (sim.requests.matching(/\/v1\/|oauth/).at(-sim.account.quota.perMinute / 2)?.receivedAtMs ??
      0) >
    clock.now() - MINUTE;
  const isIdle = () =>
    clock.jobWaitsMs.length >= jobs || (clock.jobWaitsMs[0]! <= MINUTE && isMinuteFull());
  for (;;) {
    if (!isIdle()) await vi.waitUntil(isIdle, PATIENCE);
    if (clock.now() >= untilMs) return;
    clock.advance(Math.min(clock.jobWaitsMs[0]!, untilMs - clock.now()));
  }
}

export async function deviceIds(api: Api): Promise<string[]> {
  const { devices } = await api.query('{ devices(first: 1000) { nodes { id } } }');
  return devices.nodes.map(({ id }: Json) => id);
}
