import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { closing } from '@sightline/e2e/cleanup';
import { ManualClock } from '@sightline/e2e/manual-clock';
import { freePort, startRedisServer } from '@sightline/e2e/redis-server';
import { aDevice, startScripted } from '@sightline/e2e/scripted';
import { expect, test } from 'vitest';

const SEND =
  'mutation ($input: CommandInput!) { sendCommand(input: $input) { id state requestedBy } }';
const CLIP = 'mutation ($input: ClipInput!) { requestClip(input: $input) { id } }';
const CANCEL = 'mutation ($id: ID!) { cancelTask(id: $id) { state } }';
const MINUTE_CLIP = { deviceId: 'a:1', from: '2026-03-01T08:00:00Z', to: '2026-03-01T08:01:00Z' };

/** The vendor is one HTTP server that notes each action, and answers as the test says. */
async function start({
  answer = (response) => response.end(),
  port = 0,
  ...options
}: Record<string, ReturnType<typeof JSON.parse>> = {}) {
  const received: string[] = [];
  const vendor = createServer((request, response) => {
    received.push(request.url!.slice(1));
    answer(response);
  });
  await new Promise<void>((resolve) => vendor.listen(0, '127.0.0.1', resolve));
  await closing({ close: () => vendor.close().closeAllConnections() });
  const url = `http://127.0.0.1:${port || (vendor.address() as AddressInfo).port}`;

  const server = await startScripted({
    devices: {
      a: [
        aDevice('1', { commands: ['RESTART', 'CUT_FUEL', 'RESTORE_FUEL'], maxClipMs: 120_000 }),
        aDevice('2', { unsupported: { CLIPS: 'No storage.', COMMANDS: 'It only listens.' } }),
      ],
    },
    connect: ({ http }) => ({
      tasks: {
        async start({ action }) {
          await http.request({ operation: 'act', url: `${url}/${action}` });
          return action === 'CLIP'
            ? { state: 'RUNNING', handle: 'h', progress: 0.5, cancellable: true }
            : { state: 'SUCCEEDED' };
        },
        async cancel() {
          await http.request({ operation: 'cancel', url: `${url}/cancel` });
        },
      },
    }),
    ...options,
  });
  await server.connected();
  const send = async (input) =>
    (await server.query(SEND, { input: { deviceId: 'a:1', ...input } })).sendCommand.id;
  const task = async (id) =>
    (await server.query('query ($id: ID!) { task(id: $id) { state problem progress } }', { id }))
      .task;
  return { server, received, send, task };
}

test('twenty equal commands with one key reach the vendor once; the key takes no other input', async () => {
  const { server, received, send, task } = await start();
  const ids = await Promise.all(
    Array.from({ length: 20 }, () => send({ command: 'RESTART', idempotencyKey: 'k' })),
  );
  expect(new Set(ids).size).toBe(1);
  await expect.poll(() => task(ids[0])).toMatchObject({ state: 'SUCCEEDED' });
  expect(received).toEqual(['RESTART']);
  const input = { deviceId: 'a:1', command: 'RESTORE_FUEL', idempotencyKey: 'k' };
  expect(await server.error(SEND, { input })).toMatchObject({
    code: 'BAD_USER_INPUT',
    message: expect.stringContaining('other input'),
  });
});

test('what is refused leaves no task', async () => {
  const { server } = await start();
  await server.services.a!.ingest.position('1', {
    latitude: 1,
    longitude: 1,
    speedKph: 50,
    recordedAt: Date.now(),
  });
  const refusals = [
    [SEND, { deviceId: 'a:9', command: 'RESTART' }, 'NOT_FOUND', 'no device'],
    [SEND, { deviceId: 'a:1', command: 'WAKE_UP' }, 'UNSUPPORTED', 'It takes RESTART'],
    [SEND, { deviceId: 'a:2', command: 'RESTART' }, 'UNSUPPORTED', 'It only listens.'],
    [
      SEND,
      { deviceId: 'a:1', command: 'RESTART', channels: [4] },
      'BAD_USER_INPUT',
      'no channel 4',
    ],
    [SEND, { deviceId: 'a:1', command: 'CUT_FUEL' }, 'BAD_USER_INPUT', 'confirm'],
    [
      SEND,
      { deviceId: 'a:1', command: 'CUT_FUEL', confirm: true },
      'BAD_USER_INPUT',
      'evenIfMoving',
    ],
    [CLIP, { ...MINUTE_CLIP, deviceId: 'a:2' }, 'UNSUPPORTED', 'No storage.'],
    [CLIP, { ...MINUTE_CLIP, to: '2026-03-01T07:00:00Z' }, 'BAD_USER_INPUT', 'after'],
    [CLIP, { ...MINUTE_CLIP, to: '2026-03-01T09:00:00Z' }, 'BAD_USER_INPUT', '2 minutes'],
  ] as const;
  for (const [operation, input, code, words] of refusals) {
    expect(await server.error(operation, { input })).toMatchObject({
      code,
      message: expect.stringContaining(words),
    });
  }
  expect((await server.query('{ tasks { nodes { id } } }')).tasks.nodes).toEqual([]);
});

test('a device gets its commands in order, and the list pages them newest first', async () => {
  const { server, received, send } = await start();
  await server.services.a!.ingest.position('1', {
    latitude: 1,
    longitude: 1,
    speedKph: 50,
    recordedAt: Date.now(),
  });
  const commands = ['CUT_FUEL', 'RESTORE_FUEL', 'RESTART'];
  for (const command of commands) await send({ command, confirm: true, evenIfMoving: true });
  await expect.poll(() => received).toEqual(commands);

  const page = async (after?: string) =>
    (
      await server.query(
        'query ($after: String) { tasks(deviceId: "a:1", first: 2, after: $after) { nodes { action } pageInfo { endCursor } } }',
        { after },
      )
    ).tasks;
  const first = await page();
  expect(
    [...first.nodes, ...(await page(first.pageInfo.endCursor)).nodes].map(({ action }) => action),
  ).toEqual(commands.toReversed());
});

test('a command whose reply is lost is UNCONFIRMED, and is not sent again', async () => {
  const clock = new ManualClock();
  const { received, send, task } = await start({ clock, answer: (response) => response.destroy() });
  const id = await send({ command: 'RESTART' });
  await expect.poll(() => task(id)).toMatchObject({ state: 'UNCONFIRMED' });
  clock.advance(60_000);
  await send({ command: 'RESTORE_FUEL' });
  await expect.poll(() => received).toEqual(['RESTART', 'RESTORE_FUEL']);
});

test('a command that cannot be sent waits, can be cancelled, and else expires', async () => {
  const clock = new ManualClock();
  const { server, send, task } = await start({ clock, port: await freePort() });
  const [expiring, cancelled] = [
    await send({ command: 'RESTART' }),
    await send({ command: 'RESTORE_FUEL' }),
  ];
  await expect
    .poll(() => task(expiring))
    .toMatchObject({ state: 'QUEUED', problem: expect.stringContaining('refused') });
  expect((await server.query(CANCEL, { id: cancelled })).cancelTask.state).toBe('CANCELLED');
  await expect
    .poll(() => (clock.advance(121_000), task(expiring)))
    .toMatchObject({ state: 'FAILED', problem: expect.stringContaining('expired') });
});

test('a queued fuel cut is not sent once the vehicle has started to move', async () => {
  const clock = new ManualClock();
  const { server, received, send, task } = await start({ clock });
  await server.services.a!.budget.pause(30_000);
  const id = await send({ command: 'CUT_FUEL', confirm: true });
  await expect
    .poll(() => task(id))
    .toMatchObject({ state: 'QUEUED', problem: expect.stringContaining('slow down') });
  await server.services.a!.ingest.position('1', {
    latitude: 1,
    longitude: 1,
    speedKph: 50,
    recordedAt: clock.now(),
  });
  await expect
    .poll(() => (clock.advance(1000), task(id)))
    .toMatchObject({ state: 'FAILED', problem: expect.stringContaining('moving') });
  expect(received).toEqual([]);
});

test('a running clip is cancelled at the vendor, and its subscription ends with it', async () => {
  const { server, received, task } = await start();
  const { id } = (await server.query(CLIP, { input: MINUTE_CLIP })).requestClip;
  await expect.poll(() => task(id)).toMatchObject({ state: 'RUNNING', progress: 0.5 });
  const updates = await server.subscribe(
    'subscription ($id: ID) { taskUpdates(id: $id) { state } }',
    { id },
  );
  expect((await server.query(CANCEL, { id })).cancelTask.state).toBe('CANCELLED');
  await expect.poll(() => updates.isComplete).toBe(true);
  expect([updates.items[0].state, updates.items.at(-1).state]).toEqual(['RUNNING', 'CANCELLED']);
  expect(received).toEqual(['CLIP', 'cancel']);
});

test('after a restart a queued task is sent, and one that was being sent is UNCONFIRMED', async (context) => {
  const { url: redis } = await startRedisServer(context);
  const before = await start({ redis, port: await freePort() });
  const [interrupted, queued] = [
    await before.send({ command: 'RESTART' }),
    await before.send({ command: 'RESTORE_FUEL' }),
  ];
  await expect
    .poll(() => before.task(interrupted))
    .toMatchObject({ state: 'QUEUED', problem: expect.any(String) });
  // This is what a crash between the claim and the vendor's answer leaves behind.
  await before.server.services.a!.tasks.change(interrupted, () => ({ state: 'RUNNING' }));
  await before.server.close();

  const after = await start({ redis });
  await expect.poll(() => after.task(queued)).toMatchObject({ state: 'SUCCEEDED' });
  expect(await after.task(interrupted)).toMatchObject({ state: 'UNCONFIRMED' });
  expect(after.received).toEqual(['RESTORE_FUEL']);
});

test("a command is the next call while forty clips wait, one of them the same device's", async () => {
  const clock = new ManualClock();
  const others = Array.from({ length: 39 }, (_, index) => aDevice(`van-${index}`));
  const devices = { a: [aDevice('1', { commands: ['RESTORE_FUEL'] }), ...others] };
  const { server, received, send, task } = await start({ clock, devices, budget: { gapMs: 1234 } });
  for (const { sourceId } of devices.a.toReversed()) {
    await server.query(CLIP, { input: { ...MINUTE_CLIP, deviceId: `a:${sourceId}` } });
  }
  const id = await send({ command: 'RESTORE_FUEL' });
  await expect.poll(() => task(id)).toMatchObject({ state: 'RUNNING' });
  // One more round trip to Redis, by which time the command waits for the budget.
  await task(id);
  for (let count = 1; count <= 40; count++) {
    await expect
      .poll(() => received.length === count && clock.waitsMs.includes(1234), { interval: 1 })
      .toBe(true);
    clock.advance(1234);
  }
  await expect.poll(() => received).toEqual(['CLIP', 'RESTORE_FUEL', ...Array(39).fill('CLIP')]);
});
