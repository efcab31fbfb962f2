import type { Address } from '../addresses.ts';
import type { Login } from '../login.ts';

/** What it takes to connect to one RTSP stream. */
export interface RtspAccess {
  address: Address;
  login: Login;
  timeoutMs: number;
  /** Closes the connection. */
  signal: AbortSignal;
}
