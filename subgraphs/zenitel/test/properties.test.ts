import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatMessage, MessageReader } from '../src/client/rtsp/messages.ts';
import { readCsv } from '../src/history/catalogue/csv.ts';
import { MOST_JOINED, planSessions } from '../src/media/playback.ts';

const RUNS = { seed: 20_260_301, numRuns: 200 };

test('sessions hold every recording of the range once, in order, and none that overlap', () => {
  const spans = fc.array(fc.tuple(fc.nat(2000), fc.integer({ min: 1, max: 30 })), {
    maxLength: 80,
    size: 'max',
  });
  fc.assert(
    fc.property(spans, fc.nat(1000), fc.integer({ min: 1, max: 2000 }), (given, from, length) => {
      const rows = given
        .map(([start, ms], index) => ({ id: `${index}`, deviceId: '', start, end: start + ms }))
        .sort((a, b) => a.start - b.start);
      const to = from + length;
      const sessions = planSessions(rows, { from, to, channel: null });

      expect(sessions.flat()).toEqual(rows.filter(({ start, end }) => start < to && end > from));
      for (const session of sessions) {
        const times = session.flatMap(({ start, end }) => [start, end]);
        expect(times).toEqual([...times].sort((a, b) => a - b));
        expect(session.length).toBeLessThanOrEqual(MOST_JOINED);
      }
    }),
    RUNS,
  );
});

test('any quoted value comes back from a CSV file as it was written', () => {
  const name = fc.string({ unit: fc.constantFrom(...'aø ,;|"\t\n'.split('')) });
  fc.assert(
    fc.property(fc.array(name), fc.constantFrom(',', ';', '\t'), (names, delimiter) => {
      const rows = names.map((each) => `1${delimiter}"${each.replaceAll('"', '""')}"`);
      const read = readCsv([`id${delimiter}name`, ...rows].join('\r\n'), ['id', 'name']);
      expect(read.map(({ value }) => value)).toEqual(
        names.map((each) => ({ id: '1', name: each.trim() })),
      );
    }),
    RUNS,
  );
});

test('RTSP messages and packets are found however the bytes are cut', () => {
  const bytes = fc.uint8Array({ maxLength: 40 }).map((array) => Buffer.from(array));
  const item = fc.oneof(
    bytes.map((body) => ({ head: `RTSP/1.0 200 OK\r\ncontent-length: ${body.length}`, body })),
    bytes.map((payload) => Buffer.concat([Buffer.of(0x24, 1, 0, payload.length), payload])),
  );
  fc.assert(
    fc.property(fc.array(item), fc.integer({ min: 1, max: 50 }), (items, chunkBytes) => {
      const wire = Buffer.concat(
        items.map((each) => ('head' in each ? formatMessage(each) : each)),
      );
      const reader = new MessageReader();
      const found = [];
      for (let start = 0; start < wire.length; start += chunkBytes) {
        found.push(...reader.push(wire.subarray(start, start + chunkBytes)));
      }
      expect(found).toEqual(items);
    }),
    RUNS,
  );
});
