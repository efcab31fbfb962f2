import { CloseCode, createClient } from 'graphql-ws';
import { BehaviorSubject, filter, pairwise } from 'rxjs';
import { credentials, expireSession } from './session.ts';
import { gatewayUrl } from './settings.ts';

export type ConnectionState = 'connecting' | 'live' | 'reconnecting';

const PING_EVERY_MS = 10_000;
const ANSWER_WITHIN_MS = 10_000;
const CLOSE_WHEN_IDLE_MS = 5000;
const TOKEN_REFUSED: number = CloseCode.Forbidden;

export const connection = new BehaviorSubject<ConnectionState>('connecting');

/** Fires each time the socket is back after a break. */
export const reconnected = connection.pipe(
  pairwise(),
  filter(([before, now]) => before === 'reconnecting' && now === 'live'),
);

let pongTimer: ReturnType<typeof setTimeout> | undefined;

export const socket = createClient({
  url: gatewayUrl('graphql').replace(/^http/, 'ws'),
  connectionParams: credentials,
  // The library's retries would resend a subscription's first variables, and so a stale cursor.
  retryAttempts: 0,
  connectionAckWaitTimeout: ANSWER_WITHIN_MS,
  keepAlive: PING_EVERY_MS,
  lazyCloseTimeout: CLOSE_WHEN_IDLE_MS,
  on: {
    connected: () => connection.next('live'),
    // A dead network does not close the socket, so a missing pong counts as a lost connection.
    ping(wasReceived) {
      if (!wasReceived) pongTimer = setTimeout(() => socket.terminate(), ANSWER_WITHIN_MS);
    },
    pong: () => clearTimeout(pongTimer),
    closed(event) {
      clearTimeout(pongTimer);
      // A live socket also gets this code when its token expires, and comes back with a renewed one.
      const isRefused = event instanceof CloseEvent && event.code === TOKEN_REFUSED;
      if (isRefused && connection.value !== 'live') expireSession();
      connection.next('reconnecting');
    },
  },
});
