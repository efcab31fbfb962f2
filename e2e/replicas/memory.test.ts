import { once } from 'node:events';
import { connect } from 'node:net';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { closing } from '../harness/cleanup.ts';
import { canRun, MODES } from '../harness/modes.ts';
import { metric, openRawSocket } from '../harness/raw-socket.ts';
import { aDevice, startScripted } from '../harness/scripted.ts';

setFlagsFromString('--expose-gc');
const collectGarbage: () => void = runInNewContext('gc');

const MB = 1024 * 1024;
const AT_ONCE = 50;
const POSITIONS = 'subscription { positions { device { raw } position { latitude } } }';
const SILENT = [
  'subscription ($id: ID!) { events(filter: { devices: { ids: [$id] } }) { cursor } }',
  'subscription ($id: ID!) { statusChanges(filter: { ids: [$id] }) { previous } }',
  'subscription { tripUpdates { trip { id } } }',
  'subscription { taskUpdates { id } }',
];

/** Server and clients share this process, so the figure holds both. */
function memoryInUse() {
  collectGarbage();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const fix = (step: number) => ({ latitude: step / 100, longitude: 1, recordedAt: 1e12 + step });

/** Each client gets one step further into the protocol before it disconnects. */
const CLIENT_SCRIPTS: ((url: string, index: number) => Promise<unknown>)[] = [
  async (url) => {
    const wire = connect(Number(new URL(url).port), '127.0.0.1');
    await once(wire, 'connect');
    wire.write('GET /graphql HTTP/1.1\r\nHost: localhost\r\nUpgrade: websocket\r\n', () =>
      wire.resetAndDestroy(),
    );
  },
  async (url) => {
    const client = await openRawSocket(url);
    client.send({ type: 'connection_init' });
    client.close();
  },
  async (url, index) => {
    const client = await openRawSocket(url);
    await client.subscribe(SILENT[index % SILENT.length]!, { id: `a:${index}` });
    client.close();
  },
  async (url, index) => {
    const client = await openRawSocket(url);
    await client.subscribe(SILENT[index % SILENT.length]!, { id: `a:${index}` });
    // A query is answered only once the subscription before it is listening.
    client.send({ id: '2', type: 'subscribe', payload: { query: '{ __typename }' } });
    const [reply] = await once(client.socket, 'message');
    expect(JSON.parse(reply.toString())).toMatchObject({ id: '2', type: 'next' });
    client.close();
  },
  async (url) => {
    const client = await openRawSocket(url);
    await client.subscribe(POSITIONS);
    await once(client.socket, 'message');
    client.send({ id: '1', type: 'complete' });
    client.socket.close();
  },
];

async function startWithCycles(mode) {
  const server = await (await startScripted({ mode })).connected();
  await server.services.a!.ingest.position('1', fix(1));
  const open = async () => [
    await metric(server.url, 'subscribers'),
    await metric(server.fleetUrl, 'listeners'),
  ];
  const probe = await server.subscribe(POSITIONS);
  expect(await open()).toEqual([1, 1]);
  probe.stop();

  let index = 0;
  return async (count: number) => {
    const end = index + count;
    const runClients = async () => {
      while (index < end) await CLIENT_SCRIPTS[++index % CLIENT_SCRIPTS.length]!(server.url, index);
    };
    await Promise.all(Array.from({ length: AT_ONCE }, runClients));
    await expect.poll(open).toEqual([0, 0]);
  };
}

test(
  '10,000 clients that come and go leave no listener, and the heap flat',
  { timeout: 180_000 },
  async () => {
    const cycle = await startWithCycles('one process');
    await cycle(2000);
    const warmedUp = memoryInUse();
    await cycle(8000);
    // Under 270 bytes for each client. One socket or subscription takes kilobytes.
    await expect.poll(() => memoryInUse() - warmedUp, { interval: 500 }).toBeLessThan(2 * MB);
  },
);

test.for(MODES.slice(1))(
  'in the mode %s, clients that come and go leave no listener',
  async (mode, { skip }) => {
    skip(!canRun(mode), 'redis-server is not installed');
    const cycle = await startWithCycles(mode);
    await cycle(200);
  },
);

test('a client that never reads costs bounded memory, and another gets every fix meanwhile', async () => {
  const server = await startScripted({
    devices: { a: [aDevice('1', { raw: 'x'.repeat(200_000) })] },
  });
  await server.connected();
  const { ingest } = server.services.a!;
  await ingest.position('1', fix(0));
  const [stalled, quick] = [
    await closing(openRawSocket(server.url)),
    await closing(openRawSocket(server.url)),
  ];
  for (const client of [stalled, quick]) {
    await client.subscribe(POSITIONS);
    await once(client.socket, 'message');
    client.socket.removeAllListeners('message');
  }
  stalled.socket.pause();

  // 60 MB are addressed to each.
  const before = memoryInUse();
  for (let step = 1; step <= 300; step++) {
    const [[message]] = await Promise.all([
      once(quick.socket, 'message'),
      ingest.position('1', fix(step)),
    ]);
    expect(JSON.parse(message.toString()).payload.data.positions.position.latitude).toBe(
      step / 100,
    );
  }
  expect(memoryInUse() - before).toBeLessThan(10 * MB);
  expect(await metric(server.url, 'subscribers')).toBe(2);
});
