import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

const INTERNAL_RANGES = ['private', 'carrierGradeNat', 'linkLocal', 'uniqueLocal'];

/** The name of an IP address's range, such as `private`. Empty for a host name. */
function rangeOf(host: string): string {
  const address = host.replace(/^\[(.*)\]$/, '$1').replace(/%.*/, '');
  // Node decides what is an address, because ipaddr.js would also take a name such as `0x7f.1`.
  return isIP(address) === 0 ? '' : ipaddr.process(address).range();
}

export function isLoopbackHost(host: string): boolean {
  return /(^|\.)localhost$/i.test(host) || rangeOf(host) === 'loopback';
}

/** From how far away a host can be reached: 0 this machine, 1 this network, 2 anywhere. */
function reachOf(url: string): number {
  const { hostname } = new URL(url);
  const range = rangeOf(hostname);
  if (isLoopbackHost(hostname) || range === 'unspecified') return 0;
  const isLocalName = /^[^.:]+$|\.(local|internal|lan)$/.test(hostname);
  return isLocalName || INTERNAL_RANGES.includes(range) ? 1 : 2;
}

/** Null when, going by the two addresses, the vendor cannot reach us. */
export function webhookUrlFor(
  publicUrl: string,
  accountId: string,
  vendorUrl: string,
): string | null {
  return reachOf(publicUrl) >= reachOf(vendorUrl) ? `${publicUrl}/webhooks/${accountId}` : null;
}
