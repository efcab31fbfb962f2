import type { Address } from '../addresses.ts';

/** What it takes to connect to one RTSP stream. */
export interface RtspAccess {
  address: Address;
  authorization: string;
  timeoutMs: number;
  /** Closes the connection. */
  signal: AbortSignal;
}

/** An error like the system's own, so that it is explained in the same way. */
export function socketError(code: 'ETIMEDOUT' | 'ECONNRESET'): Error {
  return Object.assign(new Error(`The RTSP connection failed with ${code}`), { code });
}
