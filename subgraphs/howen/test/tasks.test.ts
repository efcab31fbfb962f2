import type { Json } from '@sightline/e2e/client';
import { decodedCodecs } from '@sightline/e2e/ffprobe';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { HOUR, MINUTE, NOW, range, startRig, type Rig } from './rig.ts';

const TASK = '{ id action state progress problem media { format url } }';

let rig: Rig;
let device: string;
beforeAll(async () => {
  rig = await startRig({
    historyDays: 1,
    behaviour: { deleteDownloadAction: 2, downloadRowsKey: 'list' },
    account: { deleteDownloadAction: 2 },
  });
  device = `deviceId: "depot:${rig.ids[0]}"`;
});
afterAll(() => rig.close());
beforeEach(() => rig.howen.requests.clear());

async function mutate(field: string) {
  return (await rig.api.query(`mutation { result: ${field} }`)).result;
}

async function taskOf(id: string) {
  return (await rig.api.query(`{ task(id: "${id}") ${TASK} }`)).task;
}

async function finished({ id }: Json, stepMs = 0) {
  await expect
    .poll(
      rig.ticking(async () => (await taskOf(id)).state, stepMs),
      { interval: 5 },
    )
    .not.toMatch(/QUEUED|RUNNING/);
  return taskOf(id);
}

async function run(mutation: string, input: string, stepMs = 0) {
  return finished(await mutate(`${mutation}(input: { ${device}, ${input} }) ${TASK}`), stepMs);
}

describe('commands', () => {
  it.for([
    ['RESTART', 1],
    ['FACTORY_RESET', 2],
    ['SNAPSHOT', 4],
    ['RESTORE_FUEL', 5],
    ['CUT_FUEL', 6],
    ['RESTORE_POWER', 7],
    ['CUT_POWER', 8],
    ['CALIBRATE', 9],
  ] as const)('sends %s as action %s', async ([command, action]) => {
    expect(
      await run('sendCommand', `command: ${command}, confirm: true, evenIfMoving: true`),
    ).toMatchObject({ state: 'SUCCEEDED' });
    expect(rig.howen.commands().at(-1)).toMatchObject({ deviceId: rig.ids[0], action });
  });

  it('takes a snapshot of the chosen channels', async () => {
    await run('sendCommand', 'command: SNAPSHOT, channels: [3, 1]');
    expect(rig.howen.commands().at(-1)).toMatchObject({ channels: [1, 3] });
  });

  it('sends every PTZ move, with channels counted from 0', async () => {
    // In the order of the manual's table 7.7, which numbers them from 1.
    const moves = `UP DOWN LEFT RIGHT UP_LEFT DOWN_LEFT UP_RIGHT DOWN_RIGHT GO_TO_PRESET SET_PRESET
      CLEAR_PRESET OPEN_APERTURE CLOSE_APERTURE ZOOM_OUT ZOOM_IN FOCUS_NEAR FOCUS_FAR AUTO_PAN
      START_WIPER STOP_WIPER START_CRUISE STOP_CRUISE LIGHT_ON LIGHT_OFF`.split(/\s+/);
    for (const [index, move] of moves.entries()) {
      const preset = move.endsWith('PRESET') ? 7 : null;
      await run('howenMoveCamera', `move: ${move}, channel: 4, panSpeed: 2, preset: ${preset}`);
      expect(rig.howen.commands().at(-1)).toMatchObject({
        action: 3,
        payload: { action: index + 1, channel: 3, xspeed: 2, yspeed: 5, preset: preset ?? 0 },
      });
    }
  });

  it.for([
    ['SHOW', 1],
    ['SPEAK', 2],
  ] as const)('sends text to %s', async ([delivery, type]) => {
    const content = 'Tor 3 & "Süd" 请';
    expect(
      await run('howenSendText', `text: ${JSON.stringify(content)}, delivery: ${delivery}`),
    ).toMatchObject({ action: 'TEXT', state: 'SUCCEEDED' });
    expect(rig.howen.commands().at(-1)).toMatchObject({ action: 10, payload: { type, content } });
  });

  it.for([
    ['sendCommand', 'command: WAKE_UP', 'UNSUPPORTED'],
    ['howenMoveCamera', 'move: UP, channel: 5', 'BAD_USER_INPUT'],
    ['howenMoveCamera', 'move: UP, channel: 1, tiltSpeed: 11', 'BAD_USER_INPUT'],
    ['howenMoveCamera', 'move: SET_PRESET, channel: 1', 'BAD_USER_INPUT'],
    ['howenMoveCamera', 'move: SET_PRESET, channel: 1, preset: 256', 'BAD_USER_INPUT'],
    ['howenSendText', 'text: " "', 'BAD_USER_INPUT'],
  ] as const)('refuses %s(%s) before a task exists', async ([mutation, input, code]) => {
    const tasks = () => rig.api.query('{ tasks(first: 1000) { nodes { id } } }');
    const before = await tasks();
    expect(
      await rig.api.error(`mutation { ${mutation}(input: { ${device}, ${input} }) { id } }`),
    ).toMatchObject({ code });
    expect(await tasks()).toEqual(before);
  });

  it('sends 20 equal commands with one key once', async () => {
    const tasks = await Promise.all(
      Array.from({ length: 20 }, () => run('sendCommand', 'command: RESTART, idempotencyKey: "k"')),
    );
    expect(new Set(tasks.map(({ id }) => id)).size).toBe(1);
    expect(rig.calls('apiVehicleControl')).toHaveLength(1);
  });

  it('does not repeat a command whose reply is lost', async () => {
    rig.howen.faults.add('lose-reply', { match: /Control/, times: 1 });
    expect(await run('sendCommand', 'command: RESTART', 100)).toMatchObject({
      state: 'UNCONFIRMED',
    });
    expect(rig.calls('apiVehicleControl')).toHaveLength(1);
  });

  it.for([10_004, 10_023])('sends a command again that %s turned away', async (status) => {
    const before = rig.howen.commands().length;
    rig.howen.refuse(status, { match: /Control/ });
    expect(await run('sendCommand', 'command: RESTART', 200)).toMatchObject({ state: 'SUCCEEDED' });
    expect(rig.howen.commands()).toHaveLength(before + 1);
  });

  it("ends a task with plain words for each of the manual's codes", async () => {
    const codes = [...Array.from({ length: 34 }, (_, index) => 10_001 + index), 10_043];
    const problems = new Set<string>();
    for (const status of codes) {
      rig.howen.refuse(status, {
        match: /Control/,
        times: status === 10_004 || status === 10_023 ? 2 : 1,
      });
      const { state, problem } = await run('sendCommand', 'command: RESTART');
      // After an internal error nobody knows whether the server acted.
      expect(state).toBe(status === 10_003 ? 'UNCONFIRMED' : 'FAILED');
      expect(problem).toMatch(new RegExp(`answered ${status} for a command\\. (?!It says)\\w`));
      problems.add(problem.replace(String(status), ''));
    }
    expect(problems.size).toBe(codes.length);

    rig.howen.refuse(10_999, { match: /Control/ });
    expect(await run('sendCommand', 'command: RESTART')).toMatchObject({
      state: 'FAILED',
      problem: expect.stringContaining('It says "Operation failed"'),
    });
  });
});

describe('clips', () => {
  let clipStart = NOW - 10 * HOUR;
  beforeEach(() => void (clipStart += 10 * MINUTE));
  const clip = () => `${range(clipStart, clipStart + MINUTE)}, channel: 2`;

  async function runningClip() {
    const task = await mutate(`requestClip(input: { ${device}, ${clip()} }) ${TASK}`);
    await expect.poll(() => taskOf(task.id)).toMatchObject({ state: 'RUNNING', progress: 0 });
    return task;
  }

  async function newestDownload() {
    const { downloads } = await rig.device(
      `downloads(${range(NOW, NOW + HOUR)}) { nodes { id from isComplete media { url } } }`,
    );
    return downloads.nodes.find(({ from }: Json) => Date.parse(from) === clipStart);
  }

  it('goes from QUEUED to a file that plays, with progress', async (context) => {
    const { items } = await rig.api.subscribe(`subscription { taskUpdates ${TASK} }`);
    const { id, media } = await run('requestClip', clip(), 100);
    const updates = () => items.filter((task) => task.id === id);
    await expect
      .poll(() => [...new Set(updates().map(({ state }) => state))])
      .toEqual(['QUEUED', 'RUNNING', 'SUCCEEDED']);
    expect(updates().some(({ progress }) => progress > 0 && progress < 1)).toBe(true);
    expect(await decodedCodecs(context, media[0].url)).toEqual(['h264']);
    expect(rig.calls('insert')).toMatchObject([
      { channel: '2', resStartTime: '2026-03-10 04:10:00', resEndTime: '2026-03-10 04:11:00' },
    ]);
  });

  it('downloads a file of the device by its path', async () => {
    expect(await run('howenDownloadFile', `${clip()}, path: "/mnt/sd1/a.h264"`, 500)).toMatchObject(
      { action: 'CLIP', state: 'SUCCEEDED' },
    );
    expect(rig.calls('insert')).toMatchObject([{ resDeviceFileName: '/mnt/sd1/a.h264' }]);
  });

  it('stops, resumes, lists and deletes a download', async () => {
    const task = await runningClip();
    const which = `${device}, id: "${(await newestDownload()).id}"`;
    await mutate(`howenStopDownload(${which})`);
    await expect
      .poll(rig.ticking(() => taskOf(task.id)))
      .toMatchObject({ state: 'RUNNING', problem: expect.stringContaining('stopped') });
    expect(await newestDownload()).toMatchObject({ isComplete: false, media: [] });

    await mutate(`howenResumeDownload(${which})`);
    const { media } = await finished(task, 500);
    expect(await newestDownload()).toMatchObject({
      isComplete: true,
      media: [{ url: media[0].url }],
    });

    expect(await rig.api.error(`mutation { howenDeleteDownload(${which}) }`)).toMatchObject({
      code: 'BAD_USER_INPUT',
    });
    await mutate(`howenDeleteDownload(${which}, confirm: true)`);
    expect(await newestDownload()).toBeUndefined();
    expect((await fetch(media[0].url)).status).toBe(404);
    expect(rig.calls('taskManagement').map(({ action }) => action)).toEqual(['0', '1', '2']);
  });

  it('stops the download of a cancelled task', async () => {
    const { id } = await runningClip();
    expect(await mutate(`cancelTask(id: "${id}") { state }`)).toEqual({ state: 'CANCELLED' });
    expect(rig.calls('taskManagement')).toMatchObject([{ action: '0' }]);
  });

  it.for([
    [-7, /no footage/],
    [-8, /offline/],
    [-9, /broke off/],
  ] as const)('fails at state %s', async ([downState, problem]) => {
    const task = await runningClip();
    rig.howen.failDownloads(downState);
    expect(await finished(task, 500)).toMatchObject({
      state: 'FAILED',
      problem: expect.stringMatching(problem),
    });
  });

  it('sends no delete unless the configuration names its number', async () => {
    const plain = await startRig();
    const mutation = `mutation { howenDeleteDownload(${device}, id: "x", confirm: true) }`;
    expect(await plain.api.error(mutation)).toMatchObject({
      code: 'UNSUPPORTED',
      message: expect.stringContaining('deleteDownloadAction'),
    });
    expect(plain.calls('taskManagement')).toEqual([]);
  });
});

describe('administration', () => {
  const add = (sourceId: string, more = '') =>
    `howenAddDevice(input: { accountId: "depot", sourceId: "${sourceId}", name: "Van (7)", model: "Hero-ME41-02" ${more} })`;
  const call = (path: string, more = '') =>
    `howenCall(accountId: "depot", path: "${path}" ${more})`;

  it('adds, changes and removes a device, and the directory follows at once', async () => {
    const described = () => rig.device('name model status { state } channels { name }', 'van7');
    expect(await mutate(add('van7', 'channelNames: ["Front", "Cab"]'))).toBe('depot:van7');
    const added = {
      name: 'Van (7)',
      model: 'Hero-ME41-02',
      status: { state: 'OFFLINE' },
      channels: [{ name: 'Front' }, { name: 'Cab' }],
    };
    expect(await described()).toEqual(added);

    await mutate('howenChangeDevice(input: { deviceId: "depot:van7", name: "Van 8" })');
    expect(await described()).toEqual({ ...added, name: 'Van 8' });

    // A name that is set in Sightline never reaches Howen.
    await mutate('updateDevices(input: { id: "depot:van7", name: "Ours" }) { id }');
    await mutate('howenChangeDevice(input: { deviceId: "depot:van7", model: "Hero-ME41-02" })');
    expect(await rig.device('name sourceName', 'van7')).toEqual({
      name: 'Ours',
      sourceName: 'Van 8',
    });
    await mutate('updateDevices(input: { id: "depot:van7", name: null }) { id }');

    expect(
      await rig.api.error('mutation { howenRemoveDevice(deviceId: "depot:van7") }'),
    ).toMatchObject({ code: 'BAD_USER_INPUT' });
    await mutate('howenRemoveDevice(deviceId: "depot:van7", confirm: true)');
    expect(await described()).toBeNull();
    expect(rig.howen.deviceIds()).not.toContain('van7');
  });

  it('lists an added device even if reading it back fails', async () => {
    rig.howen.refuse(10_003, { match: /"keyword":"van9"/ });
    await mutate(add('van9'));
    expect(await rig.device('name', 'van9')).toEqual({ name: 'Van (7)' });
    await expect
      .poll(async () => (await rig.device('channels { name }', 'van9')).channels)
      .toHaveLength(2);
  });

  it.for([
    [add('x'.repeat(65)), 'BAD_USER_INPUT', /1 to 64 characters/],
    [add('a,b'), 'BAD_USER_INPUT', /comma/],
    [add('x', 'channelNames: ["a;b"]'), 'BAD_USER_INPUT', /semicolon/],
    [add('x', 'channelNames: ["one"]'), 'VENDOR_REFUSED', /one name for each/],
    [add('x', 'fleetId: "nowhere"'), 'NOT_FOUND', /fleet/],
    [call('http://127.0.0.1/vss/vehicle/findAll.action'), 'BAD_USER_INPUT', /no host/],
    [call('/vss/../other.action'), 'BAD_USER_INPUT', /no host/],
    [call('/vss/user/apiLogout.action'), 'BAD_USER_INPUT', /howenLogOut/],
    [call('/vss/vehicle/apiVehicleControl.action'), 'BAD_USER_INPUT', /sendCommand/],
    [call('/vss/vehicle/findAll.action', 'parameters: [1]'), 'BAD_USER_INPUT', /JSON object/],
    ['howenLogOut(accountId: "other")', 'NOT_FOUND', /no Howen account/],
  ] as const)('refuses %s', async ([field, code, message]) => {
    expect(await rig.api.error(`mutation { ${field} }`)).toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  it.for([false, true])(
    'passes a call through with the token and the cookie (as a form: %s)',
    async (asForm) => {
      const path = '/vss/onoffline/queryMoreDeviceStatus.action';
      const reply = await mutate(
        call(path, `parameters: { deviceID: "${rig.ids[0]}" }, asForm: ${asForm}`),
      );
      expect(reply).toMatchObject({ status: 10_000, data: [{ accessMode: 5 }] });
      expect(rig.howen.requests.matching(/queryMore/)[0]?.headers).toMatchObject({
        cookie: expect.stringMatching(/^JSESSIONID=\w{32}$/),
        'content-type': asForm ? 'application/x-www-form-urlencoded' : 'application/json',
      });
    },
  );

  it('logs out, which ends the pages given so far, and logs in again when it must', async () => {
    const pageUrl = async () => (await rig.api.query(`{ url: howenIntercomPage(${device}) }`)).url;
    const before = await pageUrl();
    await mutate('howenLogOut(accountId: "depot")');
    expect((await fetch(before)).status).toBe(401);
    expect((await fetch(await pageUrl())).status).toBe(200);
    expect(rig.calls('apiLogin')).toHaveLength(1);
  });
});
