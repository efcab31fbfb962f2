import type { Socket } from 'node:net';
import type { Address } from '../addresses.ts';
import type { Login } from '../login.ts';

/** What it takes to connect to one RTSP stream. */
export interface RtspAccess {
  address: Address;
  login: Login;
  /** Opens a connection to the address. */
  connect(): Promise<Socket>;
  timeoutMs: number;
  /** Closes the connection. */
  signal: AbortSignal;
}
