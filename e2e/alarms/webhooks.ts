import type { ServerResponse } from 'node:http';
import { identify } from '@sightline/base';
import { forgetAccountInWebhooks } from '@sightline/fleet';
import { expect, onTestFinished, test } from 'vitest';
import { between, drive } from '../archive/rig.ts';
import type { Json } from '../harness/client.ts';
import { verify, type Receiver } from '../harness/receiver.ts';
import { anEvent } from '../harness/scripted.ts';
import { anEndpoint, DELETE, LIST, REPLAY, SAVE } from './endpoints.ts';
import { raise, type Deployment } from './rig.ts';

const GROUP =
  'mutation ($groups: [String!]) { updateDevices(input: [{ id: "a:2", groups: $groups }]) { id } }';
const IDLE = { waiting: 0, problem: null };

export function webhooksSuite(the: Deployment) {
  test('each matching event is posted once, and once more when it ends, signed', async () => {
    const server = the.servers[0]!;
    await raise(server, 'a:1', 'too early', { type: 'PANIC' });
    const filter = { types: ['PANIC'], devices: { accountIds: ['a'] } };
    const { receiver, secret, read, readAs } = await anEndpoint(the.ben, { filter });
    const [position] = drive(Date.now(), 0);
    const panic = { type: 'PANIC', title: 'Hjælp "\r\n語', occurredAt: Date.now(), position };
    await raise(server, 'a:1', 'other type');
    await raise(server, 'b:1', 'other account', panic);
    const id = await raise(server, 'a:1', 'panic', { ...panic, raw: { vendors: 'own' } });
    await raise(server, 'a:1', 'panic', panic);
    await expect.poll(read).toMatchObject(IDLE);
    await raise(server, 'a:1', 'panic', { ...panic, endedAt: panic.occurredAt + 1 });
    await expect.poll(() => readAs(the.anna)).toMatchObject(IDLE);

    const [start, end] = receiver.deliveries.map((delivery) => verify(delivery, secret));
    const { event } = await the.anna.query(
      `query ($id: ID!) { event(id: $id) { id deviceId type sourceType title severity occurredAt endedAt
        channel details position { latitude longitude altitudeMeters speedKph headingDegrees ignition recordedAt } } }`,
      { id },
    );
    const data = { ...event, deviceName: 'Device 1', accountId: 'a', vendor: 'ZENITEL' };
    expect(receiver.ids).toEqual([id, id]);
    expect(end).toMatchObject({ type: 'event', timestamp: event.endedAt, data });
    expect(start).toEqual({
      ...end,
      timestamp: event.occurredAt,
      data: { ...end.data, endedAt: null },
    });
    expect(end.data).not.toHaveProperty('raw');
    expect(new Set(receiver.deliveries.map(({ headers }) => headers['webhook-id'])).size).toBe(2);
    const attempt = { eventId: id, status: 204, problem: null };
    expect((await read()).attempts).toMatchObject([attempt, attempt]);
  });

  test('secrets are shown once and stored encrypted, and both sign during a rotation', async () => {
    const url = ({ port }: Receiver) =>
      `http://hook-user:p%40ss-word@127.0.0.1:${port}/in?key=query-token`;
    const { receiver, secret, save, read } = await anEndpoint(the.anna, { url });
    expect((await read()).url).toBe(`http://***@127.0.0.1:${receiver.port}/in?key=***`);
    expect((await save({})).secret).toBeNull();
    const { secret: newer } = await save({ rotateSecret: true }, the.ben);
    expect(newer).not.toBe(secret);
    await raise(the.servers[0]!, 'a:1', 'rotated');
    await expect.poll(read).toMatchObject(IDLE);

    const delivery = receiver.deliveries[0]!;
    for (const each of [secret, newer]) expect(verify(delivery, each).data.id).toBe('a:1:rotated');
    expect(() => verify(delivery, `whsec_${btoa('another')}`)).toThrow(/signature/);
    expect(delivery.path).toBe('/in?key=query-token');
    expect(delivery.headers.authorization).toBe(`Basic ${btoa('hook-user:p@ss-word')}`);

    const replies = [...the.anna.replies, ...the.ben.replies];
    const elsewhere = JSON.stringify([
      await the.storedRows(),
      the.servers.map(({ logs }) => logs),
      replies.filter((reply) => !reply.includes('"secret":"')),
    ]);
    expect(elsewhere).toContain('sealed');
    for (const text of [secret.slice(6), newer.slice(6), 'ss-word', 'query-token', 'hook-user']) {
      expect(elsewhere).not.toContain(text);
    }
  });

  test('410 disables an endpoint, and a replay brings what it missed with the same ids', async () => {
    const filter = { types: ['SMOKING'] };
    const { id, receiver, save, read, readAs } = await anEndpoint(the.anna, { filter });
    const range = { id, ...between(Date.now(), Date.now() + 600_000) };
    const smoke = (key: string) => raise(the.servers[0]!, 'a:1', key, { type: 'SMOKING' });
    receiver.answer = () => 410;
    const refused = await smoke('refused');
    await expect
      .poll(() => readAs(the.ben))
      .toMatchObject({
        enabled: false,
        waiting: 1,
        problem: expect.stringContaining('410'),
        attempts: [{ status: 410 }],
      });
    const missed = await smoke('missed');
    expect((await the.ben.error(REPLAY, range)).message).toContain('disabled');

    receiver.answer = () => 200;
    expect((await save({ enabled: true }, the.ben)).endpoint.filter).toEqual(filter);
    await expect.poll(read).toMatchObject(IDLE);
    expect(receiver.ids).toEqual([refused, refused]);
    expect(await the.ben.query(REPLAY, range)).toEqual({ replayWebhooks: 2 });
    await expect.poll(read).toMatchObject(IDLE);
    expect(receiver.ids).toEqual([missed, refused, refused, refused]);
    expect(new Set(receiver.deliveries.map(({ headers }) => headers['webhook-id'])).size).toBe(2);

    await the.ben.query(DELETE, { id });
    expect(await read()).toBeUndefined();
    expect((await the.anna.error(DELETE, { id })).code).toBe('NOT_FOUND');
  });

  test('an endpoint that hangs delays no other', async () => {
    const [hanging, working] = [await anEndpoint(the.anna), await anEndpoint(the.anna)];
    const held: ServerResponse[] = [];
    hanging.receiver.answer = (_, response) => void held.push(response);
    const ids = await Promise.all(
      Array.from({ length: 40 }, (_, n) => raise(the.servers[0]!, 'a:1', `burst${n}`)),
    );
    await expect.poll(() => working.receiver.ids).toEqual(ids.sort());
    await expect.poll(() => held).toHaveLength(16);
    expect(await hanging.read()).toMatchObject({ waiting: 40, attempts: [] });

    hanging.receiver.answer = () => 200;
    for (const response of held) response.end();
    await expect.poll(() => hanging.receiver.ids).toEqual(ids);
  });

  test('an event of an account that only another replica has yet is sent, until it is forgotten', async () => {
    const filter = (devices: object) => ({ filter: { types: ['TAMPERING'], devices } });
    const wanting = await anEndpoint(the.anna, filter({ accountIds: ['new'] }));
    const others = [
      await anEndpoint(the.anna, filter({ vendors: ['ANGELCAM'] })),
      await anEndpoint(the.onlyB, filter({})),
      await anEndpoint(the.onlyNorth, filter({})),
    ];
    const event = identify({ id: 'new', vendor: 'HOWEN' }, anEvent('x', { type: 'TAMPERING' }));
    await the.servers[0]!.platform.journal.append([event], true);
    await expect.poll(wanting.read).toMatchObject(IDLE);
    expect(wanting.receiver.ids).toEqual(['new:1:x']);
    for (const { read, receiver } of others) {
      expect([(await read()).waiting, receiver.ids]).toEqual([0, []]);
    }
    await forgetAccountInWebhooks(the.servers[0]!.platform, 'new');
    expect(await wanting.read()).toMatchObject({ ...IDLE, attempts: [] });
  });

  test('a limited caller meets no other device through endpoints, attempts or a replay', async () => {
    await the.anna.query(GROUP, { groups: ['north'] });
    onTestFinished(async () => {
      await the.anna.query(GROUP, { groups: [] });
    });
    const filter = { types: ['IDLING'] };
    const all = await anEndpoint(the.anna, { filter });
    const ofB = await anEndpoint(the.onlyB, { filter });
    const north = await anEndpoint(the.onlyNorth, { filter });
    // A change by a caller with no limits does not widen it.
    await north.save({}, the.anna);
    const range = between(Date.now(), Date.now() + 600_000);
    for (const deviceId of ['a:1', 'a:2', 'b:1']) {
      await raise(the.servers[0]!, deviceId, 'idle', { type: 'IDLING' });
    }

    for (const [api, own, eventId] of [
      [the.onlyB, ofB, 'b:1:idle'],
      [the.onlyNorth, north, 'a:2:idle'],
    ] as const) {
      await expect.poll(own.read).toMatchObject(IDLE);
      expect(await api.query(REPLAY, { id: own.id, ...range })).toEqual({ replayWebhooks: 1 });
      await expect.poll(own.read).toMatchObject(IDLE);
      expect(own.receiver.ids).toEqual([eventId, eventId]);
      expect((await api.query(LIST)).webhookEndpoints.map(({ id }: Json) => id)).toEqual([own.id]);
      for (const { id, receiver } of [all, ofB, north].filter((each) => each !== own)) {
        for (const operation of [SAVE, DELETE, REPLAY]) {
          const variables = { id, input: { id, url: receiver.url }, ...range };
          expect((await api.error(operation, variables)).code).toBe('NOT_FOUND');
        }
      }
    }

    // A message that waits is not sent once its device has left the group.
    north.receiver.answer = () => 410;
    await raise(the.servers[0]!, 'a:2', 'left', { type: 'IDLING' });
    await expect.poll(north.read).toMatchObject({ enabled: false, attempts: { length: 3 } });
    await the.anna.query(GROUP, { groups: ['south'] });
    await north.save({ enabled: true });
    await expect.poll(north.read).toMatchObject({ ...IDLE, attempts: [] });
    expect(north.receiver.deliveries).toHaveLength(3);
  });
}
