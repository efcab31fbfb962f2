import type { Address } from '../addresses.ts';

/** What it takes to connect to one RTSP stream. */
export interface RtspAccess {
  address: Address;
  authorization: string;
  timeoutMs: number;
  /** Closes the connection. */
  signal: AbortSignal;
}
