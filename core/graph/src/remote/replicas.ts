import type { IncomingMessage } from 'node:http';
import { failedBeforeSending } from '@sightline/base';
import { STARTING_HEADER } from '@sightline/platform';
import { isTimeout, Replica, type ReplicaRequest } from './replica.ts';

export interface RoutedRequest extends ReplicaRequest {
  /** It may be sent to a second replica even if the first may have got it. */
  isRepeatable: boolean;
  /** Requests with one number go to one replica while that is up. Default: each in turn. */
  affinity?: number;
}

/** The addresses of one subgraph. A request moves on to the next when one fails. */
export class Replicas {
  readonly #replicas: Replica[];
  #turn = 0;

  constructor(urls: string[]) {
    this.#replicas = urls.map((url) => new Replica(url, { isWatched: urls.length > 1 }));
  }

  async request(request: RoutedRequest): Promise<IncomingMessage> {
    let failure: unknown;
    for (const replica of this.#inOrderOfTrying(request.affinity ?? this.#turn++)) {
      try {
        const response = await replica.send(request);
        if (!response.headers[STARTING_HEADER]) return response;
        response.resume();
        failure = new Error('It is still starting.');
      } catch (error) {
        if (request.signal?.aborted) throw error;
        failure = error;
        const mayTryNext =
          failedBeforeSending(error) || (request.isRepeatable && !isTimeout(error));
        if (!mayTryNext) break;
      }
    }
    throw failure;
  }

  close(): void {
    for (const replica of this.#replicas) replica.close();
  }

  #inOrderOfTrying(turn: number): Replica[] {
    const start = turn % this.#replicas.length;
    const inTurn = [...this.#replicas.slice(start), ...this.#replicas.slice(0, start)];
    // One name may stand for many replicas, so even a single address gets a second try.
    return inTurn.length === 1
      ? [...inTurn, ...inTurn]
      : inTurn.sort((a, b) => Number(b.isAlive) - Number(a.isAlive));
  }
}
