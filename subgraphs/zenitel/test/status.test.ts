import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { closing } from '@sightline/e2e/cleanup';
import type { Json } from '@sightline/e2e/client';
import { ManualClock } from '@sightline/e2e/manual-clock';
import { startSightline } from '@sightline/e2e/sightline';
import { expect, test } from 'vitest';
import {
  device,
  guid,
  links,
  probed,
  startApi,
  startRecorder,
  states,
  STATUS_MS,
  watch,
} from './rig.ts';

const HEALTH = 'health { component state detail }';

test('lists the configured devices with their status, and leaves no connection open', async () => {
  const { recorder, intercom } = await startRecorder();
  const { api, clock } = await startApi(recorder);
  await probed(clock);

  expect(Object.values(await states(api))).toEqual(Array(5).fill('ONLINE'));
  const found = await device(
    api,
    intercom,
    `name vendor commands capabilities { feature supported reason } ${HEALTH}
     ... on ZenitelDevice { protocol imported }`,
  );
  expect(found).toMatchObject({
    name: 'Main gate intercom',
    vendor: 'ZENITEL',
    protocol: 'RTSP',
    imported: false,
    commands: [],
  });
  expect(found.health[0]).toEqual({ component: 'stream', state: 'HEALTHY', detail: null });
  const supported = found.capabilities.filter((each: Json) => !each.reason);
  expect(supported).toMatchObject(
    ['LIVE_STREAMS', 'RECORDINGS', 'PLAYBACK', 'HEALTH'].map((feature) => ({ feature })),
  );
  expect(recorder.requests.matching()).toHaveLength(5);
  await expect.poll(() => recorder.openSockets()).toBe(0);

  const command = `mutation { sendCommand(input: { deviceId: "gates:${intercom}", command: RESTART }) { id } }`;
  expect(await api.error(command)).toMatchObject({ code: 'UNSUPPORTED' });
});

test('tells subscribers when devices of either protocol go offline and come back', async () => {
  const { recorder, mjpegCamera, intercom } = await startRecorder();
  const { api, clock } = await startApi(recorder);
  await probed(clock);
  const changes = await api.subscribe(
    'subscription { statusChanges { device { sourceId } status { state } } }',
  );

  for (const [online, state] of [
    [false, 'OFFLINE'],
    [true, 'ONLINE'],
  ] as const) {
    changes.items.length = 0;
    for (const id of [mjpegCamera, intercom]) recorder.setOnline(id, online);
    clock.advance(STATUS_MS);
    await expect
      .poll(() => changes.items)
      .toEqual(
        [mjpegCamera, intercom].map((sourceId) => ({ device: { sourceId }, status: { state } })),
      );
    await probed(clock);
  }
});

test('a wrong password needs a login, names both causes, and still lists the devices', async () => {
  const { recorder } = await startRecorder();
  const { api } = await startApi(recorder, { password: 'not-the-password' });

  await expect
    .poll(() => api.accounts())
    .toMatchObject([
      { state: 'NEEDS_LOGIN', problem: expect.stringMatching(/password is wrong.*no permission/) },
    ]);
  expect(Object.values(await states(api))).toEqual(Array(5).fill('UNKNOWN'));
});

test('a device that is forbidden, unknown or hangs has the problem, not its account', async () => {
  const { recorder, mjpegCamera, rtspCamera, intercom } = await startRecorder();
  recorder.setPermitted(mjpegCamera, false);
  recorder.faults.add('hang', { match: new RegExp(intercom) });
  const devices = [...recorder.account.devices, { id: guid(1), name: 'Gone', protocol: 'rtsp' }];
  const { api, clock } = await startApi(recorder, { devices, timeoutMs: 1500 });
  await probed(clock);

  expect(await api.accounts()).toMatchObject([{ state: 'CONNECTED' }]);
  expect((await states(api))[rtspCamera]).toBe('ONLINE');
  for (const [id, cause] of [
    [mjpegCamera, 'no permission'],
    [guid(1), 'no such device'],
    [intercom, 'did not answer in time'],
  ] as const) {
    const { status, health } = await device(api, id, `status { state } ${HEALTH}`);
    expect([status.state, health[0].detail]).toEqual(['UNKNOWN', expect.stringContaining(cause)]);
  }
});

test('devices that hang are no problem of the account, though they are all that a port has', async () => {
  const { recorder, mjpegCamera, otherMjpegCamera, intercom } = await startRecorder();
  recorder.faults.add('hang', { match: new RegExp(`${mjpegCamera}|${otherMjpegCamera}`) });
  const devices = recorder.account.devices.slice(0, 4);
  const { api, clock } = await startApi(recorder, { devices, recordings: [], timeoutMs: 1500 });
  await probed(clock);
  expect(await api.accounts()).toMatchObject([{ state: 'CONNECTED' }]);
  expect(await states(api)).toMatchObject({ [mjpegCamera]: 'UNKNOWN', [intercom]: 'ONLINE' });
});

test('two accounts of one user share the gap, and their rounds of 300 hold no viewer up', async () => {
  const { recorder } = await startRecorder(300);
  const clock = new ManualClock();
  const accounts = ['gates', 'doors'].map((id) => ({ id, ...recorder.account, requestGapMs: 700 }));
  const api = await (await startSightline({ accounts, clock })).connected();
  const dispatchers = () => clock.waitsMs.filter((waitMs) => waitMs === 700).length;
  await expect.poll(dispatchers).toBe(2);
  await expect.poll(() => recorder.requests.matching()).toHaveLength(1);

  const camera = recorder.account.devices.findLast(({ protocol }) => protocol === 'mjpeg')!.id;
  const watching = watch((await links(api, camera)).MJPEG);
  await expect
    .poll(() => {
      clock.advance(100);
      return recorder.requests.matching(new RegExp(camera));
    })
    .toHaveLength(1);
  await watching;
  expect(recorder.requests.matching().length).toBeLessThan(8);
});

test.for(['mjpeg', 'rtsp'])(
  'says that the recorder may restrict addresses when its %s port hangs up, and recovers',
  async (protocol) => {
    const { recorder } = await startRecorder();
    recorder.restrictAddresses(true);
    const devices = recorder.account.devices.filter((each) => each.protocol === protocol);
    const { api, clock } = await startApi(recorder, { devices, recordings: [] });

    await expect
      .poll(() => api.accounts())
      .toMatchObject([
        { state: 'UNREACHABLE', problem: expect.stringContaining('restrict client addresses') },
      ]);
    expect(Object.keys(await states(api))).toHaveLength(devices.length);

    recorder.restrictAddresses(false);
    await expect.poll(() => Math.min(...clock.waitsMs)).toBeLessThan(STATUS_MS);
    clock.advance(STATUS_MS);
    await api.connected();
    expect(new Set(Object.values(await states(api)))).toEqual(new Set(['ONLINE']));
  },
);

test('another service on the RTSP port is no restriction of addresses', async () => {
  const other = await closing(
    createServer((socket) =>
      socket.on('error', () => {}).once('data', () => socket.end('220 Hello\r\n')),
    ),
  );
  await once(other.listen(0, '127.0.0.1'), 'listening');
  const { recorder } = await startRecorder();
  const { api } = await startApi(recorder, { rtspPort: (other.address() as AddressInfo).port });

  await expect.poll(() => api.accounts()).toMatchObject([{ state: 'UNREACHABLE' }]);
  expect((await api.accounts())[0].problem).toContain('Check `host` and `rtspPort`');
});

test.for(['nonsense', 'wrong-shape', 'server-error', 'down'] as const)(
  'keeps the last statuses, and gives up the round early, when the recorder fails with %s',
  async (fault) => {
    const { recorder, mjpegCamera, intercom } = await startRecorder(40);
    const { api, clock } = await startApi(recorder);
    await probed(clock);
    recorder.requests.clear();
    recorder.faults.add(fault);
    clock.advance(STATUS_MS);

    await expect.poll(() => api.accounts()).toMatchObject([{ state: 'UNREACHABLE' }]);
    expect(recorder.requests.matching().length).toBeLessThanOrEqual(14);
    for (const id of [mjpegCamera, intercom]) {
      const { status, health } = await device(api, id, `status { state } ${HEALTH}`);
      expect([status.state, health[0].state]).toEqual(['ONLINE', 'UNKNOWN']);
    }
  },
);
