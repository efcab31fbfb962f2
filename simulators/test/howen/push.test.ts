import { once } from 'node:events';
import { expect, test } from 'vitest';
import { ALL, connect } from './client.ts';

test('a login needs a string action and the pid', async () => {
  const { howen, openSocket, username, token, pid } = await connect();
  const { send, frames } = await openSocket();
  send(80_000, { username, token, pid });
  send('80000', { username, token, pid: 'wrong' });
  send('80001', '');
  send('80009', { username, token });
  await expect.poll(() => frames.map(({ payload }) => payload.result)).toEqual(['fail', 'fail']);
  expect(howen.subscribers()).toBe(0);
});

test('pushes use their own zone, and an alarm can have its fields at either level', async () => {
  const { howen, subscribe, call, deviceID } = await connect({ pushTimeZone: 'UTC' });
  const { frames } = await subscribe();
  howen.pushFix(deviceID, { headingDegrees: -45 });
  const id = howen.pushAlarm(deviceID, { code: 30, details: { tp: '34' } });
  howen.configure({ alarmLevel: 'outer' });
  howen.pushAlarm(deviceID, { id, code: 30 });
  await expect
    .poll(() => frames)
    .toMatchObject([
      { action: '80003', payload: { location: { direct: '-45', dtu: '2026-03-02 04:00:00' } } },
      { action: '80004', payload: { alarmID: id, payload: { ec: '30', det: { tp: '34' } } } },
      { action: '80004', payload: { alarmID: id, ec: '30', payload: { location: { mode: '1' } } } },
    ]);
  const { data } = await call('vehicle/getDeviceStatus', { deviceID });
  expect(data).toMatchObject([{ direct: '-45', createtime: '2026-03-02 12:00:00' }]);
});

test('a socket without heartbeats is closed, and a server may refuse sockets', async () => {
  const { howen, clock, subscribe, openSocket } = await connect();
  const { socket } = await subscribe();
  clock.advance(180_000);
  await once(socket, 'close');
  howen.configure({ webSocket: 'refuse' });
  await expect(openSocket()).rejects.toThrow('403');
});

test('what a lively fleet pushes is also in its history, and closing leaves no timer', async () => {
  const { howen, clock, subscribe, call, deviceID } = await connect({ lively: true, devices: 2 });
  const { frames } = await subscribe();
  clock.advance(40_000);
  await expect.poll(() => frames.at(-1)?.action).toBe('80005');
  const pushed = (action: string) =>
    frames.filter((frame) => frame.action === action).map(({ payload }) => payload);

  const query = { beginTime: '2026-03-02 12:00:01', endTime: '2026-03-02 13:00:00', ...ALL };
  const track = await call('track/getTrackList', { deviceID, ...query });
  const alarms = await call('alarm/apiFindAllByTime', query);
  const fixes = pushed('80003').filter((payload) => payload.deviceID === deviceID);
  expect(track.data).toMatchObject(fixes.map(({ location }) => ({ location })));
  expect(alarms.data.dataList.toReversed()).toMatchObject(
    pushed('80004').map(({ alarmID }) => ({ guid: alarmID })),
  );
  await howen.close();
  expect(clock.waitsMs).toEqual([]);
});
