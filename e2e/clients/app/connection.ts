import { createClient, type Client } from 'graphql-ws';

export interface Connection {
  /** Such as http://localhost:4000/graphql. */
  url: string;
  /** Gives an access token that is still good, refreshing it if need be. */
  getToken: () => Promise<string>;
}

export function createFetch({ getToken }: Connection): typeof fetch {
  return async (url, init) => {
    const headers = new Headers(init?.headers);
    headers.set('authorization', `Bearer ${await getToken()}`);
    return fetch(url, { ...init, headers });
  };
}

export function createSocket({ url, getToken }: Connection): Client {
  let unanswered: ReturnType<typeof setTimeout>;
  const client = createClient({
    url: url.replace(/^http/, 'ws'),
    connectionParams: async () => ({ authorization: `Bearer ${await getToken()}` }),
    shouldRetry: () => true,
    retryAttempts: Infinity,
    retryWait: (retries) =>
      new Promise((resolve) =>
        setTimeout(resolve, Math.random() * Math.min(retries + 1, 10) * 1000),
      ),
    // A frozen server closes nothing, so a ping without an answer ends the socket.
    keepAlive: 15_000,
    on: {
      ping: (isReceived) => {
        if (!isReceived) unanswered = setTimeout(() => client.terminate(), 10_000);
      },
      pong: (isReceived) => isReceived && clearTimeout(unanswered),
      closed: () => clearTimeout(unanswered),
    },
  });
  return client;
}
