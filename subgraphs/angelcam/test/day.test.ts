import { expect, it } from 'vitest';
import { simulateDay } from './day.ts';
import { MINUTE } from './rig.ts';

const TIMEOUT_MS = 240_000;

it(
  'brings every incident of 200 cameras at once and sends a command, beside a snapshot wall',
  async () => {
    const day = await simulateDay({ cameras: 200, hasWebhooks: true, hasWall: true });

    expect(day.titles).toEqual(Array.from({ length: 800 }, (_, n) => `${n}`));
    expect(day.delaysMs.at(-1)).toBeLessThanOrEqual(5000);
    // The polls have seen most of their rows too.
    expect(new Set(day.polled).size).toBeGreaterThan(170);
    expect(day.inFeed).toBe(800);
    expect([day.throttledCalls, day.command, day.stops]).toEqual([0, 'SUCCEEDED', 1]);
    expect(day.pictures.shown).toBeGreaterThan(550);
    expect(day.pictures.throttled).toBeGreaterThan(50);
    expect(day.states).toEqual(['CONNECTED']);
    expect(day.account).toMatchObject({ feedDelaySeconds: 0, problem: null });
  },
  TIMEOUT_MS,
);

it(
  'polls 200 cameras with under half of the quota, and says how late that is',
  async () => {
    const day = await simulateDay({ cameras: 200, hasWebhooks: false, hasWall: false });

    expect(day.calls).toBeLessThanOrEqual(500);
    expect(day.polled.length).toBeGreaterThan(330);
    // No camera is read twice while another has not been read.
    expect(new Set(day.polled.slice(0, 200)).size).toBe(200);
    expect(new Set(day.titles).size).toBe(day.titles.length);
    expect([day.throttledCalls, day.command, day.states]).toEqual([0, 'SUCCEEDED', ['CONNECTED']]);
    expect(day.account.feedDelaySeconds / 3600).toBeCloseTo(14.2, 0);
    expect(day.account.problem).toMatch(/14\.\d hours late.*takes 14 h.*`webhookSecret`.*`quota`/);
  },
  TIMEOUT_MS,
);

// The table in docs/vendors/angelcam.md.
it
  .runIf(process.env['ANGELCAM_DAYS'])
  .for(
    [true, false].flatMap((hasWebhooks) =>
      [5, 50, 200].map((cameras) => ({ cameras, hasWebhooks })),
    ),
  )('a day of $cameras cameras, webhooks: $hasWebhooks', { timeout: TIMEOUT_MS }, async (setUp) => {
  const day = await simulateDay({ ...setUp, hasWall: true });
  const { delaysMs } = day;
  const figures = {
    ...setUp,
    announced: `${delaysMs.length} of ${day.raised}`,
    medianMinutes: delaysMs[Math.floor(delaysMs.length / 2)]! / MINUTE,
    longestMinutes: delaysMs.at(-1)! / MINUTE,
    roundMinutes: Math.round((setUp.cameras * 24 * 60) / day.polled.length),
    wallHours: day.wallHours.toFixed(1),
    calls: day.calls,
  };
  process.stdout.write(`${JSON.stringify(figures)}\n`);
  expect([day.throttledCalls, day.command]).toEqual([0, 'SUCCEEDED']);
});
