import { randomUUID } from 'node:crypto';
import type { Duplex } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import type { Caller, Platform } from '@sightline/core';
import { parse, type GraphQLError, type ExecutionArgs, type ExecutionResult } from 'graphql';
import { CloseCode, makeServer, type Context, type SubscribePayload } from 'graphql-ws';
import type { WebSocket } from 'ws';
import type { Graph } from '../graph/graph.ts';
import type { Outcome } from '../graph/results.ts';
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
  caller: Caller;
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
  session.extra.outlet.send(JSON.stringify({ id, type: 'error', payload: errors.map(forSocket) }));
  // Without this, graphql-ws would send `complete` behind the error.
  delete session.subscriptions[id];
}

/** The hub writes a subscription's events itself. graphql-ws gets this, which only tells it of the end. */
function subscribe(
  { platform, hub }: ConnectionParts,
  wanted: Omit<Subscriber, 'finish' | 'leave'>,
  refuse: (errors: readonly GraphQLError[]) => void,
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
      platform.metrics.subscribers.dec();
      subscriber.leave?.();
      if (errors) refuse(errors);
      resolve({ done: true, value: undefined });
    },
  };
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

async function operate(
  parts: ConnectionParts,
  session: Session,
  id: string,
  params: SubscribePayload,
): Promise<Outcome> {
  const { outlet, caller } = session.extra;
  const visit = { caller, requestId: randomUUID() };
  const plan = planSubscription(params, caller);
  if (plan) {
    const messageStart = `{"id":${JSON.stringify(id)},"type":"next","payload":`;
    return subscribe(parts, { params, plan, visit, outlet, messageStart }, (errors) =>
      sendRefusal(session, id, errors),
    );
  }
  // A client that subscribes and then acts must not miss what its action causes. The pause lets a
  // subscription from the same packet reach the hub first.
  await setImmediate();
  await outlet.listening;
  const result = (await parts.graph.run(params, visit)) as ExecutionResult;
  if (result.data === undefined && result.errors && id in session.subscriptions)
    sendRefusal(session, id, result.errors);
  return result;
}

/** Returns the function that speaks graphql-ws on a socket that has been accepted. */
export function createProtocol(
  parts: ConnectionParts,
): (socket: WebSocket, wire: Duplex, caller: Caller) => void {
  const server = makeServer<Record<string, unknown> | undefined, Client>({
    onSubscribe: (session, id, params) =>
      ({
        document: STAND_IN,
        contextValue: () => operate(parts, session, id, params),
      }) as ExecutionArgs,
    execute: ({ contextValue }) => (contextValue as () => Promise<Outcome>)(),
  });

  return (socket, wire, caller) => {
    const outlet = new Outlet(socket, wire);
    function receive(handle: (message: string) => Promise<void>, data: Buffer): void {
      // It keeps asking, and reads no answers.
      if (outlet.unsentBytes > MOST_UNREAD_BYTES) return socket.terminate();
      handle(data.toString()).catch((error: unknown) => {
        parts.platform.logger.warn({ error }, 'A WebSocket message could not be handled');
        socket.close(CloseCode.InternalServerError, 'The message could not be handled');
      });
    }
    const onClosed = server.opened(
      {
        protocol: socket.protocol,
        send: (message) => outlet.send(message),
        // A close frame has room for 123 bytes, and a reason can quote the client.
        close: (code, reason = '') =>
          socket.close(code, Buffer.byteLength(reason) > 123 ? '' : reason),
        onMessage: (handle) => void socket.on('message', (data: Buffer) => receive(handle, data)),
      },
      { outlet, caller },
    );
    socket.once('close', (code, reason) => void onClosed(code, reason.toString()));
  };
}
