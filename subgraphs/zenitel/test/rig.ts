import { closing } from '@sightline/e2e/cleanup';
import type { Json } from '@sightline/e2e/client';
import { ManualClock } from '@sightline/e2e/manual-clock';
import { startSightline, type TestSightline } from '@sightline/e2e/sightline';
import { startZenitel, type ZenitelSimulator } from '@sightline/simulators/zenitel';
import { expect, vi } from 'vitest';

export const PASSWORD = 'p@ss:w/rd%';
export const STATUS_MS = 30_000;
const PATIENCE = { timeout: 15_000, interval: 20 };

export function guid(number: number) {
  return `abcdef00-0000-4000-8000-${String(number).padStart(12, '0')}`;
}

/** A time on the day of the tests' own recordings. */
export function at(time: string) {
  return `2026-03-01T${time.padEnd(8, ':00')}Z`;
}

export async function startRecorder(devices = 5) {
  const recorder = await closing(startZenitel({ password: PASSWORD, devices }));
  const [mjpegCamera = '', otherMjpegCamera = '', rtspCamera = '', intercom = ''] =
    recorder.account.devices.map(({ id }) => id);
  return { recorder, mjpegCamera, otherMjpegCamera, rtspCamera, intercom };
}

export async function startApi(recorder: ZenitelSimulator, keys = {}, general = {}) {
  const clock = new ManualClock();
  const accounts = [{ id: 'gates', ...recorder.account, ...keys }];
  const api = await startSightline({ accounts, clock, ...general });
  await vi.waitUntil(async () => (await api.accounts())[0].syncedAt, PATIENCE);
  return { api, clock };
}

/** Resolves once a round of probes has ended well, and the next one waits. */
export async function probed(clock: ManualClock) {
  await vi.waitUntil(() => clock.waitsMs.includes(STATUS_MS), PATIENCE);
}

export async function device(api: TestSightline, id: string, fields: string): Promise<Json> {
  return (await api.query(`{ device(id: "gates:${id}") { ${fields} } }`)).device;
}

export async function states(api: TestSightline): Promise<Record<string, string>> {
  const { devices } = await api.query('{ devices { nodes { sourceId status { state } } } }');
  return Object.fromEntries(devices.nodes.map((each: Json) => [each.sourceId, each.status.state]));
}

/** The URL of each format. */
export async function links(api: TestSightline, id: string, field = 'liveStreams'): Promise<Json> {
  const { media } = await device(api, id, `media: ${field} { format url }`);
  return Object.fromEntries(media.map(({ format, url }: Json) => [format, url]));
}

/** Resolves with the first bytes, and keeps the stream open until `close`. */
export async function watch(url: string) {
  const leaving = new AbortController();
  const response = await fetch(url, { signal: leaving.signal });
  expect(response.status).toBe(200);
  await response.body!.getReader().read();
  // An unreferenced response may be collected, which would close it.
  return closing({ response, close: () => leaving.abort() });
}

export async function refusal(url: string) {
  const response = await fetch(url);
  return { status: response.status, ...((await response.json()) as object) };
}
