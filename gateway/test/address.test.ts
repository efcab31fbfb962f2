import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addressOf } from '../src/http/address.ts';

const PEER = '198.51.100.1';

function addressBehind(proxyHops: number, forwarded?: string) {
  const request = { socket: { remoteAddress: PEER }, headers: { 'x-forwarded-for': forwarded } };
  return addressOf(request, proxyHops);
}

test.each([
  [0, '192.0.2.1', PEER],
  [1, undefined, PEER],
  [1, '192.0.2.1, 192.0.2.2', '192.0.2.2'],
  [2, '192.0.2.1, 192.0.2.2, 192.0.2.3', '192.0.2.2'],
  [2, '192.0.2.1', PEER],
])('behind %i proxies, X-Forwarded-For %s means %s', (proxyHops, forwarded, expected) => {
  expect(addressBehind(proxyHops, forwarded)).toBe(expected);
});

test.each([
  ['192.0.2.1:50123', '192.0.2.1'],
  ['::ffff:192.0.2.1', '192.0.2.1'],
  ['[::ffff:192.0.2.1]:50123', '192.0.2.1'],
  ['::ffff:c000:201', '192.0.2.1'],
  ['2001:0DB8::1', '2001:db8:0:0'],
  ['2001:db8::192.0.2.1', '2001:db8:0:0'],
  ['2001:db8::1', '2001:db8:0:0'],
  ['2001:db8:0:1:2:3:4:5', '2001:db8:0:1'],
  ['2001::1:2:3:4:5', '2001:0:0:1'],
  ['[2001:db8::1]', '2001:db8:0:0'],
  ['[2001:db8::2]:50123', '2001:db8:0:0'],
  ['2001:db8::1%a:b:c:d:e:f:g', '2001:db8:0:0'],
  ['unknown', 'unknown'],
])('the entry %s counts as %s', (entry, expected) => {
  expect(addressBehind(1, entry)).toBe(expected);
});

test('every spelling of an IPv6 address counts as the same one', () => {
  function check(address: string) {
    const canonical = new URL(`http://[${address}]`).hostname;
    expect(addressBehind(1, address.toUpperCase())).toBe(addressBehind(1, canonical));
  }
  // ipaddr.js reads the obsolete ::a.b.c.d as IPv4, but not when it is written in hexadecimal.
  const addresses = fc.ipV6().filter((address) => !/^::\d+\./.test(address));
  fc.assert(fc.property(addresses, check), { seed: 1, numRuns: 1000 });
});
