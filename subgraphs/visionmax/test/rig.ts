import { closing } from '@sightline/e2e/cleanup';
import type { ApiClient, Json } from '@sightline/e2e/client';
import { ManualClock } from '@sightline/e2e/manual-clock';
import { startSightline } from '@sightline/e2e/sightline';
import {
  startVisionMax,
  type VisionMaxOptions,
  type VisionMaxSimulator,
} from '@sightline/simulators/visionmax';
import { vi } from 'vitest';
import { startProxy, type Edits } from './proxy.ts';

export const START = Date.parse('2026-11-04T18:00:00Z');
export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;

export const iso = (instant: number) => new Date(instant).toISOString().replace('.000Z', 'Z');
export const range = (from: number, to: number) => `from: "${iso(from)}", to: "${iso(to)}"`;

export function until(condition: () => unknown) {
  return vi.waitUntil(condition, { timeout: 15_000, interval: 10 });
}

/** Waits until the device list, the catch-up and fleet's upkeep are each due in a minute. */
export function jobsAtRest(clock: ManualClock) {
  return until(() => clock.waitsMs.filter((waitMs) => waitMs === MINUTE).length >= 3);
}

export async function startVendor(options: VisionMaxOptions = {}) {
  const clock = new ManualClock(START);
  const vendor = await closing(startVisionMax({ clock, devices: 3, historyDays: 0, ...options }));
  return { clock, vendor, cids: vendor.devices().map(({ cid }) => cid) };
}

export function serve(
  { clock, vendor }: { clock: ManualClock; vendor: VisionMaxSimulator },
  account: object = {},
  keys: object = {},
) {
  const accounts = [{ id: 'vans', ...vendor.account, ...account }];
  return startSightline({ clock, accounts, journal: { backfillHours: 0 }, ...keys });
}

interface RigOptions extends VisionMaxOptions {
  /** Puts a proxy before the vendor. Not for a rig that tests share. */
  edits?: Edits;
}

/** A connected account whose webhooks, if it wants any, are registered. */
export async function startRig(
  { edits, ...options }: RigOptions = {},
  account: Json = {},
  keys: Json = {},
) {
  const parts = await startVendor(options);
  const { baseUrl } = parts.vendor.account;
  const url = edits ? (await startProxy(baseUrl, edits)).url : baseUrl;
  const api = await (await serve(parts, { baseUrl: url, ...account }, keys)).connected();
  const hooks = options.portal === 'master' ? 8 : 7;
  if (account.webhooks !== false) await until(() => parts.vendor.subscriptions().length === hooks);
  await until(() => parts.vendor.requests.matching(/V2\/events/).length > 0);
  const [cid] = parts.cids;
  return { ...parts, api, cid, close: () => api.close().then(() => parts.vendor.close()) };
}

export type Rig = Awaited<ReturnType<typeof startRig>>;

export async function deviceFields(api: ApiClient, cid: string, fields: string) {
  const query = `{ device(id: "vans:${cid}") { ... on VisionMaxDevice { ${fields} } } }`;
  return (await api.query(query)).device;
}

export async function stateOf(api: ApiClient, cid: string) {
  return (await deviceFields(api, cid, 'status { state }')).status.state;
}

export async function feed(api: ApiClient, fields = 'id') {
  const { events } = await api.query(`{ events { edges { node { ${fields} } } } }`);
  return events.edges.map(({ node }: Json) => node);
}

export async function clip(api: ApiClient, cid: string): Promise<string> {
  const input = `deviceId: "vans:${cid}", ${range(START - HOUR, START - HOUR + MINUTE)}, channel: 2`;
  return (await api.query(`mutation { requestClip(input: { ${input} }) { id } }`)).requestClip.id;
}

export async function send(
  api: ApiClient,
  cid: string,
  command: string,
  more = '',
): Promise<string> {
  const input = `deviceId: "vans:${cid}", command: ${command}, confirm: true ${more}`;
  return (await api.query(`mutation { sendCommand(input: { ${input} }) { id } }`)).sendCommand.id;
}

export async function post(api: ApiClient, body: unknown) {
  const response = await fetch(`${api.url}/webhooks/vans`, {
    method: 'POST',
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  return { status: response.status, body: await response.json() };
}

export function eventMessage(cid: string, more: object = {}) {
  const gps = { lng: '121.374111', lat: '25.047111', alt: '12.0', speed: '10.0', direction: 'N' };
  return { device_cid: cid, gps, timestamp: START / 1000, event_type: 7, ticket: 't1', ...more };
}

export async function accountState(api: ApiClient) {
  return (await api.query('{ accounts { state problem feedDelaySeconds } }')).accounts[0];
}

/** Lets time pass in steps until the condition holds. */
export function stepUntil({ clock }: Pick<Rig, 'clock'>, stepMs: number, condition: () => unknown) {
  return until(async () => {
    if (await condition()) return true;
    clock.advance(stepMs);
    return false;
  });
}
