import { HOUR_MS, MINUTE_MS } from '@sightline/base';
import { ManualClock } from '@sightline/e2e/manual-clock';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linksAt } from './rig.ts';

const BASE = 'https://sightline.example';
const draft = { format: 'FLV', target: { channel: 2 } } as const;

test('a link names its account, hides its target and opens on another replica', () => {
  const clock = new ManualClock();
  const { url } = linksAt(BASE, clock).describe('acme:cam:7', draft);
  expect(url).toMatch(/^https:\/\/sightline.example\/media\/acme\/[\w-]+\/video\.flv$/);
  expect(Buffer.from(url.split('/')[5]!, 'base64url').includes('channel')).toBe(false);
  expect(linksAt(BASE, clock, ['newer secret', 'first secret']).open(url)).toMatchObject({
    link: { deviceId: 'acme:cam:7', ...draft },
  });
  expect(linksAt(BASE, clock, ['other secret']).open(url)).toEqual({ state: 'changed' });
});

test('equal drafts give one link for a while, and each lasts at least its lifetime', () => {
  const clock = new ManualClock('2026-01-01T00:00:30Z');
  const links = linksAt(BASE, clock);
  const urls = new Set<string>();
  for (let minute = 0; minute < 60; minute++) {
    const { url, expiresAt } = links.describe('acme:cam', draft);
    urls.add(url);
    expect(expiresAt! - clock.now()).toBeGreaterThanOrEqual(HOUR_MS);
    expect(expiresAt! - clock.now()).toBeLessThanOrEqual(75 * MINUTE_MS);
    clock.advance(MINUTE_MS);
  }
  expect(urls.size).toBe(4);
  expect(links.describe('acme:other', draft).url).not.toBe(links.describe('acme:cam', draft).url);
});

test('a direct URL passes through and does not expire', () => {
  const url = 'rtsp://recorder.example/1';
  const record = linksAt(BASE, new ManualClock()).describe('acme:cam', {
    format: 'RTSP',
    directUrl: url,
    channel: 1,
  });
  expect(record).toEqual({ format: 'RTSP', url, channel: 1, label: null, expiresAt: null });
});

test('changing any character of a link or of a part spoils it', () => {
  const links = linksAt('', new ManualClock());
  const { url } = links.describe('acme:cam', { format: 'HLS', target: 1 });
  const verdict = links.open(url);
  if (verdict.state !== 'valid') throw new Error('The link must open.');
  const part = { url: 'https://vendor.example/1.ts', extension: 'ts' };
  const partUrl = url.replace('index.m3u8', links.nameOf(verdict.link, part));
  expect(links.open(partUrl)).toMatchObject({ link: { part } });

  const changes = [
    fc.constantFrom(url, partUrl),
    fc.nat(),
    fc.constantFrom(...'AQgw09-_./%='.split('')),
  ] as const;
  fc.assert(
    fc.property(...changes, (path, place, character) => {
      const at = place % path.length;
      fc.pre(path[at] !== character);
      expect(links.open(path.slice(0, at) + character + path.slice(at + 1)).state).toBe('changed');
    }),
    { seed: 1, numRuns: 1000 },
  );
});
