import { createClient as createSseClient } from 'graphql-sse';
import { createClient, type ClientOptions } from 'graphql-ws';
import { WebSocket } from 'ws';

// Tests read answers as a JavaScript client would.
export type Json = ReturnType<typeof JSON.parse>;

export interface Answer {
  data?: Json;
  errors?: {
    message: string;
    locations?: { line: number; column: number }[];
    path?: (string | number)[];
    extensions: Json;
  }[];
}

export interface Subscription {
  /** The value of the root field in each event so far. */
  items: Json[];
  errors: NonNullable<Answer['errors']>;
  isComplete: boolean;
  stop(): void;
}

/**
 * A server interprets a query at first, and runs it compiled ever after. Most tests send a query
 * once, so they ask for the compiled form at once. The differential test covers both.
 */
const COMPILED = { compile: true };

/** What a frontend does: queries over HTTP, subscriptions over graphql-ws. */
export class ApiClient {
  readonly url: string;
  /** Every reply so far, as text, for tests that look for secrets. */
  readonly replies: string[] = [];
  readonly #headers: Record<string, string>;
  readonly #sockets: { dispose(): unknown }[] = [];

  constructor(url: string, token?: string) {
    this.url = url;
    this.#headers = token ? { authorization: `Bearer ${token}` } : {};
  }

  async request(query: string, variables?: object): Promise<Answer> {
    const response = await fetch(`${this.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...this.#headers },
      body: JSON.stringify({ query, variables, extensions: COMPILED }),
    });
    const text = await response.text();
    this.replies.push(text);
    return JSON.parse(text);
  }

  /** The data. Any error fails the test. */
  async query(query: string, variables?: object): Promise<Json> {
    const { data, errors } = await this.request(query, variables);
    if (errors) throw new Error(`The operation failed: ${JSON.stringify(errors)}`);
    return data;
  }

  /** The first error, as its message beside its extensions. No error fails the test. */
  async error(query: string, variables?: object): Promise<Json> {
    const answer = await this.request(query, variables);
    const [error] = answer.errors ?? [];
    if (!error) throw new Error(`The operation did not fail: ${JSON.stringify(answer)}`);
    return { message: error.message, ...error.extensions };
  }

  /** Resolves once the server is listening, so that whatever happens next is delivered. */
  async subscribe(
    query: string,
    variables?: Record<string, unknown>,
    options?: Partial<ClientOptions>,
  ) {
    const socket = createClient({
      url: `${this.url.replace(/^http/, 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams: this.#headers,
      retryAttempts: 0,
      lazy: false,
      onNonLazyError: () => {},
      ...options,
    });
    this.#sockets.push(socket);
    const { subscription, sink } = this.#collect(() => socket.terminate());
    socket.subscribe<Json>({ query, variables }, sink);
    // The protocol does not confirm a subscription, but the server runs a query only behind it.
    await socket
      .iterate({ query: '{ __typename }' })
      .next()
      .catch(() => {});
    return subscription;
  }

  /** As `subscribe`, over Server-Sent Events. */
  async stream(query: string, variables?: Record<string, unknown>) {
    const url = `${this.url}/graphql`;
    const client = createSseClient({ url, headers: this.#headers, retryAttempts: 0 });
    this.#sockets.push(client);
    const { subscription, sink } = this.#collect(() => client.dispose());
    await new Promise<void>((resolve) => {
      async function readRefusal({ response }: Json) {
        sink.error((await response?.json?.())?.errors);
        resolve();
      }
      client.subscribe<Json>(
        { query, variables },
        { ...sink, error: (error) => void readRefusal(error) },
        { connected: () => resolve() },
      );
    });
    return subscription;
  }

  #collect(stop: () => void) {
    const subscription: Subscription = { items: [], errors: [], isComplete: false, stop };
    const sink = {
      next: (answer: Json) => {
        this.replies.push(JSON.stringify(answer));
        if (answer.data) subscription.items.push(Object.values(answer.data)[0]);
        subscription.errors.push(...(answer.errors ?? []));
      },
      error: (errors: unknown) => {
        if (Array.isArray(errors)) subscription.errors.push(...errors);
        subscription.isComplete = true;
      },
      complete: () => (subscription.isComplete = true),
    };
    return { subscription, sink };
  }

  async close() {
    await Promise.allSettled(this.#sockets.map(async (socket) => socket.dispose()));
  }
}
