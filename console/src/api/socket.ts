import { createClient } from 'graphql-ws';
import { BehaviorSubject } from 'rxjs';
import { credentials } from './session.ts';
import { gatewayUrl } from './settings.ts';

export type ConnectionState = 'connecting' | 'live' | 'reconnecting';

const PING_EVERY_MS = 10_000;
const ANSWER_WITHIN_MS = 10_000;

export const connection = new BehaviorSubject<ConnectionState>('connecting');

let pongTimer: number | undefined;

export const socket = createClient({
  url: gatewayUrl('graphql').replace(/^http/, 'ws'),
  connectionParams: credentials,
  // Its own retries would repeat a subscription's first variables, and so a stale cursor.
  retryAttempts: 0,
  connectionAckWaitTimeout: ANSWER_WITHIN_MS,
  keepAlive: PING_EVERY_MS,
  lazyCloseTimeout: 5000,
  on: {
    connected: () => connection.next('live'),
    // A cable that is pulled closes nothing, so silence counts as a lost connection.
    ping(wasReceived) {
      if (!wasReceived) pongTimer = setTimeout(() => socket.terminate(), ANSWER_WITHIN_MS);
    },
    pong: () => clearTimeout(pongTimer),
    closed() {
      clearTimeout(pongTimer);
      connection.next('reconnecting');
    },
  },
});
