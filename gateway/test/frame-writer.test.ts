import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { setImmediate as flushed } from 'node:timers/promises';
import { closing } from '@sightline/e2e/cleanup';
import { expect, test } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { FrameWriter } from '../src/sockets/frame-writer.ts';

async function connect(server: WebSocketServer) {
  const client = new WebSocket(`ws://127.0.0.1:${(server.address() as AddressInfo).port}`);
  await closing({ close: () => client.terminate() });
  const received: string[] = [];
  client.on('message', (data: Buffer) => received.push(data.toString()));
  const [[socket, request]] = await Promise.all([once(server, 'connection'), once(client, 'open')]);
  return { client, received, writer: new FrameWriter(socket, request.socket) };
}

test("a write that has to wait is not overwritten by another socket's", async () => {
  const server = await closing(new WebSocketServer({ host: '127.0.0.1', port: 0 }));
  await once(server, 'listening');
  const [slow, quick] = [await connect(server), await connect(server)];
  const [forSlow, forQuick] = ['s'.repeat(50_000), 'q'.repeat(50_000)];

  slow.client.pause();
  let count = 0;
  while (!slow.writer.isCongested) {
    slow.writer.send(forSlow);
    quick.writer.send(forQuick);
    count += 1;
    await flushed();
  }
  slow.client.resume();

  await expect.poll(() => [slow.received.length, quick.received.length]).toEqual([count, count]);
  expect(slow.received.every((message) => message === forSlow)).toBe(true);
  expect(quick.received.every((message) => message === forQuick)).toBe(true);
});

test('sockets that are sent the same ends each get their own starts', async () => {
  const server = await closing(new WebSocketServer({ host: '127.0.0.1', port: 0 }));
  await once(server, 'listening');
  const [short, long, other] = ['x', 'y'.repeat(300), 'z'].map((text) => Buffer.from(text));
  const plans = [
    ['aa', [short, long]],
    ['bb', [short, long]],
    ['ccc', [short, long]],
    ['ddd', [other, long]],
    ['eee', [other]],
    ['fff', [other, short]],
  ] as const;
  const sockets = [];
  for (const [start, ends] of plans) sockets.push({ start, ends, ...(await connect(server)) });

  for (const { writer, start, ends } of sockets) {
    for (const end of ends) writer.sendHalves(Buffer.from(start), end);
  }
  for (const { received, start, ends } of sockets) {
    await expect.poll(() => received).toEqual(ends.map((end) => start + end.toString()));
  }
});

test('many sockets get every message in order, whenever their writes come, and the last before a close', async () => {
  const server = await closing(new WebSocketServer({ host: '127.0.0.1', port: 0 }));
  await once(server, 'listening');
  const clients: Awaited<ReturnType<typeof connect>>[] = [];
  while (clients.length < 40) clients.push(await connect(server));
  const messages = Array.from({ length: 200 }, (_, index) => `message ${index}`);

  for (const message of messages) {
    await flushed();
    for (const { writer } of clients) writer.send(message);
  }
  FrameWriter.flushAll();
  for (const socket of server.clients) socket.close();

  await Promise.all(clients.map(({ client }) => once(client, 'close')));
  expect(clients.map(({ received }) => received)).toEqual(clients.map(() => messages));
});
