import type { Json } from '@sightline/e2e/client';
import { decodedCodecs } from '@sightline/e2e/ffprobe';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { deviceIds, HOUR, iso, MINUTE, NOW, range, startRig } from './rig.ts';

let rig: Awaited<ReturnType<typeof startRig>>;
beforeAll(async () => {
  rig = await startRig();
});
afterAll(async () => {
  await rig.api.close();
  await rig.sim.close();
});

const mutate = async (field: string) => (await rig.api.query(`mutation { it: ${field} }`)).it;
const refusalOf = (field: string) => rig.api.error(`mutation { ${field} }`);
const clipOf = (index: number, from: number, to: number) =>
  `requestClip(input: { deviceId: "${rig.idOf(index)}", ${range(from, to)} }) { id state }`;

/** Moves the clock on until the task has ended. */
async function ended({ id }: Json) {
  let task: Json;
  await expect
    .poll(async () => {
      ({ task } = await rig.api.query(
        `{ task(id: "${id}") { state problem progress media { url } } }`,
      ));
      if (task.progress !== null && rig.clock.jobWaitsMs[0]! <= 2000) rig.clock.advance(2000);
      return task.state;
    })
    .not.toMatch(/QUEUED|RUNNING/);
  return task;
}

describe('clips', () => {
  it.for([1, 3])('go from queued to a file that plays, on camera %i', async (index, context) => {
    const updates = await rig.api.subscribe('subscription { taskUpdates { progress } }');
    const task = await mutate(clipOf(index, NOW - HOUR, NOW - HOUR + MINUTE));
    expect(task.state).toBe('QUEUED');
    const { state, media } = await ended(task);
    expect(state).toBe('SUCCEEDED');
    expect(updates.items).toContainEqual({ progress: 0.5 });
    for (const { url } of media) expect(await decodedCodecs(context, url)).toContain('h264');
    expect((await rig.read(index, 'clips { status startedAt media { format } }')).clips).toEqual([
      {
        status: 'READY',
        startedAt: iso(NOW - HOUR),
        media: [{ format: 'MPEG_TS' }, { format: 'HLS' }],
      },
    ]);
  });

  it('are cut from a camera that records only on events', async () => {
    const from = NOW - HOUR;
    rig.sim.replaceRecordings(rig.camera(2).id, ['events']);
    rig.sim.setFootage(rig.camera(2).recordings[0]!.id, [{ startMs: from, endMs: NOW }]);
    expect(await ended(await mutate(clipOf(2, from, NOW)))).toMatchObject({ state: 'SUCCEEDED' });
  });

  it('can be mailed', async () => {
    const { clips } = await rig.read(1, 'clips { id }');
    const share = (clipId: string) =>
      `angelcamShareClip(deviceId: "${rig.idOf(1)}", clipId: "${clipId}", email: "desk@example.com")`;
    expect(await mutate(share(clips[0].id))).toBe(true);
    for (const odd of ['..', 'a/b?c']) expect((await refusalOf(share(odd))).code).toBe('NOT_FOUND');
    expect(rig.calls(/clips\/[^/]+\/share\/$/)).toBe(3);
  });

  it('fail with the reason', async () => {
    expect((await refusalOf(clipOf(0, NOW - 4 * HOUR, NOW))).message).toContain('180 minutes');
    const longAgo = NOW - 500 * HOUR;
    expect(await ended(await mutate(clipOf(0, longAgo, longAgo + MINUTE)))).toMatchObject({
      state: 'FAILED',
      problem: expect.stringContaining('No recording data'),
    });
    rig.sim.failNextClip();
    expect((await ended(await mutate(clipOf(0, NOW - MINUTE, NOW)))).problem).toContain(
      'could not build',
    );
  });
});

describe('recording', () => {
  const command = (index: number, name: string, key = name) =>
    `sendCommand(input: { deviceId: "${rig.idOf(index)}", command: ${name}, idempotencyKey: "${key}" }) { id }`;

  it('is stopped once by 20 equal commands, and once when the reply is lost', async () => {
    const tasks = await Promise.all(
      Array.from({ length: 20 }, () => mutate(command(0, 'STOP_RECORDING'))),
    );
    expect((await ended(tasks[0])).state).toBe('SUCCEEDED');
    expect([rig.calls(/stop/), rig.camera(0).recordings[0]?.status]).toEqual([1, 'READY']);

    rig.sim.faults.add('lose-reply', { match: /\/start\//, times: 1 });
    expect((await ended(await mutate(command(0, 'START_RECORDING')))).state).toBe('UNCONFIRMED');
    expect([rig.calls(/\/start\//), rig.camera(0).recordings[0]?.status]).toEqual([1, 'RECORDING']);
    expect((await refusalOf(command(3, 'STOP_RECORDING', 'shared'))).code).toBe('UNSUPPORTED');
  });

  it('is stopped where it is active now, whatever the camera had before', async () => {
    await rig.read(2, `recordings(${range(NOW - HOUR, NOW)}) { nodes { id } }`);
    rig.sim.replaceRecordings(rig.camera(2).id, ['continuous', 'continuous']);
    const [former, active] = rig.camera(2).recordings;
    rig.sim.deactivateRecording(former!.id);
    rig.clock.advance(2000);

    const task = await ended(await mutate(command(2, 'STOP_RECORDING', 'replaced')));
    expect([task.state, active!.status]).toEqual(['SUCCEEDED', 'READY']);
  });

  it("runs one of a camera's recordings for a while", async () => {
    const recording = rig.camera(1).recordings[1]!;
    const start = (index: number, more: string) =>
      `angelcamStartRecording(deviceId: "${rig.idOf(index)}", recordingId: "${recording.id}", ${more}) { id }`;
    for (const wrong of [
      start(0, ''),
      start(1, 'durationSeconds: 5'),
      start(1, `durationSeconds: 30, stopAt: "${iso(NOW)}"`),
    ]) {
      expect((await refusalOf(wrong)).code).toBe('BAD_USER_INPUT');
    }
    await ended(await mutate(start(1, 'durationSeconds: 30')));
    expect(recording.status).toBe('RECORDING');
    rig.clock.advance(30_000);
    expect(recording.status).toBe('READY');
  });
});

describe('administration', () => {
  it('adds, changes and removes a camera, and the directory follows at once', async () => {
    const add = (url: string) =>
      `angelcamAddCamera(accountId: "shops", input: { name: "Gate", codec: H264, url: "${url}" })`;
    expect(await refusalOf(add('http://127.0.0.1/gate'))).toMatchObject({
      code: 'VENDOR_REFUSED',
      message: expect.stringContaining('url: Invalid scheme'),
    });
    const id = await mutate(add('rtsp://127.0.0.1/gate'));
    await mutate(`angelcamUpdateCamera(deviceId: "${id}", input: { tags: ["north"] })`);
    expect(await rig.read(4, 'name tags')).toEqual({ name: 'Gate', tags: ['north'] });
    expect((await refusalOf(`angelcamRemoveCamera(deviceId: "${id}")`)).code).toBe(
      'BAD_USER_INPUT',
    );
    await mutate(`angelcamRemoveCamera(deviceId: "${id}", confirm: true)`);
    expect(await deviceIds(rig.api)).not.toContain(id);
    expect(rig.sim.cameras()).toHaveLength(4);
  });

  it('shows a reported event in a past range that was read before', async () => {
    const past = `events(${range(NOW - 6 * HOUR, NOW - 4 * HOUR)}) { nodes { title } }`;
    expect((await rig.read(1, past)).events.nodes).toEqual([]);
    await mutate(
      `angelcamReportEvent(deviceId: "${rig.idOf(1)}", title: "Delivery", occurredAt: "${iso(NOW - 5 * HOUR)}")`,
    );
    expect((await rig.read(1, past)).events.nodes).toEqual([{ title: 'Delivery' }]);
  });

  it("reports events, whose own limit does not stop the account's calls", async () => {
    const events = await rig.api.subscribe('subscription { events { node { title } } }');
    const report = `angelcamReportEvent(deviceId: "${rig.idOf(2)}", title: "Till opened")`;
    for (let n = 0; n < 10; n++) await mutate(report);
    await expect.poll(() => events.items).toContainEqual({ node: { title: 'Till opened' } });
    expect((await refusalOf(report)).code).toBe('VENDOR_THROTTLED');
    await rig.api.query('{ angelcamMe(accountId: "shops") { id } }');
  });

  it("keeps the account's calls going when a passed-through event meets that limit", async () => {
    const body = `{ hash: "${rig.sim.sensors()[0]!.hash}" }`;
    const report = `angelcamRequest(accountId: "shops", method: POST, path: "events/", body: ${body}) { status }`;
    for (let n = 0; n < 10; n++) await mutate(report);
    expect((await refusalOf(report)).code).toBe('VENDOR_THROTTLED');
    await rig.api.query('{ angelcamMe(accountId: "shops") { id } }');
  });

  it('saves and lists notification methods and rules', async () => {
    const save = (more: string) =>
      `angelcamSaveNotificationMethod(accountId: "shops", ${more}) { id }`;
    const { id } = await mutate(save('input: { name: "Desk", email: "desk@example.com" }'));
    await mutate(save(`id: "${id}", input: { name: "Night desk", email: "desk@example.com" }`));
    await mutate(`angelcamSaveNotificationRule(accountId: "shops", input: {
      methodId: "${id}", messageType: "camera_status_offline", deviceIds: ["${rig.idOf(0)}"] }) { id }`);
    const { methods, rules } = await rig.api.query(`{
      methods: angelcamNotificationMethods(accountId: "shops") { name }
      rules: angelcamNotificationRules(accountId: "shops") { methodId deviceIds } }`);
    expect(methods).toEqual([{ name: 'Sightline shops' }, { name: 'Night desk' }]);
    expect(rules.at(-1)).toEqual({ methodId: id, deviceIds: [rig.idOf(0)] });
    expect((await refusalOf(save('input: { name: "Nowhere" }'))).code).toBe('BAD_USER_INPUT');
  });

  it('passes calls through, below /v1/ only and without keys unless asked', async () => {
    const request = (more: string) =>
      `angelcamRequest(accountId: "shops", ${more}) { status body }`;
    expect(
      (await mutate(request('path: "/v1/cameras", query: { limit: 1 }'))).body.results,
    ).toHaveLength(1);
    for (const path of ['sensors/', 'rts/notifications/methods/']) {
      expect((await mutate(request(`path: "${path}"`))).body.results).not.toEqual([]);
    }
    expect((await mutate(request('path: "nothing/"'))).status).toBe(404);
    for (const path of ['../oauth/token/', 'me/%2e%2e/', `${rig.sim.loginUrl}/`, 'me/?a=b', '']) {
      expect((await refusalOf(request(`path: "${path}"`))).code).toBe('BAD_USER_INPUT');
    }
    expect(rig.leaks()).toEqual([]);

    const sensor = 'method: POST, path: "sensors/", body: { name: "Hall", type: "smoke" }';
    const { status, body } = await mutate(request(`${sensor}, revealKeys: true`));
    expect([status, body.hash]).toEqual([201, rig.sim.sensors().at(-1)?.hash]);
  });

  it('has no OAuth for an account with a personal token', async () => {
    expect((await refusalOf('angelcamRevoke(accountId: "shops")')).code).toBe('UNSUPPORTED');
  });
});
