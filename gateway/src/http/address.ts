import type { IncomingMessage } from 'node:http';
import { isIPv6 } from 'node:net';
import { isLoopbackHost } from '@sightline/core';

/** One IPv6 customer has a whole /64, so that counts as one address. */
function networkOf(address: string): string {
  if (address.includes('.') || !isIPv6(address)) return address.replace(/^::ffff:|:\d+$/g, '');
  const [start = [], end = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const zeros = Array<string>(8 - start.length - end.length).fill('0');
  return [...start, ...zeros, ...end].slice(0, 4).join(':');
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
  return name === '127.0.0.1' || isLoopbackHost(name);
}
