import { once } from 'node:events';
import { WebSocket } from 'ws';
import type { Json } from './client.ts';

/** A graphql-ws connection that a test drives by hand, to misbehave or to stop reading. */
export async function openRawSocket(url: string) {
  const socket = new WebSocket(`${url.replace(/^http/, 'ws')}/graphql`, 'graphql-transport-ws');
  const messages: Json[] = [];
  socket.on('message', (data: Buffer) => messages.push(JSON.parse(data.toString())));
  await once(socket, 'open');
  const send = (message: object) => socket.send(JSON.stringify(message));
  return {
    socket,
    send,
    messages,
    payloads: () => messages.filter(({ type }) => type === 'next').map(({ payload }) => payload),
    async subscribe(query: string, variables?: object) {
      send({ type: 'connection_init' });
      await once(socket, 'message');
      send({ id: '1', type: 'subscribe', payload: { query, variables } });
    },
    close: () => socket.terminate(),
  };
}

/** The value of a metric without labels. */
export async function metric(url: string, name: string) {
  const text = await (await fetch(`${url}/metrics`)).text();
  return Number(new RegExp(`^sightline_${name} (\\S+)`, 'm').exec(text)?.[1]);
}
