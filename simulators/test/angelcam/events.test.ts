import { createHash } from 'node:crypto';
import { jwtVerify } from 'jose';
import { expect, it, onTestFinished } from 'vitest';
import { wallClock } from '../../src/kit/clock.ts';
import { Faults } from '../../src/kit/faults.ts';
import { startHttpServer } from '../../src/kit/http-server.ts';
import { RequestLog } from '../../src/kit/request-log.ts';
import { hoursAgo, NOW_MS, start } from './harness.ts';

async function startWithReceiver(messageType: string, lively = false) {
  const parts = await start({ lively });
  const requests = new RequestLog();
  const receiver = await startHttpServer(
    { clock: wallClock, faults: new Faults(), requests },
    (_, response) => void response.end(),
  );
  onTestFinished(() => receiver.close());
  const method = await parts.api('rts/notifications/methods/', 'POST', {
    type: 'http',
    url: receiver.origin,
    signature_private_key: parts.simulator.account.webhookSecret,
  });
  const rule = { notification_method: method.body.id, message_type: messageType };
  await parts.api('rts/notifications/rules/', 'POST', rule);
  return { ...parts, received: () => requests.matching() };
}

it("keeps a camera offline that was so before its connector, and tells only the camera's space", async () => {
  const { simulator, camera, received } = await startWithReceiver('camera_status_offline');
  const other = simulator.addCamera({ spaceId: simulator.spaceIds.second });
  await simulator.setOnline(other.id, false);
  for (const online of [false, true]) {
    await simulator.setConnectorOnline([camera.id, other.id], online);
  }
  expect([camera.status, other.status, received()]).toEqual(['online', 'offline', []]);
});

it('signs the webhooks that a rule asks for, and sends no others', async () => {
  const { simulator, camera, received } = await startWithReceiver('camera_status_offline');
  expect(await simulator.setOnline(camera.id, false)).toMatchObject([{ status: 200 }]);
  expect(await simulator.setOnline(camera.id, true)).toEqual([]);
  const { headers, body } = received()[0]!;
  const key = Buffer.from(simulator.account.webhookSecret);
  const { payload } = await jwtVerify(String(headers['x-angelcam-signature']), key, {
    currentDate: new Date(NOW_MS),
  });
  expect(payload['csm']).toBe(createHash('sha256').update(body).digest('base64'));
  expect(JSON.parse(body.toString())).toMatchObject({ camera_id: camera.id, online: false });
});

it('refuses to register a webhook that is not on loopback', async () => {
  const { api } = await start();
  const method = { type: 'http', url: 'https://receiver.invalid/' };
  expect((await api('rts/notifications/methods/', 'POST', method)).body.detail).toEqual([
    { url: [expect.stringContaining('loopback')] },
  ]);
});

it('leads from an incident webhook through its sensor to the camera and its event', async () => {
  const { simulator, get, camera, received } = await startWithReceiver('my_incident');
  await simulator.raiseIncident(camera.id);
  const hook = JSON.parse(received()[0]!.body.toString());
  expect(hook).not.toHaveProperty('camera_id');
  const sensors: { name: string; camera: number }[] = (await get('sensors/')).results;
  expect(sensors.find(({ name }) => name === hook.sensor_name)?.camera).toBe(camera.id);
  const incident = await get(`rts/incidents/${hook.incident_id}/`);
  const { results } = await get(`cameras/${camera.id}/events/?limit=1`);
  expect(results[0].occurred_at).toBe(incident.first_event_occurred_at);
  expect((await get('rts/incidents/?limit=1')).results).toEqual([incident]);
});

it('joins the events of one sensor into one incident, and takes ten a minute', async () => {
  const { api, get, camera } = await start({ eventHistoryDays: 0 });
  const submit = async () => (await api('events/', 'POST', { hash: camera.eventHash })).status;
  for (let count = 0; count < 10; count++) expect(await submit()).toBe(201);
  expect(await submit()).toBe(429);
  expect((await get('rts/incidents/')).results).toMatchObject([{ event_count: 10 }]);
});

it('pages events newest first, with no repeat while new ones arrive', async () => {
  const { simulator, get, camera } = await start();
  const times: string[] = [];
  let next = `cameras/${camera.id}/events/?limit=20&start=${hoursAgo(24)}`;
  while (next) {
    const page = await get(next);
    times.push(...page.results.map((event: { occurred_at: string }) => event.occurred_at));
    simulator.addEvent(camera.id);
    next = page.next;
  }
  expect(times).toHaveLength(48);
  expect(times).toEqual([...new Set(times)].toSorted().toReversed());
});

it('pushes an incident every few seconds when lively, and leaves no timer', async () => {
  const { simulator, clock, received } = await startWithReceiver('my_incident', true);
  clock.advance(20_000);
  await expect.poll(received).toHaveLength(3);
  await simulator.close();
  expect(clock.waitsMs).toEqual([]);
});
