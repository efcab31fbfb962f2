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
