import { verify } from 'node:crypto';
import { expect, test } from 'vitest';
import { HOOKS } from '../../src/visionmax/index.ts';
import { isLoopbackHttp } from '../../src/visionmax/webhooks/sender.ts';
import { NOW_SECONDS, startRig } from './rig.ts';

test('all eight hooks arrive, signed by a key that can be looked up', async () => {
  const { simulator, call, clock, device, receive } = await startRig({ portal: 'master' });
  const { bodies, messages } = await receive(...HOOKS);
  await simulator.pushFix(device.cid, { speedKph: 36, headingDegrees: 225 });
  await simulator.pushHeartbeat(device.cid);
  await simulator.uploadAssets((await simulator.pushEvent(device.cid, { type: 7 })).ticket);
  const tripId = await simulator.startTrip(device.cid);
  await call(`POST /portal/V1/device/FormatSdCardToDevice/${device.cid}`);
  clock.advance(1000);
  await simulator.finishTrip(tripId);
  simulator.rotateSigningKey();
  await simulator.addDevice();

  await expect.poll(() => HOOKS.filter((hook) => messages(hook).length === 0)).toEqual([]);
  expect(messages('GPS_UPDATE')[0].gps).toMatchObject({ speed: '10.0', direction: 'SW' });
  expect(messages('TRIP_FINISHED')[0].timestamp).toBe(NOW_SECONDS);
  expect(new Set(bodies.map((body) => body.kid)).size).toBe(2);
  for (const { message, signature, kid } of bodies) {
    const { text: pem } = await call(`GET /webhook-signing/${kid}`);
    expect(verify('sha1', Buffer.from(message), pem, Buffer.from(signature, 'base64'))).toBe(true);
  }
  expect((await call('GET /webhook-signing/unknown')).status).toBe(404);
});

test('a subscription needs a 200 from its URL, and the role for its hook', async () => {
  const { call, receive } = await startRig();
  const { url, reply } = await receive();
  const subscribe = (hook: string, target = url) =>
    call('POST /webhook/subscribe', { hook_name: hook, url: target });
  expect((await subscribe('DEVICE_PROVISIONED')).status).toBe(403);
  expect((await subscribe('GPS_UPDATE', url.replace('http', 'ftp'))).message).toMatch(/loopback/);
  await subscribe('GPS_UPDATE');
  reply.status = 204;
  expect((await subscribe('TRIP_STARTED')).result).toBe(false);
  expect((await call('GET /webhook')).data).toEqual([{ hook_name: 'GPS_UPDATE', url }]);
  await call('POST /webhook/unsubscribe', { hook_name: 'GPS_UPDATE' });
  expect((await call('GET /webhook')).data).toEqual([]);
});

test('only loopback counts as a target', () => {
  expect(isLoopbackHttp('http://localhost:4000/webhooks/vans')).toBe(true);
  expect(isLoopbackHttp('http://127.0.0.1.example.com/')).toBe(false);
});

test('a 200 without the success body is tried again hourly, 12 times', async () => {
  const { simulator, clock, device, receive } = await startRig();
  const { reply } = await receive('GPS_UPDATE');
  reply.body = 'OK';
  await simulator.pushFix(device.cid);
  for (let retry = 1; retry <= 12; retry++) {
    expect(clock.waitsMs).toEqual([3_600_000]);
    clock.advance(3_600_000);
    await expect.poll(() => simulator.deliveries()).toHaveLength(retry + 1);
  }
  expect(clock.waitsMs).toEqual([]);
  expect(new Set(simulator.deliveries().map((each) => each.notification.messageId)).size).toBe(1);
});

test('a lively fleet reports by itself, and closing leaves no timer', async () => {
  const { simulator, clock, receive } = await startRig({ lively: true });
  const { messages } = await receive('GPS_UPDATE', 'EVENT_TRIGGERED', 'DEVICE_STATUS_UPDATE');
  clock.advance(46_000);
  await expect.poll(() => messages('EVENT_TRIGGERED')).toHaveLength(8);
  await expect.poll(() => messages('GPS_UPDATE').length).toBeGreaterThan(200);
  await expect.poll(() => messages('DEVICE_STATUS_UPDATE')[0]?.new_status).toBe('standby');
  await simulator.close();
  expect(clock.waitsMs).toEqual([]);
});
