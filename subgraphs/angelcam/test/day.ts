import type { Json } from '@sightline/e2e/client';
import { vi } from 'vitest';
import {
  accountOf,
  feedOf,
  MINUTE,
  PATIENCE,
  REAL_QUOTA,
  runUntil,
  startVendor,
  type Api,
} from './rig.ts';

export interface Day {
  cameras: number;
  hasWebhooks: boolean;
  /** Whether a snapshot of every camera is renewed each minute. */
  hasWall: boolean;
}

const INCIDENTS_PER_CAMERA = 4;
const MINUTES = 24 * 60;
const START = Date.parse('2026-03-31T00:00:00Z');
const FIVE_PM = Date.parse('2026-03-31T17:00:00Z');

/** Gives the state in which the command ends, with no time passing. */
async function stopRecording(api: Api, deviceId: string): Promise<string> {
  const { sendCommand } = await api.query(
    `mutation { sendCommand(input: { deviceId: "${deviceId}", command: STOP_RECORDING }) { id } }`,
  );
  const stateNow = async () =>
    (await api.query(`{ task(id: "${sendCommand.id}") { state } }`)).task.state;
  await vi.waitUntil(async () => !/QUEUED|RUNNING/.test(await stateNow()), PATIENCE);
  return stateNow();
}

/** A hundred cameras share one call for their addresses, so one picture stands for each hundred. */
async function wallOf(api: Api): Promise<string[]> {
  const { devices } = await api.query(
    '{ devices(first: 1000) { nodes { id liveStreams { label url } } } }',
  );
  return devices.nodes
    .toSorted((a: Json, b: Json) => a.id.localeCompare(b.id))
    .filter((_: Json, index: number) => index % 100 === 0)
    .map(
      ({ liveStreams }: Json) => liveStreams.find(({ label }: Json) => label === 'snapshot').url,
    );
}

/** 24 hours at the default quota, a minute at a time. Incidents are spread evenly over time and cameras. */
export async function simulateDay({ cameras, hasWebhooks, hasWall }: Day) {
  const vendor = await startVendor({
    devices: cameras,
    sharedCameras: 0,
    quota: REAL_QUOTA,
    startMs: START - 10 * MINUTE,
  });
  const { sim, clock, camera, idOf, calls } = vendor;
  const jobs = hasWebhooks ? 5 : 3;
  const api = await vendor.serve(hasWebhooks ? {} : { webhookSecret: undefined }, {
    logLevel: 'warn',
    media: { linkMinutes: 25 * 60 },
  });
  await runUntil(vendor, START, jobs);
  await api.connected();
  const events = await api.subscribe('subscription { events { node { title } } }');
  const wall = await wallOf(api);

  const total = cameras * INCIDENTS_PER_CAMERA;
  const raisedAt: number[] = [];
  const delaysMs: number[] = [];
  const pictures = { shown: 0, throttled: 0 };
  const states = new Set<string>();
  let command = '';
  let wallRetryAt = 0;
  let journalled = 0;
  let journalHead = '0-0';

  async function noteArrivals(expected: number) {
    if (events.items.length < expected) {
      await vi.waitUntil(() => events.items.length >= expected, PATIENCE);
    }
    for (const { node } of events.items.slice(delaysMs.length)) {
      delaysMs.push(clock.now() - raisedAt[Number(node.title)]!);
    }
  }

  for (let minute = 1; minute <= MINUTES; minute++) {
    await runUntil(vendor, START + minute * MINUTE, jobs);
    if (hasWall && clock.now() >= wallRetryAt) {
      for (const url of wall) {
        const reply = await fetch(url);
        const body = await reply.text();
        // A still that cannot be renewed is the last picture, with the reason in a header.
        const problem = reply.ok ? reply.headers.get('sightline-problem') : body;
        if (problem === null) pictures.shown += 1;
        else if (problem.includes('VENDOR_THROTTLED')) {
          pictures.throttled += 1;
          // A refusal costs no call, so asking each minute until then would only slow the test.
          const waitMs = Number(reply.headers.get('retry-after')) * 1000;
          wallRetryAt = clock.now() + Math.min(waitMs, 30 * MINUTE);
        } else throw new Error(problem);
      }
    }
    while (raisedAt.length < Math.floor((minute * total) / MINUTES)) {
      const n = raisedAt.push(clock.now()) - 1;
      // Each pass takes the cameras in another order, so that it does not keep step with the polls.
      const stride = [1, 7, 11, 13][Math.floor(n / cameras)]!;
      await sim.raiseIncident(camera((n * stride * 37) % cameras).id, { title: `${n}` });
    }
    if (hasWebhooks) await noteArrivals(raisedAt.length);
    else {
      const { entries, state } = await api.platform.journal.readAfter(journalHead, total);
      journalHead = state.head;
      await noteArrivals((journalled += entries.length));
    }
    if (clock.now() === FIVE_PM) command = await stopRecording(api, idOf(0));
    if (minute % 30 === 0) states.add((await accountOf(api)).state);
  }

  return {
    raised: raisedAt.length,
    inFeed: (await feedOf(api)).length,
    titles: events.items.map(({ node }) => node.title as string),
    delaysMs: delaysMs.sort((a, b) => a - b),
    pictures,
    wallHours: pictures.shown / wall.length / 60,
    command,
    states: [...states],
    account: await accountOf(api),
    calls: calls(),
    polled: sim.requests.matching(/events/).map(({ url }) => url.pathname),
    throttledCalls: sim.throttledCalls(),
    stops: calls(/POST.*stop/),
  };
}
