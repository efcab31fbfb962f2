import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { requireTool } from '@sightline/e2e/tools';
import { expect, test, type TestContext } from 'vitest';
import { ALL, connect, MORNING } from './client.ts';

const SEARCH = { startTime: MORNING.beginTime, endTime: MORNING.endTime };
const statusOf = async (url: string) => (await fetch(url, { method: 'HEAD' })).status;

async function probe(context: TestContext, url: string, ...more: string[]) {
  const args = [
    '-v',
    'error',
    '-of',
    'csv=p=0',
    '-show_entries',
    'stream=codec_name,nb_read_frames',
  ];
  const ffprobe = requireTool(context, 'ffprobe');
  const { stdout, stderr } = await promisify(execFile)(ffprobe, [...args, ...more, url]);
  return stdout + stderr;
}

test('live video decodes, and a replay is as long as its range', async (context) => {
  const { howen, token, deviceID } = await connect();
  const { streamUrl } = howen.account;
  expect(await probe(context, `${streamUrl}/live?${token}_${deviceID}_1_0`)).toMatch(/^h264/);
  howen.configure({ streamSpeed: 1000 });
  const replay = `${streamUrl}/replay?${token}_${deviceID}_1_20260302110000_20260302110020`;
  expect(await probe(context, replay, '-count_frames')).toBe('h264,200\n');
  await expect.poll(() => howen.openStreams()).toBe(0);
});

test('a stream needs a token, an id without an underscore and an online device', async () => {
  const { howen, token, deviceID } = await connect();
  const live = `${howen.account.streamUrl}/live?`;
  howen.addDevice({ id: 'bus_7' });
  expect(await statusOf(`${live}wrong_${deviceID}_1_0`)).toBe(401);
  expect(await statusOf(`${live}${token}_bus_7_1_0`)).toBe(400);

  const watching = await fetch(`${live}${token}_${deviceID}_1_1`);
  expect(howen.openStreams()).toBe(1);
  howen.setAccessMode(deviceID, -1);
  await expect(watching.arrayBuffer()).rejects.toThrow();
  expect(await statusOf(`${live}${token}_${deviceID}_1_1`)).toBe(404);
});

test('evidence decodes, and only from a signed link', async (context) => {
  const { call, deviceID } = await connect();
  const { data } = await call('record/evidenceToRetrieve', { conditionName: deviceID, ...SEARCH });
  const [clip, picture] = data[0].alarmFile;
  expect(await probe(context, clip.downUrl)).toMatch(/^h264/);
  expect(await probe(context, picture.downUrl)).toMatch(/^mjpeg/);
  expect(await statusOf(`${clip.downUrl}0`)).toBe(403);
});

test('a download stops, resumes, and is served only from its downUrl when complete', async () => {
  const { clock, call, deviceID, username } = await connect();
  const insert = async (day: string) => {
    const range = { resStartTime: `${day} 10:00:00`, resEndTime: `${day} 10:01:00` };
    const body = { deviceNo: deviceID, channel: '1', fileFormat: 'mp4', ...range };
    return (await call('webdownrecord/insert', body)).data;
  };
  const progress = async (of: object) => (await call('webdownrecord/findTaskProgress', of)).data;
  const task = await insert('2026-03-02');
  const list = await call('webdownrecord/findPage', {
    username,
    taskStartTime: MORNING.beginTime,
    ...ALL,
  });
  const [{ downUrl }] = list.data.dataList;

  clock.advance(2000);
  await call('webdownrecord/taskManagement', { ...task, username, action: 0 });
  clock.advance(9000);
  expect(await progress(task)).toMatchObject({ downState: -1, progress: 40 });
  expect(await statusOf(downUrl)).toBe(404);
  await call('webdownrecord/taskManagement', { ...task, username, action: 1 });
  clock.advance(3000);
  expect(await progress(task)).toMatchObject({ downState: 2, progress: 100 });
  expect(await statusOf(downUrl)).toBe(200);
  expect(await statusOf(task.fileServerHost + task.resWebPath)).toBe(404);
  expect((await insert('2026-03-02')).repeat).toBe(1);
  expect((await progress(await insert('2020-01-01'))).downState).toBe(-7);
});

test('the six pages check their parameters', async () => {
  const { howen, call, token, deviceID } = await connect();
  const pathIn = async (location: number, fileType: number): Promise<string> =>
    (await call('record/videoFileSearch', { deviceID, location, fileType, ...SEARCH })).data
      .files[0].path;
  const fpath = (path: string) => `chs=1&fpath=${encodeURIComponent(btoa(path))}`;
  const [alarmClip, serverClip] = [await pathIn(4, 2), await pathIn(2, 1)];
  const pages = [
    ['RealVideo', 'chs=1_3&stream=0&wnum=4', 'chs=1_3&stream=0&wnum=5'],
    ['RealListen', 'chs=1', 'chs=1_2'],
    ['dialog', '', 'token=wrong'],
    ['ReplayVideo', 'chs=1&st=20260302100000&et=20260302110000', 'chs=1&st=20260302100000'],
    ['ReplayAlarmServerVideo', fpath(encodeURIComponent(alarmClip)), fpath(alarmClip)],
    ['ReplayServerVideo', fpath(encodeURIComponent(serverClip)), fpath(serverClip)],
  ];
  for (const [page, right, wrong] of pages) {
    const url = `${howen.account.baseUrl}/vss/apiPage/${page}.html?token=${token}&deviceId=${deviceID}`;
    expect(await statusOf(`${url}&${right}`), page).toBe(200);
    expect(await statusOf(`${url}&${wrong}`), page).toBeGreaterThanOrEqual(400);
  }
});
