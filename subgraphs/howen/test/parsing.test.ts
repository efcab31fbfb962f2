import { setImmediate } from 'node:timers/promises';
import { TimeZone } from '@sightline/base';
import type { Json } from '@sightline/e2e/client';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AlarmPairer } from '../src/history/alarm-pairer.ts';
import { AlarmCatchUp } from '../src/history/catch-up.ts';
import { vendor } from '../src/index.ts';
import { Backlog } from '../src/live/backlog.ts';
import { parseDetails } from '../src/mapping/alarm-details.ts';
import { explainDetails } from '../src/mapping/alarm-parameters.ts';
import { kindOf } from '../src/mapping/event-codes.ts';
import { positionOf, sourceIdIn } from '../src/mapping/fixes.ts';
import { footageBounds, instantsOf, recentTime, searchBounds } from '../src/mapping/wall-time.ts';
import { pathOption } from '../src/media/pages.ts';
import { alarmRow } from '../src/wire/alarms.ts';
import { HOUR, MINUTE } from './rig.ts';

const SEEDED = { seed: 7, numRuns: 200 };

function span(first: number, last: number) {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

describe('the configuration', () => {
  const least = {
    id: 'depot',
    vendor: 'howen',
    username: 'api',
    password: 'secret',
    timeZone: 'Asia/Shanghai',
  };
  const read = (keys: object) =>
    vendor.accountSchema({ folder: '.' }).safeParse({ ...least, ...keys });

  it.for([
    ['http://127.0.0.1:9966/', 'ws://127.0.0.1:36300/ws'],
    ['https://127.0.0.1', 'wss://127.0.0.1:36301/ws'],
  ])('derives the other addresses from %s', ([baseUrl, wsUrl]) => {
    expect(read({ baseUrl }).data).toMatchObject({
      wsUrl,
      streamUrl: 'http://127.0.0.1:33122',
      intercomUrl: 'https://127.0.0.1:36301',
      pushTimeZone: { name: 'Asia/Shanghai' },
      requestGapMs: 1000,
    });
  });

  it.for([
    { timeZone: undefined },
    { pushTimeZone: 'Mars/Base' },
    { wsUrl: 'http://127.0.0.1' },
    { baseUrl: 'http://127.0.0.1/vss/' },
    { deleteDownloadAction: 1 },
  ])('names the key in %o', (keys) => {
    expect(read({ baseUrl: 'http://127.0.0.1', ...keys }).error?.issues).toMatchObject([
      { path: Object.keys(keys) },
    ]);
  });
});

describe('alarms', () => {
  it("knows each of the manual's codes and subtypes", () => {
    const subtypes = [
      ...span(1, 8),
      ...span(16, 21),
      ...span(33, 37),
      49,
      ...span(65, 73),
      ...span(80, 83),
    ];
    const known = vendor.eventCodes?.map(({ code }) => code);
    expect(known).toEqual(expect.arrayContaining([...span(0, 30), ...span(101, 133)].map(String)));
    // The manual lists both in one order.
    for (const [index, subtype] of subtypes.entries()) {
      expect(kindOf('30', () => String(subtype))).toEqual(kindOf(String(101 + index), () => null));
    }
  });

  it('reads back any details, whose values may hold colons', () => {
    const details = fc.dictionary(
      fc.stringMatching(/^[A-Za-z]{1,6}$/),
      fc.stringMatching(/^\w([\w :]*\w)?$/),
      { minKeys: 1 },
    );
    fc.assert(
      fc.property(details, (given) => {
        expect(
          parseDetails(
            Object.entries(given)
              .map(([key, value]) => `${key}:${value} ; `)
              .join(''),
          ),
        ).toEqual(given);
        expect(parseDetails(JSON.stringify(given))).toEqual(given);
      }),
      SEEDED,
    );
  });

  it('explains a subtype, and keeps details of any shape', () => {
    expect(explainDetails('30', { tp: 34 })).toEqual([
      { key: 'tp', value: '34', name: 'subtype', meaning: 'Phone call' },
    ]);
    fc.assert(
      fc.property(
        fc.nat(140),
        fc.dictionary(fc.constantFrom('st', 'tp', 'num', 'constructor'), fc.jsonValue()),
        (code, details) => {
          expect(explainDetails(String(code), details).map(({ key }) => key)).toEqual(
            Object.keys(details),
          );
        },
      ),
      SEEDED,
    );
  });

  it('pairs starts and ends alike, however the rows are paged or repeated', () => {
    const lengths = fc.array(fc.option(fc.integer({ min: 1, max: 9 })), { maxLength: 20 });
    fc.assert(
      fc.property(
        lengths,
        fc.integer({ min: 1, max: 7 }),
        fc.boolean(),
        (lasts, pageSize, sharesIds) => {
          const rowAt = (at: number, guid: string, alarmState: number) => {
            const row = alarmRow.parse({
              guid,
              deviceID: 1,
              alarmtype: 7,
              createtime: '',
              alarmState,
            });
            return { sourceId: '1', at, row, raw: row };
          };
          const rows = lasts
            .flatMap((length, index) => [
              rowAt(index * 10, `A${index}`, 1),
              ...(length === null
                ? []
                : [rowAt(index * 10 + length, `${sharesIds ? 'A' : 'B'}${index}`, 0)]),
            ])
            .reverse();
          const pairer = new AlarmPairer();
          const events = span(0, rows.length).flatMap((page) =>
            pairer.take(rows.slice(Math.max(0, page * pageSize - 1), (page + 1) * pageSize)),
          );
          expect(
            events.map(({ occurredAt, endedAt }) => endedAt && endedAt - occurredAt).reverse(),
          ).toEqual(lasts);
        },
      ),
      SEEDED,
    );
  });
});

describe('fixes', () => {
  it.for([
    ['10001', '10001'],
    ['10001(Bus (old))', '10001'],
    ['a(b)', 'a(b)'],
    ['a(b)(Van)', 'a(b)'],
    ['77(new)', '77'],
  ] as const)('finds in deviceguid %s the id %s', ([deviceguid, id]) => {
    const devices = new Map<string, Json>([
      ['10001', {}],
      ['a(b)', {}],
    ]);
    expect(sourceIdIn(deviceguid, devices)).toBe(id);
  });

  it('gives a position on Earth or none, whatever the fields hold', () => {
    const value = fc.oneof(
      fc.jsonValue(),
      fc.double({ min: -400, max: 400 }).map(String),
      fc.integer({ min: -90, max: 90 }),
    );
    fc.assert(
      fc.property(
        fc.record({ latitude: value, longitude: value, direct: value, mode: value }),
        (fix) => {
          const { latitude = 1, headingDegrees } = positionOf(fix, 1, null) ?? {};
          expect(Math.abs(latitude)).toBeLessThanOrEqual(90);
          expect(Math.floor((headingDegrees ?? 0) / 360)).toBeCloseTo(0);
        },
      ),
      SEEDED,
    );
  });
});

describe('times', () => {
  const berlin = new TimeZone('Europe/Berlin');
  const change = Date.parse('2025-10-26T01:00:00Z');
  const nearChange = fc
    .integer({ min: -180, max: 180 })
    .map((minutes) => change + minutes * MINUTE);

  it.for(['2025-10-26 02:30:00', '2025-10-26 02:30', '2025-10-26 02:30:00.0'])(
    'has two readings of %s',
    (text) => {
      expect(instantsOf(berlin, text)).toEqual([change - 30 * MINUTE, change + 30 * MINUTE]);
    },
  );

  it('reads a time of the last minutes rightly, and none as the future', () => {
    fc.assert(
      fc.property(nearChange, fc.nat(54), (now, minutesAgo) => {
        const at = now - minutesAgo * MINUTE;
        expect(recentTime(berlin, berlin.format(at), now)).toBe(at);
      }),
      SEEDED,
    );
  });

  it('searches between bounds that hold every local time of the range', () => {
    fc.assert(
      fc.property(fc.tuple(nearChange, nearChange, nearChange), (times) => {
        const [from, within, to] = times.sort((a, b) => a - b);
        const [begin, end] = searchBounds(berlin, { from, to });
        expect([begin, berlin.format(within), end].sort()).toEqual([
          begin,
          berlin.format(within),
          end,
        ]);
      }),
      SEEDED,
    );
  });

  it('refuses footage whose end reads as before its start', () => {
    expect(() => footageBounds(berlin, { from: change - MINUTE, to: change + MINUTE })).toThrow(
      /clocks went back/,
    );
    expect(footageBounds(berlin, { from: change - 2 * HOUR, to: change - 2 * HOUR + 1 })).toEqual([
      '2025-10-26 01:00:00',
      '2025-10-26 01:00:01',
    ]);
  });
});

it("encodes a path as the manual's example does", () => {
  expect(
    pathOption(
      String.raw`E:\Howen\Download\2020-08-11\20198002\ch01_20200811_003000_005302_01.asf`,
    ),
  ).toEqual({
    fpath:
      'RSUzQSU1Q0hvd2VuJTVDRG93bmxvYWQlNUMyMDIwLTA4LTExJTVDMjAxOTgwMDIlNUNjaDAxXzIwMjAwODExXzAwMzAwMF8wMDUzMDJfMDEuYXNm',
  });
});

it('reads a burst over many turns, stops while 20,000 frames wait for Redis, and ends when a write fails', async () => {
  const socket = { isPaused: false, ends: [] as unknown[] };
  const backlog = new Backlog({
    pause: () => (socket.isPaused = true),
    resume: () => (socket.isPaused = false),
    end: (error) => socket.ends.push(error),
  });
  const write = Promise.withResolvers<void>();
  const framesByTurn: number[] = [];
  while (!socket.isPaused) {
    let frames = 0;
    for (; !socket.isPaused; frames++) backlog.add(write.promise);
    framesByTurn.push(frames);
    await setImmediate();
  }
  expect(framesByTurn).toEqual(Array(80).fill(250));

  write.resolve();
  backlog.add(Promise.reject('full'));
  await expect.poll(() => socket).toEqual({ isPaused: false, ends: ['full'] });
});

it('reads late alarms again for an outage that falls within such a read', async () => {
  const beginTimes: string[] = [];
  const account: Json = {
    config: { timeZone: new TimeZone('UTC') },
    services: {
      clock: { now: () => Date.UTC(2026, 2, 10, 12) },
      wire: { reply: () => ({ rows: [], totalCount: null }), manyRows: () => [] },
    },
    client: {
      search(_: unknown, { beginTime }: Json) {
        if (beginTimes.push(beginTime) === 1) catchUp.expectLateAlarms();
      },
    },
  };
  const catchUp = new AlarmCatchUp(account);
  catchUp.expectLateAlarms();
  for (const hour of [10, 11, 12]) {
    const to = Date.UTC(2026, 2, 10, hour);
    await Array.fromAsync(catchUp.read({ from: to, to }));
  }
  // Six hours and ten minutes back, and then only the ten minutes.
  expect(beginTimes).toEqual(['2026-03-10 03:50:00', '2026-03-10 04:50:00', '2026-03-10 11:50:00']);
});
