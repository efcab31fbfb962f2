import type { Json } from '@sightline/e2e/client';
import fc from 'fast-check';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { AlarmPairer, eventOfAlarm } from '../src/history/alarm-pairer.ts';
import { alarmRow } from '../src/wire/alarms.ts';
import { HOUR, iso, MINUTE, NOW, range, SECOND, startRig, watchEvents, type Rig } from './rig.ts';

const SERVERS = [
  ['one row', true],
  ['start and finished', true],
  ['start and finished', false],
  ['row per state', true],
  ['row per state', false],
] as const;

let rig: Rig;
let feed: () => Json[];
let dayStart = Date.parse('2022-01-01T00:00:00Z');
beforeAll(async () => {
  rig = await startRig();
  feed = await watchEvents(rig);
});
afterAll(() => rig.close());
beforeEach(() => {
  dayStart += 72 * HOUR;
  rig.howen.requests.clear();
});

async function eventsOfDay(fields = 'id occurredAt endedAt', first = 100) {
  const nodes: Json[] = [];
  for (let after = ''; ;) {
    const { events } = await rig.device(
      `events(${range(dayStart, dayStart + 24 * HOUR)}, first: ${first} ${after}) {
        nodes { ${fields} } pageInfo { hasNextPage endCursor } }`,
    );
    nodes.unshift(...events.nodes.reverse());
    if (!events.pageInfo.hasNextPage) return nodes;
    after = `after: "${events.pageInfo.endCursor}"`;
  }
}

function eventOf(id: string | undefined, startedAtMs: number, endedAtMs?: number) {
  const endedAt = endedAtMs === undefined || endedAtMs === startedAtMs ? null : iso(endedAtMs);
  return { id: `depot:${rig.ids[0]}:${id}`, occurredAt: iso(startedAtMs), endedAt };
}

it('makes one event of 40 s from a single row in state 0', async () => {
  rig.howen.configure({ alarmRows: 'one row' });
  const startedAtMs = dayStart + 2 * HOUR;
  const endedAtMs = startedAtMs + 40 * SECOND;
  const [id] = rig.howen.addHistory(rig.ids[0], {
    alarms: [{ code: 7, details: { max: '91' }, startedAtMs, endedAtMs }],
  });
  expect(await eventsOfDay('id occurredAt endedAt raw')).toEqual([
    {
      ...eventOf(id, startedAtMs, endedAtMs),
      raw: expect.objectContaining({
        alarmState: 0,
        createtime: expect.stringMatching(/ 10:00:00$/),
        endTime: expect.stringMatching(/ 10:00:40$/),
        endDetail: 'max:91; ',
      }),
    },
  ]);
  expect(rig.calls('apiFindAllByTime')).toHaveLength(1);
});

describe.for(SERVERS)('on a server with %s (one id: %s)', ([alarmRows, alarmRowsShareId]) => {
  beforeEach(() => rig.howen.configure({ alarmRows, alarmRowsShareId }));

  it('lists finished, momentary, open and ongoing alarms once each, over several pages', async () => {
    const alarms = Array.from({ length: 520 }, (_, index) => {
      const startedAtMs = dayStart + (index - 4) * MINUTE;
      const ongoingAtMs = [startedAtMs + 5 * SECOND];
      const kinds = [
        { code: 7, ongoingAtMs, endedAtMs: startedAtMs + 40 * SECOND },
        { code: 108, endedAtMs: startedAtMs },
        { code: 5 },
        { code: 1, ongoingAtMs },
      ];
      return { startedAtMs, endedAtMs: undefined, ...kinds[index % kinds.length]! };
    });
    const ids = rig.howen.addHistory(rig.ids[0], { alarms });
    const all = alarms.map((each, index) => eventOf(ids[index], each.startedAtMs, each.endedAtMs));
    expect(await eventsOfDay(undefined, 160)).toEqual(all.slice(4));
  });

  it('lists an alarm that still lasts, and none that began before the range', async () => {
    const startedAtMs = dayStart + 5 * HOUR;
    const [id] = rig.howen.addHistory(rig.ids[0], {
      alarms: [
        { code: 7, startedAtMs, ongoingAtMs: [startedAtMs + MINUTE] },
        {
          code: 1,
          startedAtMs: dayStart - 3 * HOUR,
          ongoingAtMs: [dayStart + HOUR],
          endedAtMs: dayStart + 2 * HOUR,
        },
      ],
    });
    expect(await eventsOfDay()).toEqual([eventOf(id, startedAtMs)]);
  });

  it('brings what the socket missed into the feed, once', async () => {
    const { howen, clock, ids } = rig;
    const known = feed().length;
    const news = () =>
      feed()
        .slice(known)
        .map(({ id, occurredAt, endedAt }) => ({ id, occurredAt, endedAt }));
    await expect.poll(rig.ticking(() => howen.subscribers(), SECOND)).toBe(1);
    const startedAtMs = clock.now();
    const endedAtMs = startedAtMs + 40 * SECOND;
    const pushed = howen.pushAlarm(ids[0], { code: 1 });
    await expect.poll(news).toHaveLength(1);

    clock.advance(40 * SECOND);
    const [, missed] = howen.addHistory(ids[0], {
      alarms: [
        { code: 1, id: pushed, endedAtMs },
        { code: 7, startedAtMs, endedAtMs },
      ],
    });
    howen.cutSockets();
    await expect.poll(rig.ticking(() => news().length, SECOND)).toBeGreaterThanOrEqual(3);
    expect(news()).toHaveLength(3);
    expect(news()).toEqual(
      expect.arrayContaining([
        eventOf(pushed, startedAtMs),
        eventOf(pushed, startedAtMs, endedAtMs),
        eventOf(missed, startedAtMs, endedAtMs),
      ]),
    );
  });
});

it('keeps an end row whose start is nowhere, as an event of one moment', async () => {
  rig.howen.configure({ alarmRows: 'row per state', alarmRowsShareId: true });
  const endedAtMs = dayStart + HOUR;
  const [id] = rig.howen.addHistory(rig.ids[0], {
    alarms: [{ code: 5, startedAtMs: dayStart - 30 * HOUR, endedAtMs }],
  });
  expect(await eventsOfDay()).toEqual([eventOf(id, endedAtMs)]);
});

it.for(['', '0', '0000-00-00 00:00:00', '1970-01-01 08:00:00', '2080-01-06 00:00:00'])(
  'dates a row whose time is "%s" by when the server heard of it',
  async (createTime) => {
    const [id] = rig.howen.addHistory(rig.ids[0], {
      alarms: [{ code: 5, startedAtMs: dayStart + HOUR, createTime }],
    });
    expect(await eventsOfDay()).toEqual([eventOf(id, dayStart + HOUR)]);
  },
);

it('gives each alarm once with its length, on any server and wherever pages end', () => {
  const lengths = fc.array(fc.option(fc.nat(9)), { maxLength: 20 });
  const pageSizes = fc.integer({ min: 1, max: 7 });
  fc.assert(
    fc.property(lengths, pageSizes, fc.constantFrom(...SERVERS), (lasts, size, [style, oneId]) => {
      const rows = lasts.flatMap((length, index) => {
        const startedAt = NOW + index * 10;
        const rowOf = (alarmState: number, at: number, isFirst: boolean, endedAt?: number) => {
          const guid = `${isFirst || oneId ? 'A' : 'B'}${index}`;
          const row = alarmRow.parse({ guid, deviceID: 1, alarmtype: 7, alarmState });
          return { sourceId: '1', at, endedAt, row, raw: row };
        };
        const start = rowOf(1, startedAt, true);
        if (length === null) return start;
        if (style === 'row per state') return [start, rowOf(0, startedAt + length, false)];
        const finished = rowOf(0, startedAt, style === 'one row', startedAt + length);
        return style === 'one row' ? finished : [start, finished];
      });
      rows.reverse();

      const pairer = new AlarmPairer();
      const events = [];
      for (let skipped = 0; skipped < rows.length; skipped += size) {
        const page = rows.slice(skipped, skipped + size);
        events.push(...pairer.take(page, page.at(-1)!.at));
      }
      events.push(...pairer.take([]), ...pairer.unpaired.map(eventOfAlarm));
      expect(
        events.map(({ key, occurredAt, endedAt }) => [key, endedAt && endedAt - occurredAt]),
      ).toEqual(lasts.map((length, index) => [`A${index}`, length || null]).reverse());
    }),
    { seed: 7, numRuns: 300 },
  );
});
