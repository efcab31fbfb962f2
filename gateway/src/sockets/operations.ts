import { randomUUID } from 'node:crypto';
import { joiningTrace } from '@sightline/base';
import type { Platform } from '@sightline/platform';
import { OperationTypeNode, type GraphQLError } from 'graphql';
import type { SubscribePayload } from 'graphql-ws';
import type { Graph } from '../graph/graph.ts';
import { RequestError } from '../http/request-error.ts';
import type { SubscriptionHub } from '../subscriptions/hub.ts';
import type { SocketSession } from './admission.ts';
import type { FrameWriter } from './frame-writer.ts';

export interface OperationParts {
  platform: Platform;
  graph: Graph;
  hub: SubscriptionHub;
}

interface Operation {
  id: string;
  /** Only for a subscription. */
  unsubscribe?: () => void;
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
      await joiningTrace(params.extensions, () => this.#run(operation, params));
    } catch (error) {
      this.#end(operation, [RequestError.from(error).toGraphQLError()]);
    }
  }

  /** The client hears no more of it. A query or mutation still runs to its end. */
  stop(id: string): void {
    const operation = this.#open.get(id);
    this.#open.delete(id);
    operation?.unsubscribe?.();
  }

  stopAll(): void {
    for (const id of this.#open.keys()) this.stop(id);
  }

  async #run(operation: Operation, params: SubscribePayload): Promise<void> {
    const { graph, hub } = this.#parts;
    const { caller } = this.#session;
    const release = await this.#session.begin(operation.id, params);
    try {
      const admitted = graph.admit(params);
      if ('errors' in admitted) return this.#end(operation, admitted.errors);

      const context = { caller, requestId: randomUUID() };
      if (admitted.operation.kind === OperationTypeNode.SUBSCRIPTION) {
        if (!this.#isOpen(operation)) return;
        // The hub writes the events itself.
        const start = `{"id":${JSON.stringify(operation.id)},"type":"next","payload":`;
        const wanted = {
          admitted,
          context,
          writer: this.#writer,
          messageStart: Buffer.from(start),
        };
        operation.unsubscribe = hub.subscribe(wanted, () => {
          release();
          this.#end(operation);
        });
        return;
      }
      // A client that subscribes and then acts must not miss what its action causes.
      await this.#writer.listening;
      this.#send(operation, 'next', await graph.run(admitted, context));
      this.#end(operation);
    } finally {
      if (!operation.unsubscribe) release();
    }
  }

  #end(operation: Operation, errors?: readonly GraphQLError[]): void {
    this.#send(operation, errors ? 'error' : 'complete', errors);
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
