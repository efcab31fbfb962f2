import { CloseCode } from 'graphql-ws';
import type { WebSocket } from 'ws';

// graphql-ws clients reconnect after these three. They would give up after Unauthorized (4401).
export const SERVICE_RESTART = 1012;
export const TRY_AGAIN_LATER = 1013;
export const TOKEN_REFUSED = CloseCode.Forbidden;

/** Clients do not reconnect after this one. */
export const SERVER_FAULT = CloseCode.InternalServerError;

/** A close frame has no room for more, and ws throws at a longer reason. */
const MAX_REASON_BYTES = 123;

/** For a reason whose length is not known, such as one that quotes the client. */
export function closeWithReason(socket: WebSocket, code?: number, reason = ''): void {
  socket.close(code, Buffer.byteLength(reason) > MAX_REASON_BYTES ? '' : reason);
}
