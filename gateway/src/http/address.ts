import type { IncomingMessage } from 'node:http';
import { isIPv6 } from 'node:net';
import { isLoopbackHost } from '@sightline/base';

const IPV6_GROUPS = 8;
const NETWORK_GROUPS = 4;

/** Some proxies add the port, and then put an IPv6 address in brackets. */
function withoutPort(entry: string): string {
  if (isIPv6(entry)) return entry;
  return entry.replace(/:\d+$/, '').replace(/^\[(.*)\]$/, '$1');
}

/** One IPv6 customer has a whole /64, so that counts as one address. */
function networkOf(entry: string): string {
  const [address = ''] = withoutPort(entry).split('%');
  if (address.includes('.') || !isIPv6(address)) return address.replace(/^::ffff:/, '');
  const [start = [], end = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const zeros = Array<string>(IPV6_GROUPS - start.length - end.length).fill('0');
  return [...start, ...zeros, ...end].slice(0, NETWORK_GROUPS).join(':');
}

/** Each proxy adds its peer to X-Forwarded-For. What stands before those entries is the client's own claim. */
export function addressOf({ socket, headers }: IncomingMessage, proxyHops: number): string {
  const forwarded = proxyHops > 0 ? headers['x-forwarded-for']?.toString().split(',') : undefined;
  return networkOf(forwarded?.at(-proxyHops)?.trim() ?? socket.remoteAddress ?? '');
}

/** Whether the Host header names this machine. */
export function isAddressedToLoopback({ headers }: IncomingMessage): boolean {
  const name = /^([\w.-]+|\[[\d:a-f]+\])(:\d+)?$/i.exec(headers.host ?? '')?.[1];
  if (name === undefined) return false;
  // The usual name is spared the slower look-up.
  return name === '127.0.0.1' || isLoopbackHost(name);
}
