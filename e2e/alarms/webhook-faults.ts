import dns from 'node:dns';
import tls from 'node:tls';
import { DAY_MS, HOUR_MS, identify, MINUTE_MS } from '@sightline/base';
import { expect, onTestFinished, test, vi } from 'vitest';
import { between } from '../archive/rig.ts';
import { closing, temporaryFolder } from '../harness/cleanup.ts';
import type { Json } from '../harness/client.ts';
import { ManualClock } from '../harness/manual-clock.ts';
import { Receiver, TO_LOOPBACK, verify } from '../harness/receiver.ts';
import { startRedisServer } from '../harness/redis-server.ts';
import { anEvent, startScripted } from '../harness/scripted.ts';
import { TEST_SECRET } from '../harness/sightline.ts';
import { STORES } from '../harness/stores.ts';
import { behindTls, certificateFor } from '../network/rig.ts';
import { anEndpoint, LIST, REPLAY, SAVE } from './endpoints.ts';
import { postgres, raise, type Scripted } from './rig.ts';

const SCHEDULE_MS = [
  5000,
  5 * MINUTE_MS,
  30 * MINUTE_MS,
  ...[2, 5, 10, 10].map((h) => h * HOUR_MS),
];

async function start(keys: Json = {}) {
  const outgoingWebhooks = { ...TO_LOOPBACK, ...keys.outgoingWebhooks };
  return (await startScripted({ ...keys, outgoingWebhooks })).connected();
}

async function metricOf({ url }: Scripted, name: string) {
  const text = await (await fetch(`${url}/metrics`)).text();
  return Number(new RegExp(`^sightline_webhook_${name}\\{.*\\} (.*)`, 'm').exec(text)?.[1]);
}

/** When the endpoint's first message is due, as the archive has it. */
async function nextDueAt({ platform }: Scripted, id: string) {
  return (await platform.archive!.webhooks.next(id, [], 1, 0))[0]!.dueAt;
}

export function webhookFaultsSuite() {
  test.for(STORES)(
    'retries keep to the schedule, and what is dropped is reported, on %s',
    async (store, context) => {
      const database =
        store === 'SQLite' ? 'embedded' : await (await postgres(context)).createDatabase();
      const clock = new ManualClock();
      const archive = { database, backfillDays: 0 };
      const server = await start({ clock, archive, outgoingWebhooks: { maxWaiting: 300 } });
      const { id, receiver, secret, save, read } = await anEndpoint(server);
      const { secret: newer } = await save({ rotateSecret: true });
      const startedAt = clock.now();
      const status = () => server.platform.archive!.webhooks.status(id);
      const attemptCount = async () =>
        (await server.platform.archive!.webhooks.attempts(id, 99)).length;
      receiver.answer = () => 500;
      const eventId = await raise(server, 'a:1', 'x');
      for (const [failures, plannedMs] of SCHEDULE_MS.entries()) {
        await expect.poll(attemptCount).toBe(failures + 1);
        const waitMs = (await nextDueAt(server, id)) - clock.now();
        expect(waitMs).toBeGreaterThanOrEqual(plannedMs);
        expect(waitMs).toBeLessThanOrEqual(1.1 * plannedMs);
        clock.advance(waitMs);
      }
      await expect.poll(status).toMatchObject({ waiting: 0 });
      expect((await read()).problem).toMatch(
        /answered 500\. 1 message was dropped after the last retry/,
      );
      expect(receiver.ids).toEqual(Array(8).fill(eventId));
      expect(new Set(receiver.deliveries.map(({ body }) => body)).size).toBe(1);
      await expect
        .poll(() => metricOf(server, 'failing_seconds'))
        .toBe((clock.now() - startedAt) / 1000);
      expect(await metricOf(server, 'attempts_total')).toBe(8);
      // The last attempt came over a day after the rotation.
      expect(verify(receiver.deliveries[6]!, secret).data.id).toBe(eventId);
      expect(verify(receiver.deliveries[7]!, newer).data.id).toBe(eventId);
      expect(() => verify(receiver.deliveries[7]!, secret)).toThrow(/signature/);

      // Retry-After holds back the whole queue, which then overflows.
      receiver.answer = (_, response) => response.writeHead(429, { 'retry-after': '600' }).end();
      await raise(server, 'a:1', 'throttled');
      await expect.poll(attemptCount).toBe(9);
      const at = clock.now();
      await server.services.a!.ingest.events(
        Array.from({ length: 349 }, (_, n) => anEvent(`e${n}`, { occurredAt: at + n + 1 })),
      );
      const { waiting, problem } = await read();
      const [, from, to] =
        /50 messages were dropped because the queue was full: .*? from (\S+) to (\S+)\./.exec(
          problem,
        )!;
      expect([waiting, Date.parse(from!), Date.parse(to!)]).toEqual([300, at, at + 49]);
      expect((await server.error(REPLAY, { id, from, to })).message).toContain('room for 0');
      await expect.poll(() => metricOf(server, 'missed_messages')).toBe(51);
      expect(await metricOf(server, 'waiting_messages')).toBe(300);
      expect(receiver.deliveries).toHaveLength(9);

      receiver.answer = () => 200;
      clock.advance(10 * MINUTE_MS);
      await expect.poll(status).toMatchObject({ waiting: 0 });
      expect(await server.query(REPLAY, { id, from, to })).toEqual({ replayWebhooks: 50 });
      await expect.poll(status).toMatchObject({ waiting: 0 });
      expect(new Set(receiver.ids).size).toBe(351);
      expect((await read()).problem).toMatch(
        /^1 message was dropped after the last retry[^.]*(\.\d+Z[^.]*)*\.$/,
      );
      await save({ forgetMissed: true });
      expect((await read()).problem).toBeNull();
    },
  );

  test('an answer is bounded in size and time, and no redirect is followed', async () => {
    const server = await start({
      clock: new ManualClock(),
      outgoingWebhooks: { timeoutSeconds: 4 },
    });
    const elsewhere = await closing(Receiver.start());
    const cases: [Receiver['answer'], number | null, string | null][] = [
      [
        (_, response) => response.writeHead(307, { location: elsewhere.url }).end(),
        307,
        'not followed',
      ],
      [() => {}, null, 'did not answer within 4 s'],
      [(_, response) => response.destroy(), null, 'ended without an answer'],
      [(_, { socket }) => socket!.end('SSH-2.0\r\n'), null, 'not valid HTTP'],
      [
        (_, response) => response.writeHead(101, { connection: 'upgrade', upgrade: 'x' }).end(),
        null,
        'without an answer',
      ],
      [(_, response) => response.writeHead(200).write('x'.repeat(1e6)), 200, null],
      [(_, response) => response.writeHead(200).write('x'), 200, null],
    ];
    const endpoints = [];
    for (const [answer] of cases) {
      endpoints.push(await anEndpoint(server));
      endpoints.at(-1)!.receiver.answer = answer;
    }
    await raise(server, 'a:1', 'x');
    const attempts = async () =>
      (await server.query(LIST)).webhookEndpoints.map((each: Json) => each.attempts);
    await expect
      .poll(attempts, { interval: 200 })
      .toMatchObject(
        cases.map(([, status, words]) => [
          { status, problem: words && expect.stringContaining(words) },
        ]),
      );
    expect(elsewhere.connections).toBe(0);
  });

  // Every address here is a loopback one, and so is all that `localhost` could ever resolve to.
  test('an address that is not allowed is refused when it is saved, and at each connection', async () => {
    const server = await start({ outgoingWebhooks: { allowedNetworks: ['127.0.0.2/32'] } });
    let addresses = ['127.0.0.2'];
    const resolver = vi
      .spyOn(dns.promises, 'lookup')
      .mockImplementation(
        async () =>
          addresses.map((address) => ({ address, family: address.includes(':') ? 6 : 4 })) as never,
      );
    onTestFinished(() => resolver.mockRestore());
    const { receiver, save, read } = await anEndpoint(server, {
      url: ({ port }: Receiver) => `http://localhost:${port}/`,
    });

    addresses = ['127.0.0.1', '::1', '::ffff:127.0.0.1'];
    const hosts = [
      'localhost',
      '127.0.0.1',
      '127.1',
      '2130706433',
      '0x7f.1',
      '[::1]',
      '[::ffff:127.0.0.1]',
    ];
    const refusal = expect.stringContaining('outgoingWebhooks.allowedNetworks');
    for (const host of hosts) {
      const error = await server.error(SAVE, {
        input: { url: `http://${host}:${receiver.port}/` },
      });
      expect(error, host).toMatchObject({ code: 'BAD_USER_INPUT', message: refusal });
    }
    await raise(server, 'a:1', 'x');
    await expect
      .poll(async () => (await read()).attempts[0])
      .toMatchObject({ status: null, problem: refusal });
    expect(receiver.connections).toBe(0);
    expect((await save({ enabled: false })).endpoint.enabled).toBe(false);
  });

  test('over HTTPS only a trusted certificate for the right name is sent anything', async () => {
    const server = await start({ clock: new ManualClock() });
    const [right, misnamed, untrusted] = ['IP:127.0.0.1', 'DNS:other.invalid', 'IP:127.0.0.1'].map(
      certificateFor,
    );
    const trusted = tls.getCACertificates();
    onTestFinished(() => tls.setDefaultCACertificates(trusted));
    tls.setDefaultCACertificates([right!.cert, misnamed!.cert]);
    const receiver = await closing(Receiver.start());
    const secrets: string[] = [];
    for (const certificate of [right!, misnamed!, untrusted!]) {
      const { account: input } = await behindTls({ url: receiver.url }, certificate);
      secrets.push((await server.query(SAVE, { input })).saveWebhookEndpoint.secret);
    }
    const id = await raise(server, 'a:1', 'x');
    const refused = [{ status: null, problem: expect.stringContaining('TLS certificate') }];
    await expect
      .poll(async () => (await server.query(LIST)).webhookEndpoints.map((e: Json) => e.attempts))
      .toMatchObject([[{ status: 204 }], refused, refused]);
    expect(receiver.deliveries.map((each) => verify(each, secrets[0]!).data.id)).toEqual([id]);
  });

  test('an emptied Redis loses no message and repeats none, and a gap ends `reviewUpdates`', async (context) => {
    const { url: redis } = await startRedisServer(context);
    const server = await start({ redis, archive: { database: 'embedded', backfillDays: 0 } });
    const { store } = server.platform;
    const { receiver, save, read } = await anEndpoint(server);
    const sent = await raise(server, 'a:1', 'sent');
    await expect.poll(read).toMatchObject({ waiting: 0 });
    receiver.answer = () => 410;
    const waited = await raise(server, 'a:1', 'waited');
    await expect.poll(read).toMatchObject({ enabled: false, attempts: { length: 2 } });

    await store.run((client) => client.flushall());
    receiver.answer = () => 200;
    await expect.poll(() => save({ enabled: true })).toBeDefined();
    for (const key of ['sent', 'new']) {
      await expect.poll(() => raise(server, 'a:1', key)).toBeDefined();
    }
    await expect.poll(read).toMatchObject({ waiting: 0, problem: null });
    const ids = receiver.deliveries.map(({ data }) => data.id);
    expect(new Set(ids.slice(2))).toEqual(new Set([waited, 'a:1:new']));
    expect(ids[0]).toBe(sent);

    const updates = await server.subscribe('subscription { reviewUpdates { id } }');
    await store.run((client) => client.call('CLIENT', 'KILL', 'TYPE', 'pubsub'));
    await expect.poll(() => updates.errors[0]?.extensions.code).toBe('STORE_UNAVAILABLE');
  });

  test('the queue outlasts a restart, a change of `secret`, and one of the allowed networks', async () => {
    const [folder, clock] = [temporaryFolder(), new ManualClock()];
    const [second, third] = ['2', '3'].map((digit) => TEST_SECRET + digit);
    let server = await start({ folder, clock });
    const { id, receiver, secret, readAs, save } = await anEndpoint(server, {
      url: ({ port }: Receiver) => `http://localhost:${port}/`,
    });
    async function restart(keys: object) {
      await server.close();
      clock.advance(HOUR_MS);
      server = await start({ folder, clock, ...keys });
    }
    const newest = async () => (await readAs(server)).attempts[0]?.problem;
    receiver.answer = () => 503;
    await raise(server, 'a:1', 'x');
    await expect.poll(newest).toContain('503');

    const outgoingWebhooks = { allowedNetworks: [] };
    await restart({ secret: second, previousSecrets: [TEST_SECRET], outgoingWebhooks });
    await expect.poll(newest).toContain('no public address');
    expect(receiver.deliveries).toHaveLength(1);

    receiver.answer = () => 200;
    await restart({ secret: second });
    // Of what only a vendor's history gives, the endpoint gets what happened since it was enabled.
    const found = [clock.now(), clock.now() - DAY_MS].map((occurredAt, n) =>
      identify({ id: 'a', vendor: 'ZENITEL' }, anEvent(`history${n}`, { occurredAt })),
    );
    await server.platform.archive!.events.put(found);
    await expect.poll(() => readAs(server)).toMatchObject({ waiting: 0, problem: null });
    expect(receiver.ids).toEqual(['a:1:history0', 'a:1:x', 'a:1:x']);
    expect(verify(receiver.deliveries.at(-1)!, secret).data.deviceName).toBe('Device 1');

    await restart({ secret: third });
    expect((await readAs(server)).problem).toContain('previousSecrets');
    const { secret: newer } = await save({ url: receiver.url }, server);
    await server.query(REPLAY, { id, ...between(clock.now() - HOUR_MS, clock.now()) });
    await expect.poll(() => receiver.deliveries).toHaveLength(4);
    expect(verify(receiver.deliveries[3]!, newer).data.id).toBe('a:1:history0');
  });

  test('bad input is refused with its cause, and never repeats the URL', async () => {
    const server = await start();
    const { url, port } = await closing(Receiver.start());
    for (const [input, words] of [
      [{ url: 'hunter2' }, 'starts with https://'],
      [{ url: `ftp://a:hunter2@127.0.0.1:${port}/` }, 'starts with https://'],
      [{ url: `http://a:hunter2%@127.0.0.1:${port}/` }, '%25'],
      [{ url: `${url}?hunter2=${'x'.repeat(2000)}` }, 'at most 2000'],
      [{ url: `${url}hunter2?key=***` }, 'give it whole'],
      [{ url, filter: { within: { south: 95, north: 96, west: 0, east: 1 } } }, 'south'],
    ] as const) {
      const message = expect.stringContaining(words);
      expect(await server.error(SAVE, { input })).toMatchObject({
        code: 'BAD_USER_INPUT',
        message,
      });
    }
    expect([...server.replies, ...server.logs].join()).not.toContain('hunter2');

    const saves = Array.from(
      { length: 101 },
      (_, n) => `e${n}: saveWebhookEndpoint(input: $input) { secret }`,
    );
    const error = await server.error(
      `mutation ($input: WebhookEndpointInput!) { ${saves.join(' ')} }`,
      {
        input: { url },
      },
    );
    expect(error.message).toContain('at most 100');
    expect((await server.query('{ webhookEndpoints { id } }')).webhookEndpoints).toHaveLength(100);
  });
}
