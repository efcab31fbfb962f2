import { DAY_MS, groupBy, type EventRecord } from '@sightline/base';
import type { StoreName } from '@sightline/e2e/stores';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Calendar } from '../../src/calendar.ts';
import type { EventSelection } from '../../src/events/selection.ts';
import { aFix, ALL, anEvent, at, EVER, NOW, type Rig } from '../rig.ts';

const START = at('2026-03-27T00:00:00Z');
const DEVICES = ['a', 'b'].flatMap((account) => [1, 2, 3, 4, 5, 6].map((n) => `${account}:${n}`));
const type = fc.constantFrom('PANIC', 'SPEEDING', 'OTHER');
const instant = fc.nat(4 * 24 * 60).map((minutes) => START + minutes * 60_000);
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { freq: 2 });

const EVENTS = fc
  .sample(
    fc.record({
      deviceId: fc.constantFrom(...DEVICES),
      type,
      severity: fc.constantFrom(null, 'MINOR', 'SEVERE'),
      occurredAt: instant,
      position: fc.constantFrom(null, aFix(0, 10, 179), aFix(0, 10, -179), aFix(0, 10, 0)),
    }),
    { seed: 5, numRuns: 3000 },
  )
  .map((more, n) => anEvent(more.deviceId, `e${n}`, more));

const STATES = ['OPEN', 'ACKNOWLEDGED', 'RESOLVED', 'DISMISSED'] as const;
const BY_ANNA = { changedBy: 'anna', changedAt: NOW };

/** The second day is resolved all but whole, and DISMISSED is rare. */
function stateOf({ key, occurredAt }: EventRecord) {
  const n = Number(key.slice(1));
  if (n % 97 === 0) return 'DISMISSED';
  if (Math.floor((occurredAt - START) / DAY_MS) === 1) return 'RESOLVED';
  return n % 5 === 0 ? 'ACKNOWLEDGED' : 'OPEN';
}

const selection = fc.record({
  accountIds: fc.subarray(['a', 'b'], { minLength: 1 }),
  deviceIds: maybe(fc.subarray([...DEVICES, 'a:unknown'])),
  types: maybe(fc.uniqueArray(type)),
  severities: maybe(fc.subarray(['MINOR', 'SEVERE'] as const)),
  within: fc.constantFrom(null, null, { south: 0, north: 10, west: 170, east: -170 }),
  reviewStates: maybe(fc.subarray([...STATES], { maxLength: 2 })),
  from: instant.map((time) => time - DAY_MS),
  to: instant.map((time) => time + DAY_MS),
});

function matching({ reviewStates, ...query }: EventSelection) {
  const { accountIds, deviceIds, types, severities, within, from, to } = query;
  const allows = (list: readonly unknown[] | null | undefined, value: unknown) =>
    list?.includes(value) ?? true;
  return EVENTS.filter(
    (event) =>
      allows(accountIds, event.accountId) &&
      allows(deviceIds, event.deviceId) &&
      allows(types, event.type) &&
      allows(severities, event.severity) &&
      allows(reviewStates, stateOf(event)) &&
      (!within || Math.abs(event.position?.longitude ?? 0) > 170) &&
      event.occurredAt >= from &&
      event.occurredAt <= to,
  );
}

export function eventsSuite({ open }: Rig, store: StoreName) {
  test('pages and counts agree with a plain filter of the events, in any zone', async (context) => {
    const { archive } = await open(context, store);
    // A first version with another time and type, which the second must undo in the tallies.
    await archive.events.put(
      EVENTS.slice(0, 500).map((event) => ({ ...event, type: 'DOOR', occurredAt: START })),
    );
    await archive.events.review(EVENTS.slice(0, 200), { state: 'RESOLVED', ...BY_ANNA });
    // Most of these are not stored yet.
    for (const [state, events] of groupBy(EVENTS.slice(0, 2000), stateOf)) {
      await archive.events.review(events, { state, ...BY_ANNA });
    }
    await archive.events.put([...EVENTS, ...EVENTS.slice(0, 100)]);
    for (const [state, events] of groupBy(EVENTS.slice(2000), stateOf)) {
      await archive.events.review(events, { state, ...BY_ANNA });
    }
    const zone = fc.constantFrom(null, 'UTC', 'Europe/Oslo', 'Asia/Kathmandu');
    const cases = fc.sample(fc.tuple(selection, zone, fc.boolean(), fc.boolean()), {
      seed: 6,
      numRuns: 100,
    });

    for (const [query, timeZone, byType, byDevice] of cases) {
      const expected = matching(query).sort(
        (a, b) => b.occurredAt - a.occurredAt || (`${a.id}"` < `${b.id}"` ? 1 : -1),
      );
      const listed: EventRecord[] = [];
      for (let size = 250; size === 250;) {
        const page = await archive.events.list(query, listed.at(-1) ?? null, 250);
        listed.push(...page.map(({ event }) => event));
        size = page.length;
      }
      expect(listed.map(({ id }) => id)).toEqual(expected.map(({ id }) => id));

      const format = timeZone && new Intl.DateTimeFormat('sv', { timeZone });
      const groups = groupBy(expected, (event) =>
        [
          format?.format(event.occurredAt),
          byType ? event.type : null,
          byDevice ? event.deviceId : null,
        ].join(' '),
      );
      const calendar = timeZone && new Calendar(timeZone);
      const counts = await archive.eventCounts.count(query, { calendar, byType, byDevice });
      expect(counts.map((row) => [[row.day, row.type, row.deviceId].join(' '), row.count])).toEqual(
        [...groups.keys()].sort().map((name) => [name, groups.get(name)!.length]),
      );
      expect(await archive.eventCounts.total(query)).toBe(expected.length);
    }
  });

  test('an event is kept once, and its end is never undone', async (context) => {
    const { archive } = await open(context, store);
    const copy = (streamId: string, more: Partial<EventRecord>) => {
      const place = { epoch: 'e', streamId };
      return archive.events.copy([{ event: anEvent('a:1', 'x', more), place }], {
        ...place,
        completeAt: NOW,
      });
    };
    const stored = async () =>
      (await archive.events.list({ ...ALL, ...EVER }, null, 10)).map(({ event, place }) => [
        event.title,
        place?.streamId,
      ]);

    await copy('1-0', { title: 'pushed' });
    await archive.events.put([anEvent('a:1', 'x', { title: 'history' })]);
    await copy('2-0', { title: 'pushed again' });
    expect(await stored()).toEqual([['history', '2-0']]);
    await copy('3-0', { title: 'ended', endedAt: NOW + 1 });
    await archive.events.put([anEvent('a:1', 'x', { title: 'lagging history' })]);
    expect(await stored()).toEqual([['ended', '3-0']]);
    expect(await archive.events.progress()).toEqual({
      epoch: 'e',
      streamId: '3-0',
      completeAt: NOW,
    });
    expect(await archive.eventCounts.total({ ...ALL, ...EVER })).toBe(1);
  });

  test('a review expires with its event', async (context) => {
    const { archive, clock } = await open(context, store);
    const event = anEvent('a:1', 'x');
    const resolved = { ...ALL, ...EVER, reviewStates: ['RESOLVED'] as const };
    const kept = async () => [
      (await archive.events.reviewsOf([event.id]))[0]?.note,
      await archive.eventCounts.total(resolved),
    ];
    await archive.events.review([event], { state: 'RESOLVED', note: 'Done', ...BY_ANNA });
    expect(await kept()).toEqual(['Done', 1]);
    clock.advance(401 * DAY_MS);
    await archive.expire();
    await archive.events.put([event]);
    expect(await kept()).toEqual([null, 0]);
  });

  test("a vendor's text stays text, whatever it holds", async (context) => {
    const { archive } = await open(context, store);
    const texts = [
      "'; DROP TABLE events; --",
      'nul\0',
      'half \ud800',
      '$1 ? \\ "{}',
      '語'.repeat(5000),
    ];
    const events = texts.map((text) =>
      anEvent(`a:${text}`, text, { title: text, raw: { [text]: text } }),
    );
    await archive.events.put([...events, anEvent('a:1', 'far', { occurredAt: 8e15 })]);

    expect(await archive.events.find([...events.map(({ id }) => id), 'a:1:none'])).toEqual([
      ...events,
      null,
    ]);
    const deviceIds = events.map(({ deviceId }) => deviceId);
    const grouping = { calendar: null, byType: false, byDevice: true };
    const counts = await archive.eventCounts.count({ ...ALL, ...EVER, deviceIds }, grouping);
    expect(counts.map(({ deviceId }) => deviceId)).toEqual(deviceIds.sort());
  });
}
