import fc from 'fast-check';
import { expect, test } from 'vitest';
import { webhookUrlFor } from '../src/http/reach.ts';
import { Cipher } from '../src/secrecy/cipher.ts';
import { Secrets } from '../src/secrecy/secrets.ts';
import { formatRfc3339, parseRfc3339 } from '../src/time/rfc3339.ts';
import { TimeZone } from '../src/time/zone.ts';

const SEEDED = { seed: 2, numRuns: 200 };
const seconds = fc.integer({ min: 1.7e9, max: 1.8e9 }).map((each) => each * 1000);

test('a wall time reads back as its instant, given a hint that is near', () => {
  const zones = fc
    .constantFrom('Europe/Berlin', 'America/St_Johns', 'Australia/Lord_Howe')
    .map((name) => new TimeZone(name));
  const nearAChange = fc
    .integer({ min: -7200, max: 7200 })
    .map((offset) => Date.parse('2025-10-26T01:00:00Z') + offset * 1000);
  fc.assert(
    fc.property(zones, fc.oneof(seconds, nearAChange), (zone, instant) => {
      expect(zone.parse(zone.format(instant), instant + 5000)).toBe(instant);
    }),
    SEEDED,
  );
});

test.for([
  ['2025-10-26 02:30:00', '2025-10-26T00:30:00Z'],
  ['2025-03-30 02:30', '2025-03-30T01:30:00Z'],
  ['2025-01-01T12:00:00.0', '2025-01-01T11:00:00Z'],
  ['2025-02-30 12:00:00', null],
  ['0000-00-00 00:00:00', null],
  ['', null],
])('Berlin time %s is %s', ([text, expected]) => {
  expect(new TimeZone('Europe/Berlin').parse(text!)).toBe(expected && Date.parse(expected));
});

test('RFC 3339 reads back, and other text is null and never a throw', () => {
  fc.assert(
    fc.property(
      seconds,
      fc.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d$/),
      (instant, zoneless) => {
        expect(parseRfc3339(new Date(instant).toISOString())).toBe(instant);
        expect(parseRfc3339(zoneless)).toBeNull();
        expect(() => parseRfc3339(`${zoneless}Z`)).not.toThrow();
      },
    ),
    SEEDED,
  );
});

test('an instant is written as Date writes it, less an empty fraction', () => {
  fc.assert(
    fc.property(fc.oneof(seconds, fc.integer({ min: -1e13, max: 1e13 })), (instant) => {
      expect(formatRfc3339(instant)).toBe(new Date(instant).toISOString().replace('.000Z', 'Z'));
    }),
    SEEDED,
  );
});

test('what is sealed opens only unchanged, and only for its purpose', () => {
  const cipher = new Cipher(['secret'], 'one');
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), fc.nat(), (text, spot) => {
      const sealed = cipher.seal(text);
      const index = spot % sealed.length;
      expect(cipher.open(sealed)?.text).toBe(text);
      expect(
        cipher.open(
          sealed.slice(0, index) + (sealed[index] === 'A' ? 'B' : 'A') + sealed.slice(index + 1),
        ),
      ).toBeNull();
      expect(new Cipher(['secret'], 'two').open(sealed)).toBeNull();
    }),
    SEEDED,
  );
});

test('a secret is hidden as it is, in a URL and in JSON', () => {
  fc.assert(
    fc.property(fc.string({ minLength: 8 }), (secret) => {
      const secrets = new Secrets();
      secrets.addConfigured(secret);
      for (const spelling of [
        secret,
        encodeURIComponent(secret),
        JSON.stringify(secret).slice(1, -1),
      ]) {
        expect(secrets.redact(`→${spelling}←`)).toBe('→[hidden]←');
      }
    }),
    SEEDED,
  );
});

test.for([
  ['http://127.0.0.1:4000', 'http://127.0.0.1:9', true],
  ['http://localhost:4000', 'https://vendor.example', false],
  ['http://0.0.0.0:4000', 'https://vendor.example', false],
  ['http://192.168.1.5', 'https://vendor.example', false],
  ['http://gateway:4000', 'http://simulators:9', true],
  ['https://sightline.example', 'https://vendor.example', true],
] as const)('webhooks to %s from %s: %s', ([publicUrl, vendorUrl, isReachable]) => {
  expect(webhookUrlFor(publicUrl, 'a', vendorUrl)).toBe(
    isReachable ? `${publicUrl}/webhooks/a` : null,
  );
});
