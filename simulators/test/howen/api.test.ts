import { expect, test } from 'vitest';
import { ALL, connect, MORNING } from './client.ts';

test('a login needs the MD5 of the password, and retrying too soon prolongs the wait', async () => {
  const loginLimit = { count: 1, perMs: 60_000 };
  const { howen, clock, post, login, username } = await connect({ behaviour: { loginLimit } });
  for (const [waitMs, status] of [
    [40_000, 10_082],
    [40_000, 10_082],
    [60_000, 10_000],
  ] as const) {
    clock.advance(waitMs);
    expect((await login()).status).toBe(status);
  }
  clock.advance(60_000);
  const plain = await post('user/apiLogin', { username, password: howen.account.password });
  expect(plain.status).toBe(10_001);
});

test('a token dies after 30 idle minutes, and not while it is used', async () => {
  const { clock, call, howen, token } = await connect();
  for (const [minutes, status] of [
    [29, 10_000],
    [29, 10_000],
    [30, 10_004],
  ] as const) {
    clock.advance(minutes * 60_000);
    expect((await call('vehicle/findAll', ALL)).status).toBe(status);
  }
  expect((await call('vehicle/findAll', { ...ALL, token: 'made-up' })).status).toBe(10_023);
  expect(howen.secrets()).toContain(token);
});

test('requests are throttled, and any refusal can be staged', async () => {
  const { howen, clock, call } = await connect();
  const list = async () => (await call('vehicle/findAll', ALL)).status;
  howen.configure({ requestLimit: { count: 1, perMs: 1000 } });
  expect([await list(), await list()]).toEqual([10_000, 10_129]);
  clock.advance(1000);
  howen.refuse(10_018, { match: /findAll/ });
  expect([await list(), await list()]).toEqual([10_018, 10_000]);
});

test('a large fleet is paged', async () => {
  const { call } = await connect({ devices: 10_000 });
  const { data } = await call('vehicle/findAll', { pageNum: '34', pageCount: '300' });
  expect(data).toMatchObject({ totalCount: 10_000, totalNum: 34, toCount: 10_000 });
  expect(data.dataList).toHaveLength(100);
  expect((await call('vehicle/findAll', { pageNum: 1 })).status).toBe(10_005);
});

test('devices are added, changed and removed', async () => {
  const { call } = await connect();
  const device = { deviceID: 'new', deviceName: 'New', deviceType: 'Hero-ME41-02' };
  const status = async (name: string, more = {}) =>
    (await call(`vehicle/${name}`, { ...device, ...more })).status;
  expect(await status('apiAddDevice', { channelName: 'one' })).toBe(10_034);
  expect([await status('apiAddDevice'), await status('apiAddDevice')]).toEqual([10_000, 10_029]);
  await status('apiModifyDevice', { deviceName: 'Renamed' });
  expect((await call('vehicle/findAll', { ...ALL, isOnline: '0' })).data.dataList).toMatchObject([
    { devicename: 'Renamed', channelname: 'ch1;ch2', accessmode: -1, dtu: null },
  ]);
  expect(await status('apiRemoveDevice')).toBe(10_000);
  expect(await status('apiRemoveDevice')).toBe(10_006);
});

test('status calls follow a device that goes offline', async () => {
  const { howen, call, deviceID } = await connect({ historyDays: 0 });
  howen.setAccessMode(deviceID, -1);
  const one = await call('onoffline/queryDeviceStatus', { deviceID });
  const many = await call('onoffline/queryMoreDeviceStatus', { deviceID: `${deviceID},unknown` });
  const log = await call('onoffline/apiFindAll', { deviceID, ...MORNING, ...ALL });
  expect(one.data).toMatchObject({ accessMode: -1, lastOfflineTime: '2026-03-02 12:00:00.0' });
  expect(many.data).toEqual([one.data]);
  expect(log.data.dataList).toMatchObject([{ accessmode: '-1' }]);
});

test('both track calls show one drive, and the hour that occurs twice matches twice', async () => {
  const { call, deviceID } = await connect({ timeZone: 'Europe/Berlin' }, '2025-10-27T00:00:00Z');
  const query = { beginTime: '2025-10-26 02:30:00', endTime: '2025-10-26 02:30:10', ...ALL };
  const plain = await call('track/getTrackList', { deviceID, ...query });
  const detailed = await call('track/getApiTrackList', { deviceID, ...query });
  expect(plain.data).toHaveLength(4);
  expect(detailed.data.dataList[3].latitude).toBe(Number(plain.data[3].location.latitude));
  expect(detailed.data.dataList[3].latitude).toBeCloseTo(54.75, 1);
  const byGuid = await call('track/getApiTrackList', { deviceGuid: deviceID, ...query });
  expect(byGuid.status).toBe(10_005);
});

test('an alarm is a start row and an end row, and no rows is a failure', async () => {
  const { howen, clock, call, deviceID } = await connect({ historyDays: 0 });
  const search = () => call('alarm/apiFindAllByTime', { deviceID: '', ...MORNING, ...ALL });
  expect((await search()).status).toBe(10_025);

  const times = { startedAtMs: clock.now() - 9000, endedAtMs: clock.now() };
  const fix = { latitude: 10.5, longitude: 20.25 };
  const alarms = [{ code: 13, details: { st: '1' }, fix, ...times }];
  const [guid] = howen.addHistory(deviceID, { alarms });
  expect((await search()).data.dataList).toMatchObject([
    { guid, alarmState: 0, deviceguid: `${deviceID}(Truck 101)` },
    { guid, alarmState: 1, alarmvalue: 'st:1; ', alarmGps: '20.25,10.5' },
  ]);
});

test('only a valid command to an online device arrives, even if its reply is lost', async () => {
  const { howen, call, deviceID } = await connect();
  const ptz = (channel: number) =>
    call('vehicle/apiVehicleCommonControl', {
      deviceID,
      action: 3,
      payload: { action: 1, channel },
    });
  expect([(await ptz(4)).status, (await ptz(0)).status]).toEqual([10_026, 10_000]);
  howen.faults.add('lose-reply', { times: 1 });
  await expect(call('vehicle/apiVehicleControl', { deviceID, action: '1' })).rejects.toThrow();
  howen.setAccessMode(deviceID, -1);
  expect((await ptz(0)).status).toBe(10_043);
  expect(howen.commands()).toMatchObject([{ payload: { action: 1, channel: 0 } }, { action: 1 }]);
});
