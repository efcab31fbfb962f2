import type { ApiClient } from '@sightline/e2e/client';
import { decodedCodecs } from '@sightline/e2e/ffprobe';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import {
  clip,
  MINUTE,
  post,
  SECOND,
  send,
  START,
  startRig,
  stateOf,
  until,
  type Rig,
} from './rig.ts';

const FIELDS = 'id state progress problem media { format channel url }';

const read = async (api: ApiClient, id: string) =>
  (await api.query(`{ task(id: "${id}") { ${FIELDS} } }`)).task;

const accepted = (api: ApiClient, id: string) =>
  until(async () => (await read(api, id)).progress !== null);

/** Lets time pass until the task has ended. */
function outcome({ api, clock }: Rig, id: string) {
  return until(async () => {
    const task = await read(api, id);
    if (!['QUEUED', 'RUNNING'].includes(task.state)) return task;
    clock.advance(SECOND / 2);
    return false;
  });
}

describe('with webhooks', () => {
  let shared: Rig;
  beforeAll(async () => void (shared = await startRig({ devices: 8 })));
  afterAll(() => shared.close());

  const sentTo = (cid: string) =>
    shared.vendor
      .commands()
      .filter((command) => command.cid === cid)
      .map(({ name }) => name);

  test('a clip goes step by step to a file that plays, on TASK_UPDATE alone', async (context) => {
    const { api, vendor, clock, cid } = shared;
    const updates = await api.subscribe(`subscription { taskUpdates { ${FIELDS} } }`);
    const id = await clip(api, cid);
    await accepted(api, id);
    vendor.faults.add('server-error', { match: /taskResult/ });
    for (const progress of [0.25, 0.5, 0.75]) {
      clock.advance(SECOND);
      await expect.poll(() => updates.items.at(-1).progress).toBe(progress);
    }
    vendor.faults.clear();
    const task = await outcome(shared, id);
    expect(updates.items[0].state).toBe('QUEUED');
    expect(task).toMatchObject({ state: 'SUCCEEDED', progress: 1, media: [{ channel: 2 }] });
    expect(await decodedCodecs(context, task.media[0].url)).toContain('h264');
  });

  test.for([
    ['D_E20001', /no video of that time/],
    ['D_E20002', /could not join/],
    ['D_E20003', /busy with another clip/],
    ['D_E20004', /busy uploading/],
    ['D_E20005', /no upload ticket/],
    ['D_E20006', /second SD card/],
    ['D_E20007', /it failed/],
    ['D_E20009', /storage is full/],
    ['D_E20010', /three days/],
  ] as const)('camera code %s ends a clip in plain words', async ([code, problem]) => {
    shared.vendor.failNextTask({ code });
    expect(await outcome(shared, await clip(shared.api, shared.cid))).toMatchObject({
      state: 'FAILED',
      problem: expect.stringMatching(problem),
    });
  });

  test('a partial success gives the file that did arrive', async () => {
    shared.vendor.failNextTask({ code: 'D_E20002', partial: true });
    expect(await outcome(shared, await clip(shared.api, shared.cid))).toMatchObject({
      state: 'SUCCEEDED',
      media: [{ format: 'MP4' }],
    });
  });

  test('each command reaches the camera, and a snapshot comes back', async () => {
    const { api, cids } = shared;
    const snapshot = await outcome(shared, await send(api, cids[1], 'SNAPSHOT', 'channels: [2]'));
    expect(snapshot.media).toMatchObject([{ format: 'JPEG', channel: 2 }]);
    for (const command of ['FORMAT_STORAGE', 'CALIBRATE']) {
      expect((await outcome(shared, await send(api, cids[1], command))).state).toBe('SUCCEEDED');
    }
    expect(sentTo(cids[1])).toEqual(['snapshot', 'format_sd_card', 're_calibrate']);
  });

  test('20 equal commands with one key arrive once, as does one whose reply is lost', async () => {
    const { api, vendor, cids } = shared;
    const sendOne = () => send(api, cids[2], 'SNAPSHOT', 'idempotencyKey: "once"');
    const [id] = await Promise.all(Array.from({ length: 20 }, sendOne));
    await outcome(shared, id);
    vendor.faults.add('lose-reply', { match: /wakeup/, times: 1 });
    expect((await outcome(shared, await send(api, cids[2], 'WAKE_UP'))).state).toBe('UNCONFIRMED');
    expect(sentTo(cids[2])).toEqual(['snapshot', 'wake_up']);
  });

  test.for([
    [true, 'SUCCEEDED', 'ONLINE'],
    [false, 'FAILED', 'OFFLINE'],
  ] as const)('a wake-up of a camera that wakes: %s', async ([wakes, state, deviceState]) => {
    const { api, vendor, clock, cids } = shared;
    await vendor.setConnectivity(cids[3], 'standby', { wakes });
    const id = await send(api, cids[3], 'WAKE_UP');
    await expect.poll(() => stateOf(api, cids[3])).toBe('WAKING_UP');
    clock.advance((wakes ? 3 : 6) * SECOND);
    await expect.poll(async () => (await read(api, id)).state).toBe(state);
    await expect.poll(() => stateOf(api, cids[3])).toBe(deviceState);
  });

  test("a vendor's refusal ends the task with its reason", async () => {
    await shared.vendor.setConnectivity(shared.cids[4], 'offline');
    expect(await outcome(shared, await send(shared.api, shared.cids[4], 'WAKE_UP'))).toMatchObject({
      state: 'FAILED',
      problem: expect.stringContaining('The device is offline.'),
    });
  });

  test('a command that a sleeping camera leaves waiting is withdrawn, but a clip waits', async () => {
    const { api, vendor, clock, cids } = shared;
    await vendor.setConnectivity(cids[5], 'standby');
    const [command, waiting] = [
      await send(api, cids[5], 'FORMAT_STORAGE'),
      await clip(api, cids[5]),
    ];
    await accepted(api, waiting);
    clock.advance(3 * MINUTE);
    expect(await outcome(shared, command)).toMatchObject({
      state: 'FAILED',
      problem: expect.stringContaining('withdrawn'),
    });
    expect((await read(api, waiting)).state).toBe('RUNNING');

    const { cancelTask } = await api.query(`mutation { cancelTask(id: "${waiting}") { state } }`);
    expect(cancelTask.state).toBe('CANCELLED');
    expect(sentTo(cids[5])).toEqual(['format_sd_card', 'video_clip', 'cancel_task', 'cancel_task']);
  });

  test('a command for an offline camera is not sent', async () => {
    const { api, vendor, clock, cids } = shared;
    await vendor.setConnectivity(cids[6], 'offline');
    await until(async () => {
      clock.advance(MINUTE);
      return (await stateOf(api, cids[6])) === 'OFFLINE';
    });
    expect((await outcome(shared, await send(api, cids[6], 'SNAPSHOT'))).problem).toMatch(
      /offline/,
    );
    expect(sentTo(cids[6])).toEqual([]);
  });
});

test('a wake-up has its 5 s from when VisionMax took it, however long that took', async () => {
  function request({ pathname }: URL, body: string) {
    if (pathname.includes('wakeup')) clock.advance(6 * SECOND);
    return body;
  }
  const { api, vendor, clock, cid } = await startRig({ edits: { request } });
  await vendor.setConnectivity(cid, 'standby');
  const id = await send(api, cid, 'WAKE_UP');
  await until(() => vendor.requests.matching(/V2\/devices\?cid=/).length > 0);
  clock.advance(2 * SECOND);
  await expect.poll(async () => (await read(api, id)).state).not.toBe('RUNNING');
  expect(await read(api, id)).toMatchObject({ state: 'SUCCEEDED', problem: null });
});

test('a wake-up succeeds if the fix comes while its last poll is under way', async () => {
  async function reply({ search }: URL, sent: object) {
    if (search.includes('cid=') && clock.now() >= START + 5 * SECOND) await vendor.pushFix(cid);
    return sent;
  }
  const rig = await startRig({ edits: { reply } });
  const { api, vendor, clock, cid } = rig;
  await vendor.setConnectivity(cid, 'standby', { wakes: false });
  const id = await send(api, cid, 'WAKE_UP');
  await until(async () => (await stateOf(api, cid)) === 'WAKING_UP');
  expect(await outcome(rig, id)).toMatchObject({ state: 'SUCCEEDED' });
  expect(await stateOf(api, cid)).toBe('ONLINE');
});

test("a notification that does not tell enough is settled by the task's result", async () => {
  let result: object;
  const reply = ({ pathname }: URL, sent: object) =>
    pathname.includes('taskResult') ? { ...sent, data: result } : sent;
  const { api, vendor, cid } = await startRig({ edits: { reply } });
  async function tell(id: string, message: object, data: object) {
    await accepted(api, id);
    result = data;
    const about = { device_cid: cid, task_id: vendor.commands().at(-1)?.taskId };
    await post(api, await vendor.sign('TASK_UPDATE', { ...about, ...message }));
    const { state, problem } = await read(api, id);
    return `${state}: ${problem}`;
  }

  const error = { code: 'D_E20001' };
  const failed = { task_state: 3, last_ack_message: error };
  expect
    .soft(await tell(await clip(api, cid), { state: 'ack', ...error }, failed))
    .toMatch(/^FAILED: .*no video/);

  const assets = [{ fileType: 'SNAPSHOT', captureMode: 'C_F' } as const];
  const frontOnly = { task_state: 2, ticket: vendor.addEvent(cid, { type: 28, assets }) };
  expect
    .soft(await tell(await send(api, cid, 'SNAPSHOT', 'channels: [2]'), {}, frontOnly))
    .toMatch(/^FAILED: .*other channels/);

  const { ticket } = await vendor.pushEvent(cid, { type: 27 });
  const [id, partial] = [await clip(api, cid), { task_state: 6, ticket }];
  expect.soft(await tell(id, {}, partial)).toMatch(/^RUNNING: .*does not list the file yet/);
  await vendor.uploadAssets(ticket);
  expect.soft(await tell(id, {}, partial)).toBe('SUCCEEDED: null');
});

test("without webhooks, a master's tasks are followed by asking", async () => {
  const parts = await startRig({ portal: 'master', fleets: 2 }, { webhooks: false });
  const { api, vendor, clock, cids } = parts;
  expect((await outcome(parts, await clip(api, cids[1]))).media).toHaveLength(1);

  await vendor.setConnectivity(cids[1], 'standby');
  await until(async () => {
    clock.advance(15 * SECOND);
    return (await stateOf(api, cids[1])) === 'STANDBY';
  });
  const id = await send(api, cids[1], 'WAKE_UP');
  await expect.poll(() => stateOf(api, cids[1])).toBe('WAKING_UP');
  const changes = await api.subscribe('subscription { statusChanges { status { state } } }');
  // The poll that finds the camera online comes due at the wake-up's deadline.
  clock.advance(5 * SECOND);
  await expect.poll(async () => (await read(api, id)).state).toBe('SUCCEEDED');
  expect(await stateOf(api, cids[1])).toBe('ONLINE');
  await expect.poll(() => changes.items).toEqual([{ status: { state: 'ONLINE' } }]);
});
