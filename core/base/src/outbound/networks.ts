import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

type Address = ipaddr.IPv4 | ipaddr.IPv6;
type Network = [Address, prefixBits: number];

/** All the IPv6 addresses that have been given out. */
const GLOBAL_UNICAST = ipaddr.parseCIDR('2000::/3');
/** IPv6 addresses that stand for the IPv4 address in their last four bytes: mapped ones, and NAT64's. */
const IPV4_INSIDE = ['::ffff:0:0/96', '64:ff9b::/96'].map((text) => ipaddr.parseCIDR(text));
const IPV4_OFFSET_BYTES = 12;

function isIn(address: Address, network: Network): boolean {
  return address.kind() === network[0].kind() && address.match(network);
}

function parseAddress(text: string): Address | null {
  // Node decides what is an address, because ipaddr.js would also take a name such as `0x7f.1`.
  if (isIP(text) === 0 || !ipaddr.isValid(text)) return null;
  const address = ipaddr.parse(text);
  if (!IPV4_INSIDE.some((network) => isIn(address, network))) return address;
  return ipaddr.fromByteArray(address.toByteArray().slice(IPV4_OFFSET_BYTES));
}

/** Takes a range such as `10.20.0.0/16`, or one address. Null for anything else. */
export function parseNetwork(text: string): Network | null {
  const [, host = '', prefix] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  const address = parseAddress(host);
  // An IPv4 range in an IPv6 spelling would match nothing.
  if (address?.kind() !== `ipv${isIP(host)}`) return null;
  const allBits = 8 * address.toByteArray().length;
  const prefixBits = Number(prefix ?? allBits);
  return prefixBits <= allBits ? [address, prefixBits] : null;
}

/** Whether an IP address is public or in one of the networks. Any other text is neither. */
export function isPublicOrIn(text: string, networks: readonly string[]): boolean {
  const address = parseAddress(text);
  if (!address) return false;
  const isGivenOut = address.kind() === 'ipv4' || isIn(address, GLOBAL_UNICAST);
  if (isGivenOut && address.range() === 'unicast') return true;
  return networks.map(parseNetwork).some((network) => network && isIn(address, network));
}
