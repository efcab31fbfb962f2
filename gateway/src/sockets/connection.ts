import { randomUUID } from 'node:crypto';
import type { Duplex } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import type { Platform } from '@sightline/core';
import { parse, type GraphQLError, type ExecutionArgs, type ExecutionResult } from 'graphql';
import { makeServer, type Context, type SubscribePayload } from 'graphql-ws';
import type { WebSocket } from 'ws';
import type { Graph } from '../graph/graph.ts';
import type { Outcome } from '../graph/results.ts';
import { Refusal } from '../http/refusal.ts';
import type { Greet, Guest } from './admission.ts';
import { closeWithReason, SERVER_FAULT } from './close-codes.ts';
import type { SubscriptionHub } from './hub.ts';
import { Outlet } from './outlet.ts';
import { planSubscription } from './sharing-key.ts';
import type { Subscriber } from './subscriber.ts';

export interface ConnectionParts {
  platform: Platform;
  graph: Graph;
  hub: SubscriptionHub;
}

interface Client {
  outlet: Outlet;
  greet(payload: Record<string, unknown> | undefined): Promise<Guest | null>;
  /** Known once `connection_init` has been accepted. */
  guest: Guest | null;
  /** graphql-ws loses track of a subscription whose id is used again while it starts. */
  subscribers: Set<Subscriber>;
}

type Session = Context<Record<string, unknown> | undefined, Client>;

// graphql-ws wants a document to tell queries from subscriptions. Here both take one path.
const STAND_IN = parse('{ __typename }');
const MOST_UNREAD_BYTES = 16 * 1024 * 1024;

/** `http` is only a hint for an HTTP response. */
function forSocket({
  message,
  locations,
  path,
  extensions: { http: _http, ...extensions },
}: GraphQLError): object {
  return { message, locations, path, extensions };
}

function sendRefusal(session: Session, id: string, errors: readonly GraphQLError[]): void {
  if (!(id in session.subscriptions)) return;
  session.extra.outlet.send(JSON.stringify({ id, type: 'error', payload: errors.map(forSocket) }));
  // Without this, graphql-ws would send `complete` behind the error.
  delete session.subscriptions[id];
}

/** The hub writes a subscription's events itself. graphql-ws gets this, which only tells it of the end. */
function subscribe(
  { platform, hub }: ConnectionParts,
  { subscribers }: Client,
  wanted: Omit<Subscriber, 'finish' | 'leave'>,
  onFinish: (errors: readonly GraphQLError[] | undefined) => void,
): Outcome {
  let resolve: (end: IteratorResult<ExecutionResult>) => void;
  const ended = new Promise<IteratorResult<ExecutionResult>>((settle) => (resolve = settle));
  let isOpen = true;
  const subscriber: Subscriber = {
    ...wanted,
    leave: undefined,
    finish(errors) {
      if (!isOpen) return;
      isOpen = false;
      subscribers.delete(subscriber);
      platform.metrics.subscribers.dec();
      subscriber.leave?.();
      onFinish(errors);
      resolve({ done: true, value: undefined });
    },
  };
  subscribers.add(subscriber);
  platform.metrics.subscribers.inc();

  const iterator: AsyncIterableIterator<ExecutionResult> = {
    next() {
      if (isOpen) hub.serve(subscriber);
      return ended;
    },
    return() {
      subscriber.finish();
      return ended;
    },
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}

async function start(
  parts: ConnectionParts,
  session: Session,
  id: string,
  params: SubscribePayload,
  guest: Guest,
): Promise<Outcome> {
  const { outlet } = session.extra;
  const end = await guest.begin(id, params);
  function onFinish(errors: readonly GraphQLError[] | undefined): void {
    end();
    if (errors) sendRefusal(session, id, errors);
  }
  // Everything after this check may trust the size and depth of the operation.
  const problems = parts.graph.check(params);
  if (problems) {
    onFinish(problems);
    return {};
  }

  const visit = { caller: guest.caller, requestId: randomUUID() };
  const plan = planSubscription(params, guest.caller);
  if (plan) {
    const messageStart = Buffer.from(`{"id":${JSON.stringify(id)},"type":"next","payload":`);
    return subscribe(parts, session.extra, { params, plan, visit, outlet, messageStart }, onFinish);
  }
  // A client that subscribes and then acts must not miss what its action causes. The pause lets a
  // subscription from the same packet reach the hub first.
  await setImmediate();
  await outlet.listening;
  const result = (await parts.graph.run(params, visit).finally(end)) as ExecutionResult;
  if (result.data === undefined) onFinish(result.errors);
  return result;
}

async function operate(
  parts: ConnectionParts,
  session: Session,
  id: string,
  params: SubscribePayload,
): Promise<Outcome> {
  const { guest } = session.extra;
  if (!guest) throw new Error('An operation came before connection_init was accepted.');
  try {
    return await start(parts, session, id, params, guest);
  } catch (error) {
    sendRefusal(session, id, [Refusal.from(error).toGraphQLError()]);
    return {};
  }
}

/** Returns the function that speaks graphql-ws on a socket that has been accepted. */
export function createProtocol(
  parts: ConnectionParts,
): (socket: WebSocket, wire: Duplex, greet: Greet) => void {
  const server = makeServer<Record<string, unknown> | undefined, Client>({
    async onConnect({ extra: client, connectionParams }) {
      client.guest = await client.greet(connectionParams);
      return client.guest !== null;
    },
    onSubscribe: (session, id, params) =>
      ({
        document: STAND_IN,
        contextValue: () => operate(parts, session, id, params),
      }) as ExecutionArgs,
    execute: ({ contextValue }) => (contextValue as () => Promise<Outcome>)(),
  });

  return (socket, wire, greet) => {
    const outlet = new Outlet(socket, wire);
    const subscribers = new Set<Subscriber>();
    function receive(handle: (message: string) => Promise<void>, data: Buffer): void {
      if (socket.readyState !== socket.OPEN) return;
      // It keeps asking, and reads no answers.
      if (outlet.unsentBytes > MOST_UNREAD_BYTES) return socket.terminate();
      handle(data.toString()).catch((error: unknown) => {
        parts.platform.logger.warn({ error }, 'A WebSocket message could not be handled');
        socket.close(SERVER_FAULT, 'The message could not be handled');
      });
    }
    const onClosed = server.opened(
      {
        protocol: socket.protocol,
        send: (message) => outlet.send(message),
        close: (code, reason) => closeWithReason(socket, code, reason),
        onMessage: (handle) => void socket.on('message', (data: Buffer) => receive(handle, data)),
      },
      { outlet, greet: (payload) => greet(socket, payload), guest: null, subscribers },
    );
    socket.once('close', (code, reason) => {
      void onClosed(code, reason.toString());
      for (const subscriber of subscribers) subscriber.finish();
    });
  };
}
