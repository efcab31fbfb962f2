import type { ServerResponse } from 'node:http';
import type { Logger } from '@sightline/base';
import type { ExecutionResult } from 'graphql';
import type { Admitted, OperationParams } from '../graph/operations/documents.ts';
import type { RequestContext } from '../graph/request-context.ts';
import { RequestError } from '../http/request-error.ts';
import type { RequestGuard, Session } from '../http/request-guard.ts';
import type { SubscriptionHub } from '../subscriptions/hub.ts';
import { messageEndOf } from '../subscriptions/messages.ts';
import { EVENT_START, EventWriter } from './event-writer.ts';

const PING_EVERY_MS = 15_000;
const STOPPING = 'The server is stopping';

export interface StreamRequest {
  params: OperationParams;
  admitted: Admitted;
  context: RequestContext;
  session: Session;
}

/** For a query, a mutation or a refusal. */
export function sendOneEvent(response: ServerResponse, result: ExecutionResult): void {
  const writer = new EventWriter(response);
  writer.sendHalves(EVENT_START, messageEndOf(result));
  writer.complete();
}

/** Subscriptions over Server-Sent Events, one to a response. Each counts as a socket with one operation. */
export class SseServer {
  readonly #hub: SubscriptionHub;
  readonly #guard: RequestGuard;
  readonly #logger: Logger;
  readonly #writers = new Set<EventWriter>();
  readonly #heartbeat = setInterval(() => {
    for (const writer of this.#writers) writer.ping();
  }, PING_EVERY_MS).unref();
  #isClosed = false;

  constructor(hub: SubscriptionHub, guard: RequestGuard, logger: Logger) {
    this.#hub = hub;
    this.#guard = guard;
    this.#logger = logger;
  }

  /** Throws a `RequestError` past a limit. */
  serve(response: ServerResponse, { params, admitted, context, session }: StreamRequest): void {
    // The client has left while its token was checked, so no `close` would free its places.
    if (response.destroyed) return;
    if (this.#isClosed) return new EventWriter(response).closeForReconnect(STOPPING);
    const atClose = (release: () => void): void => void response.once('close', release);
    if (session.token) {
      atClose(this.#guard.takeConnection(context.caller));
      atClose(this.#guard.takeOperation(context.caller, params));
    }

    const writer = new EventWriter(response);
    this.#writers.add(writer);
    atClose(() => this.#writers.delete(writer));
    const wanted = { admitted, context, writer, messageStart: EVENT_START };
    atClose(this.#hub.subscribe(wanted, () => writer.complete()));
    // A client that acts once it has the headers must not miss what its action causes.
    void writer.listening.then(() => writer.ping());

    const { token } = session;
    if (!token || !this.#guard.access) return;
    atClose(
      this.#guard.access.verifier.watch(token.text, token.verified, (reason) =>
        writer.closeForReconnect(RequestError.fromAny(reason, this.#logger).message),
      ),
    );
  }

  close(): void {
    this.#isClosed = true;
    clearInterval(this.#heartbeat);
    for (const writer of this.#writers) writer.closeForReconnect(STOPPING);
  }
}
