import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays, eachDay, parseDay } from '../src/format/days.ts';
import { forOperators } from '../src/format/operator-words.ts';
import { toCsv } from '../src/reports/csv.ts';

test('a file has a byte order mark, CRLF, and numbers as its locale writes them', () => {
  const rows = [
    ['Device', 'km'],
    ['Bjørn, "B"', 1.5],
    ['=1+1', -2],
  ];
  expect(toCsv(rows, 'en-US')).toBe(`\uFEFFDevice,km\r\n"Bjørn, ""B""",1.5\r\n'=1+1,-2\r\n`);
  expect(toCsv(rows, 'de-DE')).toBe(`\uFEFFDevice;km\r\n"Bjørn, ""B""";1,5\r\n'=1+1;-2\r\n`);
});

test('any name comes back from a file as one cell, which is no formula', () => {
  const name = fc.string({ unit: fc.constantFrom(...'=+-@,;"\t\r\n a1é'.split('')), minLength: 1 });
  fc.assert(
    fc.property(
      name,
      fc.constantFrom(['en-US', ','], ['de-DE', ';']),
      (text, [locale, delimiter]) => {
        const rows = parse(toCsv([[text, 1]], locale), { bom: true, delimiter });
        expect(rows).toEqual([[/^[=+\-@\t\r]/.test(text) ? `'${text}` : text, '1']]);
      },
    ),
    { seed: 23, numRuns: 300 },
  );
});

test.for([
  [
    "It cannot play from a camera's card. Use `requestClip`, or `recordings`.",
    "It cannot play from a camera's card.",
  ],
  ['It has no live view. Send SNAPSHOT for a present picture.', 'It has no live view.'],
  ['It needs a .NET library. It has no GPS.', 'It needs a .NET library. It has no GPS.'],
  ['The `watch` server has no list. `tongjiaiClip` links to a clip.', undefined],
  [null, undefined],
])('an operator is not told the names of the API in %j', ([reason, shown]) => {
  expect(forOperators(reason)).toBe(shown);
});

test('days follow the calendar, and a mangled one is none', () => {
  expect(eachDay({ first: '2028-02-28', last: '2028-03-01' })).toEqual([
    '2028-02-28',
    '2028-02-29',
    '2028-03-01',
  ]);
  expect(addDays('2027-01-01', -1)).toBe('2026-12-31');
  const mangled = ['2027-02-29', '2026-13-01', '0002-01-01', 'yesterday', '', null];
  expect(mangled.map(parseDay).filter(Boolean)).toEqual([]);
  expect(parseDay('2028-02-29')).toBe('2028-02-29');
});
