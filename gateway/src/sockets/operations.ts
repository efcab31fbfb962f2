import { randomUUID } from 'node:crypto';
import type { Platform } from '@sightline/platform';
import { OperationTypeNode, type GraphQLError } from 'graphql';
import type { SubscribePayload } from 'graphql-ws';
import type { Graph } from '../graph/graph.ts';
import { RequestError } from '../http/request-error.ts';
import type { SocketSession } from './admission.ts';
import type { FrameWriter } from './frame-writer.ts';
import type { SubscriptionHub } from './hub.ts';
import { planSubscription } from './sharing-key.ts';
import type { Subscriber } from './subscriber.ts';

export interface OperationParts {
  platform: Platform;
  graph: Graph;
  hub: SubscriptionHub;
}

interface Operation {
  id: string;
  subscriber?: Subscriber;
}

/** `http` is only a hint for an HTTP response. */
function forSocket({
  message,
  locations,
  path,
  extensions: { http: _http, ...extensions },
}: GraphQLError): object {
  return { message, locations, path, extensions };
}

/**
 * The open operations of one socket. A client may use an id again as soon as it has sent `complete`.
 * graphql-ws would then mix up the new operation with the one that is still ending.
 */
export class SocketOperations {
  readonly #parts: OperationParts;
  readonly #writer: FrameWriter;
  readonly #session: SocketSession;
  readonly #open = new Map<string, Operation>();

  constructor(parts: OperationParts, writer: FrameWriter, session: SocketSession) {
    this.#parts = parts;
    this.#writer = writer;
    this.#session = session;
  }

  has(id: string): boolean {
    return this.#open.has(id);
  }

  async start(id: string, params: SubscribePayload): Promise<void> {
    const operation = { id };
    this.#open.set(id, operation);
    try {
      await this.#run(operation, params);
    } catch (error) {
      this.#end(operation, [RequestError.from(error).toGraphQLError()]);
    }
  }

  /** The client hears no more of it. A query or mutation still runs to its end. */
  stop(id: string): void {
    const operation = this.#open.get(id);
    this.#open.delete(id);
    operation?.subscriber?.finish();
  }

  stopAll(): void {
    for (const id of this.#open.keys()) this.stop(id);
  }

  async #run(operation: Operation, params: SubscribePayload): Promise<void> {
    const { graph } = this.#parts;
    const { caller } = this.#session;
    const release = await this.#session.begin(operation.id, params);
    try {
      const admitted = graph.admit(params);
      if ('errors' in admitted) return this.#end(operation, admitted.errors);

      const context = { caller, requestId: randomUUID() };
      if (admitted.operation.kind === OperationTypeNode.SUBSCRIPTION) {
        const plan = planSubscription(admitted, caller);
        return this.#subscribe(operation, { admitted, plan, context }, release);
      }
      // A client that subscribes and then acts must not miss what its action causes.
      await this.#writer.listening;
      this.#send(operation, 'next', await graph.run(admitted, context));
      this.#end(operation);
    } finally {
      if (!operation.subscriber) release();
    }
  }

  /** The hub writes the events itself. */
  #subscribe(
    operation: Operation,
    wanted: Pick<Subscriber, 'admitted' | 'plan' | 'context'>,
    release: () => void,
  ): void {
    if (!this.#isOpen(operation)) return;
    const { platform, hub } = this.#parts;
    let hasFinished = false;
    const subscriber: Subscriber = {
      ...wanted,
      writer: this.#writer,
      messageStart: Buffer.from(`{"id":${JSON.stringify(operation.id)},"type":"next","payload":`),
      leave: undefined,
      finish: () => {
        if (hasFinished) return;
        hasFinished = true;
        platform.metrics.subscribers.dec();
        subscriber.leave?.();
        release();
        this.#end(operation);
      },
    };
    operation.subscriber = subscriber;
    platform.metrics.subscribers.inc();
    hub.serve(subscriber);
  }

  #end(operation: Operation, errors?: readonly GraphQLError[]): void {
    this.#send(operation, errors ? 'error' : 'complete', errors?.map(forSocket));
    if (this.#isOpen(operation)) this.#open.delete(operation.id);
  }

  #send(operation: Operation, type: 'next' | 'error' | 'complete', payload?: object): void {
    if (!this.#isOpen(operation)) return;
    this.#writer.send(JSON.stringify({ id: operation.id, type, payload }));
  }

  #isOpen(operation: Operation): boolean {
    return this.#open.get(operation.id) === operation;
  }
}
