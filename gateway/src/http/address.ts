import type { IncomingMessage } from 'node:http';
import { isIPv6 } from 'node:net';
import { isLoopbackHost } from '@sightline/base';
import ipaddr from 'ipaddr.js';

const NETWORK_GROUPS = 4;

/** Some proxies add the port, and then put an IPv6 address in brackets. */
function withoutPort(entry: string): string {
  if (isIPv6(entry)) return entry;
  return entry.replace(/:\d+$/, '').replace(/^\[(.*)\]$/, '$1');
}

/** An IPv6 customer has a whole /64 network, so the limits count that network as one address. */
function networkOf(entry: string): string {
  const [text = ''] = withoutPort(entry).split('%');
  if (!isIPv6(text)) return text;
  // This also turns an IPv4-mapped address into IPv4, which has no colon to cut at.
  return ipaddr.process(text).toNormalizedString().split(':', NETWORK_GROUPS).join(':');
}

/** Each proxy appends its peer to X-Forwarded-For. Earlier entries come from the client, and are ignored. */
export function addressOf({ socket, headers }: IncomingMessage, proxyHops: number): string {
  const forwarded = proxyHops > 0 ? headers['x-forwarded-for']?.toString().split(',') : undefined;
  return networkOf(forwarded?.at(-proxyHops)?.trim() ?? socket.remoteAddress ?? '');
}

/** Whether the Host header names this machine. */
export function isAddressedToLoopback({ headers }: IncomingMessage): boolean {
  const name = /^([\w.-]+|\[[\d:a-f]+\])(:\d+)?$/i.exec(headers.host ?? '')?.[1];
  if (name === undefined) return false;
  // The most common name skips the slower parsing.
  return name === '127.0.0.1' || isLoopbackHost(name);
}
