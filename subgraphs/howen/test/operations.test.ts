// Walks the VSS Web API 1.7 by its section numbers, and checks all that each request carries.
import { createHash } from 'node:crypto';
import type { Json } from '@sightline/e2e/client';
import { OPERATION_NAMES } from '@sightline/simulators/howen';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { OPERATIONS } from '../src/client/operations.ts';
import { HOUR, MINUTE, NOW, range, SECOND, startRig, type Rig } from './rig.ts';

interface Step {
  section: string;
  path: string;
  /** Uses the public API in a way that needs the operation. */
  act(): Promise<unknown>;
  /** Every parameter but the token. */
  sends: object;
}

const ID = 'bus7';
const DEVICE = `deviceId: "depot:${ID}"`;
const username = 'fleet-api';
const ANY_TEXT = expect.any(String);

/** From 11:00 to 12:00 in Shanghai. */
const [FROM, TO] = [NOW - 3 * HOUR, NOW - 2 * HOUR];
const THE_HOUR = range(FROM, TO);
const [BEGIN, END] = ['2026-03-10 11:00:00', '2026-03-10 12:00:00'];
const DOWNLOAD = {
  taskId: `${ID}_20260310135900_20260310140100_2_mp4`,
  resWebPath: `/vssFiles/webdown/${ID}/20260310135900_20260310140100_2.mp4`,
};

let rig: Rig;
beforeAll(async () => {
  rig = await startRig({ prepare: (howen) => howen.addDevice({ id: ID }) });
});
afterAll(() => rig.close());

const read = (fields: string) => rig.device(fields, ID);
const mutate = (field: string) => rig.api.query(`mutation { ${field} }`);
const firstPage = (size: number) => ({ pageNum: '1', pageCount: String(size) });

async function runTask(mutation: string, input: string, until = 'SUCCEEDED') {
  const { task } = await mutate(`task: ${mutation}(input: { ${DEVICE}, ${input} }) { id }`);
  await expect
    .poll(() => rig.api.query(`{ task(id: "${task.id}") { state } }`))
    .toEqual({ task: { state: until } });
}

async function tickUntilCalled(operation: string) {
  await expect.poll(rig.ticking(() => rig.calls(operation), SECOND)).not.toEqual([]);
}

async function open(url: string) {
  const response = await fetch(url);
  await response.body?.cancel();
  return response.status;
}

async function openLiveStream() {
  const { liveStreams } = await read('liveStreams(channel: 2) { url }');
  return open(liveStreams[0].url);
}

/** In the order in which they run, as some need what earlier ones leave. */
const STEPS: Step[] = [
  {
    section: '3.2',
    path: 'user/apiLogout',
    act: () => mutate('howenLogOut(accountId: "depot")'),
    sends: { username },
  },
  {
    section: '3.1',
    path: 'user/apiLogin',
    act: () => rig.api.query(`{ howenIntercomPage(${DEVICE}) }`),
    sends: { username, password: expect.toSatisfy((sent) => sent === passwordHash()) },
  },
  {
    section: '3.3.1',
    path: 'vehicle/apiAddDevice',
    async act() {
      const { fleetId } = await read('fleetId');
      await mutate(`howenAddDevice(input: { accountId: "depot", sourceId: "van", name: "Van",
        model: "Hero-ME41-02", channelNames: ["Front", "Cab"], fleetId: "${fleetId}" })`);
    },
    sends: {
      deviceID: 'van',
      deviceName: 'Van',
      deviceType: 'Hero-ME41-02',
      channelName: 'Front;Cab',
      fleetId: ANY_TEXT,
    },
  },
  {
    section: '3.3.2',
    path: 'vehicle/apiModifyDevice',
    act: () =>
      mutate('howenChangeDevice(input: { deviceId: "depot:van", channelNames: ["A", "B"] })'),
    sends: { deviceID: 'van', deviceName: 'Van', deviceType: 'Hero-ME41-02', channelName: 'A;B' },
  },
  {
    section: '3.3.4',
    path: 'vehicle/findAll',
    act: () => mutate('howenChangeDevice(input: { deviceId: "depot:van", name: "Van 2" })'),
    sends: { keyword: 'van', ...firstPage(2000) },
  },
  {
    section: '3.3.3',
    path: 'vehicle/apiRemoveDevice',
    act: () => mutate('howenRemoveDevice(deviceId: "depot:van", confirm: true)'),
    sends: { deviceID: 'van' },
  },
  {
    section: '3.4',
    path: 'onoffline/queryDeviceStatus',
    act() {
      rig.howen.faults.add('server-error', { match: /^\/live/, times: 1 });
      return openLiveStream();
    },
    sends: { deviceID: ID },
  },
  {
    section: '3.6',
    path: 'vehicle/getDeviceStatus',
    act: () => read('health { state }'),
    sends: { deviceID: ID },
  },
  {
    section: '3.7',
    path: 'track/getTrackList',
    act: () => read(`mileage(${THE_HOUR}) { nodes { totalMeters } }`),
    sends: { deviceID: ID, beginTime: BEGIN, endTime: END, ...firstPage(1000) },
  },
  {
    section: '3.8',
    path: 'track/getApiTrackList',
    act: () => read(`track(${THE_HOUR}) { nodes { latitude } }`),
    // Fixes around the range are read too, to judge those in it.
    sends: {
      deviceID: ID,
      beginTime: expect.stringMatching(/^2026-03-10 10:\d\d:\d\d$/),
      endTime: expect.stringMatching(/^2026-03-10 12:\d\d:\d\d$/),
      pageNum: '1',
      pageCount: expect.stringMatching(/^\d+$/),
    },
  },
  {
    section: '3.9',
    path: 'alarm/apiFindAllByTime',
    act: () => read(`events(${THE_HOUR}) { nodes { id } }`),
    // The hour after the range may hold the ends of its alarms.
    sends: {
      deviceID: ID,
      alarmType: '',
      beginTime: BEGIN,
      endTime: '2026-03-10 13:00:00',
      ...firstPage(500),
    },
  },
  {
    section: '3.10',
    path: 'onoffline/apiFindAll',
    act: () => read(`statusHistory(${THE_HOUR}) { nodes { state } }`),
    sends: { deviceID: ID, beginTime: BEGIN, endTime: END, ...firstPage(2000) },
  },
  {
    section: '3.11',
    path: 'record/videoFileSearch',
    act: () =>
      read(`files(${THE_HOUR}, locations: [ALARM_SERVER], types: [PICTURE]) { nodes { path } }`),
    sends: {
      deviceID: ID,
      startTime: BEGIN,
      endTime: END,
      fileType: '3',
      location: '4',
      scheme: 'http',
    },
  },
  {
    section: '3.12',
    path: 'record/evidenceToRetrieve',
    act() {
      rig.howen.addHistory(ID, { alarms: [{ code: 5, startedAtMs: FROM, evidence: true }] });
      return read(`events(${THE_HOUR}, types: [PANIC]) { nodes { media { url } } }`);
    },
    // The alarm's day in UTC.
    sends: {
      conditionName: ID,
      startTime: '2026-03-10 08:00:00',
      endTime: '2026-03-11 07:59:59',
      alarmType: '',
      scheme: 'http',
    },
  },
  {
    section: '3.13',
    path: 'vehicle/apiVehicleControl',
    act: () => runTask('sendCommand', 'command: SNAPSHOT, channels: [1, 4]'),
    sends: { deviceID: ID, action: '4', channelList: '1;4' },
  },
  {
    section: 'version 1.8',
    path: 'vehicle/apiVehicleCommonControl',
    act: () => runTask('howenMoveCamera', 'move: LEFT, channel: 1, tiltSpeed: 9'),
    sends: {
      deviceID: ID,
      action: '3',
      payload: { action: 3, channel: 0, xspeed: 5, yspeed: 9, preset: 0 },
    },
  },
  {
    section: '3.14.1',
    path: 'webdownrecord/insert',
    async act() {
      await runTask('requestClip', `${range(NOW - MINUTE, NOW + MINUTE)}, channel: 2`, 'RUNNING');
      await expect.poll(() => rig.calls('insert')).not.toEqual([]);
    },
    sends: {
      username,
      deviceNo: ID,
      channel: '2',
      resStartTime: '2026-03-10 13:59:00',
      resEndTime: '2026-03-10 14:01:00',
      resDeviceFileName: '',
      fileFormat: 'mp4',
    },
  },
  {
    section: '3.14.2',
    path: 'webdownrecord/findTaskProgress',
    act: () => tickUntilCalled('findTaskProgress'),
    sends: DOWNLOAD,
  },
  {
    section: '3.14.3',
    path: 'webdownrecord/taskManagement',
    act: () => mutate(`howenStopDownload(${DEVICE}, id: "${DOWNLOAD.taskId}")`),
    sends: { ...DOWNLOAD, username, action: '0' },
  },
  {
    section: '3.14.4',
    path: 'webdownrecord/findPage',
    act: () => read(`downloads(${THE_HOUR}) { nodes { id } }`),
    sends: {
      deviceNo: ID,
      taskStartTime: BEGIN,
      taskEndTime: END,
      username,
      scheme: 'http',
      ...firstPage(1000),
    },
  },
  {
    section: '3.5',
    path: 'onoffline/queryMoreDeviceStatus',
    async act() {
      rig.howen.configure({ webSocket: 'refuse' });
      rig.howen.cutSockets();
      await tickUntilCalled('queryMoreDeviceStatus');
    },
    sends: { deviceID: expect.toSatisfy((sent) => sent === rig.ids.join(',')) },
  },
];

function passwordHash() {
  return createHash('md5').update(rig.howen.account.password).digest('hex');
}

/** The simulator refuses a wrong one. */
const TOKEN = '[\\da-f]{32}';
const token = expect.stringMatching(`^${TOKEN}$`);

/** The sections that tests have walked to their end. */
const walked: string[] = [];

it('4.1 to 4.3: logs in to the WebSocket, subscribes and sends heartbeats', async () => {
  const frames = () => rig.howen.receivedFrames().map((frame) => JSON.parse(frame));
  rig.clock.advance(30 * SECOND);
  await expect.poll(frames).toEqual([
    { action: '80000', payload: { username, token, pid: ANY_TEXT } },
    { action: '80001', payload: '' },
    { action: '80009', payload: { username, token } },
  ]);
  walked.push('4.1', '4.2', '4.3');
});

it('4.4 to 4.6: takes each kind of push', async () => {
  rig.howen.pushFix(ID, { latitude: 10.5 });
  rig.howen.setAccessMode(ID, 1);
  rig.howen.pushAlarm(ID, { code: 2 });
  await expect
    .poll(() => read('position { latitude } network'))
    .toEqual({ position: { latitude: 10.5 }, network: 'ETHERNET' });
  await expect
    .poll(() => rig.api.query('{ events { edges { node { type } } } }'))
    .toEqual({ events: { edges: [{ node: { type: 'MOTION' } }] } });
  walked.push('4.4', '4.5', '4.6');
});

const SERVER_ROOT = 'C:/Program Files (x86)/HowenVssService/htdocs/vssFiles';
const ALARM_CLIP = `${SERVER_ROOT}/hftp/${ID}/a.mp4`;
const SERVER_CLIP = `${SERVER_ROOT}/download/${ID}/b.mp4`;
const PLAYER = 'player: { windows: 4, showPanel: false, bufferMs: 0 }';
const LOOK = { wnum: '4', panel: '0', buffer: '0' };
const fpathOf = (path: string) => btoa(encodeURIComponent(path));

it.for([
  [
    '5.1',
    'RealVideo',
    'howenPreviewPage',
    `channels: [1, 3], mainStream: true, ${PLAYER}`,
    { chs: '1_3', stream: '1', ...LOOK },
  ],
  ['5.2', 'RealListen', 'howenListenPage', 'channel: 2', { chs: '2' }],
  ['5.3', 'dialog', 'howenIntercomPage', '', {}],
  [
    '5.4',
    'ReplayVideo',
    'howenReplayPage',
    `${THE_HOUR}, speed: 4, ${PLAYER}`,
    { chs: '1_2_3_4', st: '20260310110000', et: '20260310120000', speed: '4', ...LOOK },
  ],
  [
    '5.5',
    'ReplayAlarmServerVideo',
    'howenAlarmClipPage',
    `path: "${ALARM_CLIP}"`,
    { chs: '1', fpath: fpathOf(ALARM_CLIP) },
  ],
  [
    '5.6',
    'ReplayServerVideo',
    'howenServerClipPage',
    `path: "${SERVER_CLIP}"`,
    { chs: '1', fpath: fpathOf(SERVER_CLIP) },
  ],
] as const)('%s: gives the page %s', async ([section, page, field, args, sends]) => {
  const { url } = await rig.api.query(`{ url: ${field}(${DEVICE} ${args}) }`);
  expect(await open(url)).toBe(200);
  const { pathname, searchParams } = new URL(url);
  expect(pathname).toBe(`/vss/apiPage/${page}.html`);
  expect(Object.fromEntries(searchParams)).toEqual({ token, deviceId: ID, ...sends });
  walked.push(section);
});

it('5.7: asks for live and recorded FLV', async () => {
  const { playback } = await read(`playback(${range(NOW, NOW + 10 * SECOND)}, channel: 1) { url }`);
  expect([await openLiveStream(), await open(playback[0].url)]).toEqual([200, 200]);
  const asked = rig.howen.requests.matching(/^GET \/(live|replay)/);
  expect(asked.map(({ url }) => url.pathname + url.search)).toEqual([
    expect.stringMatching(`^/live\\?${TOKEN}_${ID}_2_1$`),
    expect.stringMatching(`^/replay\\?${TOKEN}_${ID}_1_20260310140000_20260310140010$`),
  ]);
  await expect.poll(() => rig.howen.openStreams()).toBe(0);
  walked.push('5.7');
});

it.for(STEPS)('$section: posts to $path', async (step) => {
  rig.howen.requests.clear();
  await step.act();
  const [request] = rig.howen.requests.matching(new RegExp(`^POST /vss/${step.path}\\.action$`));
  const sent: Json = JSON.parse(request?.body.toString() ?? 'null');
  expect(sent).toEqual(step.path === 'user/apiLogin' ? step.sends : { ...step.sends, token });
  walked.push(step.section);
});

it('has walked each operation of the manual, of the simulator and of the client', () => {
  const sections = `3.1 3.2 3.3.1 3.3.2 3.3.3 3.3.4 3.4 3.5 3.6 3.7 3.8 3.9 3.10 3.11 3.12 3.13
    3.14.1 3.14.2 3.14.3 3.14.4 4.1 4.2 4.3 4.4 4.5 4.6 5.1 5.2 5.3 5.4 5.5 5.6 5.7`.split(/\s+/);
  expect(new Set(walked)).toEqual(new Set([...sections, 'version 1.8']));
  expect(new Set(STEPS.map(({ path }) => path))).toEqual(new Set(OPERATION_NAMES));
  expect(new Set(STEPS.map(({ path }) => `/vss/${path}.action`))).toEqual(
    new Set(Object.values(OPERATIONS).map(({ path }) => path)),
  );
});
