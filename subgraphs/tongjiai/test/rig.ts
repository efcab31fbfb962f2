import { closing } from '@sightline/e2e/cleanup';
import type { Json } from '@sightline/e2e/client';
import { ManualClock } from '@sightline/e2e/manual-clock';
import { startSightline, type TestSightline } from '@sightline/e2e/sightline';
import {
  startTongjiAi,
  type TongjiAiOptions,
  type TongjiAiSimulator,
} from '@sightline/simulators/tongjiai';
import { expect } from 'vitest';

export const DIALECTS = ['find', 'watch'] as const;

interface RigOptions extends TongjiAiOptions {
  /** Replaces keys of the account. */
  account?: object;
  /** Other keys of the configuration. */
  config?: object;
  prepare?: (vendor: TongjiAiSimulator) => void;
}

export async function statesOf(api: TestSightline): Promise<string[]> {
  const { devices } = await api.query('{ devices { nodes { status { state } } } }');
  return devices.nodes.map(({ status }: Json) => status.state);
}

/** Why a link cannot be opened. */
export async function problemOf(url: string) {
  const reply = await fetch(url, { redirect: 'manual' });
  return { status: reply.status, ...((await reply.json()) as { code: string; message: string }) };
}

export async function textAt(url: string | URL) {
  const reply = await fetch(url);
  const text = await reply.text();
  expect(reply.status, text).toBe(200);
  return text;
}

/** A simulator and a server on one manual clock. */
export async function startRig({ account, config, prepare, ...options }: RigOptions = {}) {
  const clock = new ManualClock('2026-03-10T08:00:00Z');
  const vendor = await closing(startTongjiAi({ clock, warmUpMs: 0, ...options }));
  prepare?.(vendor);
  const startReplica = () =>
    startSightline({
      accounts: [{ id: 'helmets', ...vendor.account, ...account }],
      clock,
      ...config,
    });
  const api = await startReplica();

  const count = (pattern: RegExp) => vendor.requests.matching(pattern).length;

  async function liveLink(sourceId: string, format = 'HLS', server = api): Promise<string> {
    const { device } = await server.query(
      'query ($id: ID!) { device(id: $id) { liveStreams { format url } } }',
      { id: `helmets:${sourceId}` },
    );
    return device.liveStreams.find((media: Json) => media.format === format).url;
  }

  /** Moves on to a camera's next heartbeat, and waits for it to arrive. */
  async function beat(sourceId: string) {
    const heartbeat = new RegExp(`heartbeatping\\?room=${sourceId}`);
    const before = count(heartbeat);
    clock.advance(10_000);
    await expect.poll(() => count(heartbeat)).toBe(before + 1);
  }

  /** Polls while the clock runs on, for what a job's next run brings. */
  function inTime<T>(read: () => T | Promise<T>, stepMs = 5000) {
    return expect.poll(() => {
      clock.advance(stepMs);
      return read();
    });
  }

  return { clock, vendor, api, startReplica, count, liveLink, beat, inTime };
}

/** A rig whose first status check and login are over. */
export async function startCheckedRig(options: RigOptions = {}) {
  const rig = await startRig(options);
  await rig.api.connected();
  await expect.poll(() => statesOf(rig.api)).not.toContain('UNKNOWN');
  await expect.poll(() => rig.clock.waitsMs).toContain(60_000);
  await expect.poll(() => rig.vendor.openSockets()).toBe(0);
  return rig;
}
