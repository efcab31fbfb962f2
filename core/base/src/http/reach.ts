import { BlockList, isIP } from 'node:net';

const loopback = new BlockList();
loopback.addSubnet('127.0.0.0', 8);
loopback.addAddress('::1', 'ipv6');

const unspecified = new BlockList();
unspecified.addAddress('0.0.0.0');
unspecified.addAddress('::', 'ipv6');

const internal = new BlockList();
internal.addSubnet('10.0.0.0', 8);
internal.addSubnet('100.64.0.0', 10);
internal.addSubnet('169.254.0.0', 16);
internal.addSubnet('172.16.0.0', 12);
internal.addSubnet('192.168.0.0', 16);
internal.addSubnet('fc00::', 7, 'ipv6');
internal.addSubnet('fe80::', 10, 'ipv6');

function isIn(list: BlockList, host: string): boolean {
  const address = host.replace(/^\[(.*)\]$/, '$1');
  const version = isIP(address);
  return version !== 0 && list.check(address, version === 6 ? 'ipv6' : 'ipv4');
}

export function isLoopbackHost(host: string): boolean {
  return /(^|\.)localhost$/i.test(host) || isIn(loopback, host);
}

/** From how far away a host can be reached: 0 this machine, 1 this network, 2 anywhere. */
function reachOf(url: string): number {
  const { hostname } = new URL(url);
  if (isLoopbackHost(hostname) || isIn(unspecified, hostname)) return 0;
  const isLocalName = /^[^.:]+$|\.(local|internal|lan)$/.test(hostname);
  return isLocalName || isIn(internal, hostname) ? 1 : 2;
}

/** Null when, going by the two addresses, the vendor cannot reach us. */
export function webhookUrlFor(
  publicUrl: string,
  accountId: string,
  vendorUrl: string,
): string | null {
  return reachOf(publicUrl) >= reachOf(vendorUrl) ? `${publicUrl}/webhooks/${accountId}` : null;
}
