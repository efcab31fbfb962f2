// Nothing here opens a socket or resolves a name.
import { isPublicOrIn, tuningShape } from '@sightline/base';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { afterAttempt } from '../src/webhooks/retries.ts';
import { shownUrl } from '../src/webhooks/url.ts';

const NOT_PUBLIC =
  `0.0.0.0 0.1.2.3 10.0.0.1 100.64.0.1 127.0.0.1 169.254.1.1 172.16.0.1 172.31.255.255
  192.0.0.8 192.168.1.1 198.18.0.1 203.0.113.1 224.0.0.1 240.0.0.1 255.255.255.255
  :: ::1 ::a00:1 ::10.0.0.1 ::ffff:0:a00:1 64:ff9b:1::1 100::1 2001::1 2001:db8::1 2002:a00:1:: 4000::1
  fc00::1 fd12::1 fe80::1 fe80::1%eth0 fec0::1 ff02::1 localhost 0x7f.1`.split(/\s+/);

test('only public addresses pass by default', () => {
  expect(NOT_PUBLIC.filter((address) => isPublicOrIn(address, []))).toEqual([]);
  const others = ['11.0.0.1', '172.32.0.1', '100.128.0.1', '2a00::1'];
  expect(others.filter((address) => isPublicOrIn(address, []))).toEqual(others);
});

test('an IPv4 address is judged alike in each of its IPv6 spellings', () => {
  const address = fc.oneof(
    fc.ipV4(),
    fc.ipV4().map((text) => text.replace(/^\d+/, '10')),
  );
  const networks = fc.constantFrom([], ['10.128.0.0/9'], ['::/0']);
  const property = fc.property(address, networks, (text, allowed) => {
    for (const prefix of ['::ffff:', '64:ff9b::']) {
      expect(isPublicOrIn(prefix + text, allowed)).toBe(isPublicOrIn(text, allowed));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('an allowed network opens that range alone, and a wrong one is refused', () => {
  const allowed = ['10.20.0.0/16', 'fd00:1::/32', '192.168.1.7'];
  const inside = ['10.20.255.1', 'fd00:1::5', '192.168.1.7'];
  const all = [...inside, '10.21.0.1', 'fd00:2::5', '192.168.1.8'];
  expect(all.filter((address) => isPublicOrIn(address, allowed))).toEqual(inside);
  for (const wrong of ['10.0.0.0/33', '10/8', 'intranet', '10.0.0.0/', '::ffff:10.0.0.0/104', '']) {
    const { error } = tuningShape.outgoingWebhooks.safeParse({ allowedNetworks: [wrong] });
    expect(error?.message, wrong).toContain('a range such as');
  }
});

test.for([
  ['https://host/a/b', 'https://host/a/b'],
  ['https://token@host:8/', 'https://***@host:8/'],
  ['https://:password@host/', 'https://***@host/'],
  ['https://host/?a=1&b=x=y&token&dG9rZW4=&dG9rZQ==', 'https://host/?a=***&b=***&***&***&***'],
])('%s is shown as %s', ([url, shown]) => {
  expect(shownUrl(url!)).toBe(shown);
});

const NOW = Date.parse('2026-01-01T00:00:00Z');

test.for([
  [429, '120', 120, true],
  [503, 'Thu, 01 Jan 2026 00:10:00 GMT', 600, true],
  [503, '9'.repeat(400), 86_400, true],
  [500, '120', 120, false],
  [429, 'Wed, 31 Dec 2025 00:00:00 GMT', 5, false],
  [429, '-1', 5, false],
  [429, 'soon GMT', 5, false],
] as const)('%i with Retry-After %s', ([status, retryAfter, seconds, pauses]) => {
  const { next, pauseUntil } = afterAttempt({ status, retryAfter, problem: 'No.' }, 0, NOW);
  const waitMs = (next as { retryAt: number }).retryAt - NOW;
  expect(Math.floor(waitMs / 1000)).toBe(seconds);
  expect(pauseUntil).toBe(pauses ? NOW + waitMs : undefined);
});
