import type { Json } from '@sightline/e2e/client';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { joined, timelineWindows, within } from '../src/history/spans.ts';
import { HOUR, iso, MINUTE, NOW, range, startRig } from './rig.ts';

const DAY = 24 * HOUR;

describe('recordings', () => {
  it('joins footage across both cuts of 60 hours, and asks once', async () => {
    const { sim, camera, clock, read, calls } = await startRig();
    const [from, to] = [NOW - 70 * HOUR, NOW - 10 * HOUR];
    const [first, second] = camera(1).recordings;
    sim.setFootage(first!.id, [{ startMs: from + HOUR, endMs: to - HOUR }]);
    sim.setFootage(second!.id, [{ startMs: from + 2 * HOUR, endMs: from + 3 * HOUR }]);
    const fields = `recordings(${range(from, to)}) { nodes { startedAt endedAt } }`;

    const answers = await Promise.all(Array.from({ length: 20 }, () => read(1, fields)));
    expect(answers.at(-1).recordings.nodes).toEqual([
      { startedAt: iso(from + HOUR), endedAt: iso(to - HOUR) },
      { startedAt: iso(from + 2 * HOUR), endedAt: iso(from + 3 * HOUR) },
    ]);
    expect(calls(/timeline/)).toBe(6);
    clock.advance(4 * MINUTE);
    await read(1, fields);
    expect([calls(/timeline/), calls(/recordings\//)]).toEqual([6, 1]);
  });

  it('reads only the days that a page needs, and pages without loss', async () => {
    const { sim, camera, read, calls } = await startRig();
    const starts = Array.from({ length: 20 }, (_, n) => NOW - 6 * DAY + n * 7 * HOUR);
    const spans = starts.map((startMs) => ({ startMs, endMs: startMs + 5 * HOUR }));
    sim.setFootage(camera(0).recordings[0]!.id, spans);
    const page = async (more: string) =>
      (
        await read(
          0,
          `recordings(${range(NOW - 6 * DAY, NOW)}, ${more}) { nodes { startedAt } pageInfo { endCursor } }`,
        )
      ).recordings;

    const one = await page('first: 2');
    expect(calls(/timeline/)).toBe(2);
    const two = await page(`after: "${one.pageInfo.endCursor}"`);
    expect([...one.nodes, ...two.nodes].map(({ startedAt }) => startedAt)).toEqual(starts.map(iso));
  });

  it('fails as a whole when one day fails, and takes a 404 for a missing service', async () => {
    const { sim, camera, read, refusal } = await startRig();
    const fields = `recordings(${range(NOW - 2 * DAY, NOW)}) { nodes { id } }`;
    sim.faults.add('wrong-shape', { match: /timeline\/\?start=2026-03-30/ });
    expect((await refusal(0, fields)).code).toBe('VENDOR_BAD_RESPONSE');
    expect(
      (await read(1, 'recordingConfigurations { status retention }')).recordingConfigurations,
    ).toEqual([
      { status: 'RECORDING', retention: 'P7D' },
      { status: 'READY', retention: 'P7D' },
    ]);

    sim.replaceRecordings(camera(2).id, []);
    expect((await refusal(2, fields)).code).toBe('UNSUPPORTED');
    await expect.poll(() => read(2, fields)).toEqual({ recordings: null });
  });

  it('asks only for the 7 days that a camera keeps, of 30', async () => {
    const { sim, read, calls } = await startRig({ quota: { perMinute: 100, perDay: 1000 } });
    sim.requests.clear();
    const fields = `recordings(${range(NOW - 30 * DAY, NOW)}) { nodes { startedAt endedAt } }`;
    const { nodes } = (await read(0, fields)).recordings;
    expect(Date.parse(nodes[0].startedAt)).toBeLessThan(NOW - 6.9 * DAY);
    expect(nodes.at(-1).endedAt).toBe(iso(NOW));
    expect([calls(/timeline/), calls()]).toEqual([8, 9]);
  });

  it('lists the others when one recording is refused, and says so', async () => {
    const { sim, camera, read } = await startRig();
    const [first, second] = camera(1).recordings;
    sim.setFootage(second!.id, [{ startMs: NOW - HOUR, endMs: NOW - MINUTE }]);
    sim.forbid(new RegExp(first!.id));
    const { recordings, playback } = await read(
      1,
      `recordings(${range(NOW - DAY, NOW)}) { nodes { startedAt } problem }
      playback(from: "${iso(NOW - HOUR)}") { url }`,
    );
    expect(recordings).toEqual({
      nodes: [{ startedAt: iso(NOW - HOUR) }],
      problem: expect.stringContaining('refused timeline'),
    });
    expect((await fetch(playback[0].url)).status).toBe(200);
  });

  it('gives the days that it has when the calls run out, and goes on from there', async () => {
    const { read, clock, calls } = await startRig({
      server: { limits: { vendorCallsPerOperation: 5 } },
    });
    const fields = `recordings(${range(NOW - 7 * DAY, NOW - HOUR)}) { nodes { endedAt } problem }`;
    const { recordings: short } = await read(0, fields);
    expect(short.nodes.length).toBeGreaterThan(2);
    expect(short.problem).toContain('more than 5 calls');
    clock.advance(2000);
    const { recordings: whole } = await read(0, fields);
    expect([whole.nodes.at(-1).endedAt, whole.problem]).toEqual([iso(NOW - HOUR), null]);
    expect(calls(/timeline/)).toBe(7);
  });

  it('cuts any range into timelines that join to the same footage', () => {
    const instant = fc
      .integer({ min: 0, max: 10 * 24 * 3600 })
      .map((seconds) => NOW + seconds * 1000);
    const span = fc
      .uniqueArray(instant, { minLength: 2, maxLength: 2 })
      .map((ends) => ({ from: Math.min(...ends), to: Math.max(...ends) }));
    fc.assert(
      fc.property(span, fc.array(span, { maxLength: 4 }), (asked, footage) => {
        const windows = timelineWindows(asked);
        expect(windows.length).toBeLessThanOrEqual(Math.floor((asked.to - asked.from) / DAY) + 1);
        const pieces = windows.flatMap((window) => within(within(footage, window), asked));
        expect(joined(pieces)).toEqual(joined(within(footage, asked)));
      }),
      { seed: 7 },
    );
  });
});

describe('events', () => {
  it('keeps events of one second apart across pages, newest first, reading lazily', async () => {
    const { sim, camera, read, calls } = await startRig({ maxPageSize: 3 });
    for (let n = 0; n < 20; n++) {
      sim.addEvent(camera(0).id, {
        occurredAtMs: NOW - HOUR + Math.floor(n / 4) * 1000,
        title: `${n}`,
      });
    }
    sim.requests.clear();
    const seen: Json[] = [];
    let after = '';
    for (let page = 0; page < 7; page++) {
      const fields = `events(${range(NOW - DAY, NOW)}, first: 3 ${after}) { nodes { id title occurredAt } pageInfo { endCursor } }`;
      const { events } = await read(0, fields);
      if (page === 0) expect(calls(/events/)).toBe(2);
      seen.push(...events.nodes);
      after = `after: "${events.pageInfo.endCursor}"`;
    }
    const times = seen.map(({ occurredAt }) => occurredAt as string);
    expect(times).toEqual(times.toSorted().reverse());
    expect([seen.length, new Set(seen.map(({ title }) => title)).size]).toEqual([20, 20]);
  });

  it('maps categories, spans a change of the clocks, and fails when a page does', async () => {
    const { sim, camera, read, refusal } = await startRig({ maxPageSize: 2 });
    const change = Date.parse('2026-03-29T01:00:00Z');
    for (const [n, category] of [
      'motion_detected',
      'door_opened',
      'constructor',
      'motion_detected',
    ].entries()) {
      sim.addEvent(camera(0).id, {
        occurredAtMs: change + (n - 1) * 30 * MINUTE,
        category,
        title: null,
      });
    }
    const night = 'from: "2026-03-29T01:30:00+01:00", to: "2026-03-29T03:30:00+02:00"';
    const fields = `events(${night}) { nodes { type sourceType title } }`;
    sim.faults.add('server-error', { match: /cursor=/, times: 1 });
    expect((await refusal(0, fields)).code).toBe('VENDOR_UNAVAILABLE');
    expect((await read(0, fields)).events.nodes).toEqual([
      { type: 'OTHER', sourceType: 'constructor', title: 'constructor' },
      { type: 'DOOR', sourceType: 'door_opened', title: 'Door or window opened' },
      { type: 'MOTION', sourceType: 'motion_detected', title: 'Motion detected' },
    ]);
  });

  it('shows the footage around each event, for one timeline a day', async () => {
    const { sim, camera, read, calls } = await startRig();
    sim.setFootage(camera(0).recordings[0]!.id, [{ startMs: NOW - 150 * MINUTE, endMs: NOW }]);
    for (const hours of [3, 2, 1]) sim.addEvent(camera(0).id, { occurredAtMs: NOW - hours * HOUR });
    const { events } = await read(
      0,
      `events(${range(NOW - DAY, NOW)}) { nodes { media { url } } }`,
    );
    expect(events.nodes.map(({ media }: Json) => media.length)).toEqual([3, 3, 0]);
    expect(calls(/timeline/)).toBe(1);
    const replies = await Promise.all(events.nodes[0].media.map(({ url }: Json) => fetch(url)));
    expect(replies.map(({ headers }) => headers.get('content-type'))).toEqual([
      'application/vnd.apple.mpegurl',
      'video/mp2t',
      'image/jpeg',
    ]);
  });

  it('answers dashboards whose "now" differs from the same calls', async () => {
    const { sim, clock, read, calls } = await startRig({ quota: { perMinute: 100, perDay: 1000 } });
    sim.requests.clear();
    for (let viewer = 0; viewer < 5; viewer++) {
      const lastDay = range(clock.now() - DAY, clock.now());
      await read(0, `events(${lastDay}) { nodes { id } } recordings(${lastDay}) { nodes { id } }`);
      clock.advance(7001);
    }
    expect([calls(/events/), calls(/timeline/)]).toEqual([1, 2]);
  });
});
