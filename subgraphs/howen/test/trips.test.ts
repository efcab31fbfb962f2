import { expect, it } from 'vitest';
import { iso, MINUTE, NOW, range, SECOND, startRig, type Rig } from './rig.ts';

type Report = NonNullable<Parameters<Rig['howen']['pushFix']>[1]>;

const FIELDS = 'id startedAt endedAt distanceMeters maxSpeedKph';
const STEP = 10 * SECOND;
const DEGREES_PER_KM = 1 / 111.195;

const placeAt = (km: number) => ({ latitude: 23 + km * DEGREES_PER_KM, longitude: 113 });
const parked = (km: number, minutes: number): Report[] =>
  Array.from({ length: minutes * 6 }, () => ({ ...placeAt(km), speedKph: 0, ignition: false }));
const driven = (fromKm: number, toKm: number): Report[] =>
  Array.from({ length: (toKm - fromKm) * 6 }, (_, step) => ({
    ...placeAt(fromKm + step / 6),
    speedKph: 60,
    ignition: true,
  }));
const every = (steps: number, reports: Report[], change: Report) =>
  reports.map((report, step) => (step % steps < 8 && step > 8 ? { ...report, ...change } : report));

async function watchTrips({ api }: Rig) {
  const { items } = await api.subscribe(`subscription { tripUpdates { trip { ${FIELDS} } } }`);
  return items;
}

it("reads a fix's quality and a lost position's ignition alike in pushes and in history", async () => {
  const errand = [...parked(0, 1), ...driven(0, 10), ...parked(10, 1)];
  const far = { ...placeAt(1.5), speedKph: 40, ignition: true };
  const idling = parked(0, 50).map((report) => ({ ...report, ignition: true }));
  const days: [reports: Report[], meters: number[]][] = [
    [every(120, idling, { ...far, mode: 5 }), []],
    [every(40, errand, { ...placeAt(4), mode: 6 }), [10_000]],
    [every(40, errand, { ...placeAt(4), precisionMeters: 900 }), [10_000]],
    [every(40, errand, { ...placeAt(4), satellites: 2 }), [10_000]],
    [errand.map((report) => ({ ...report, satellites: 0, precisionMeters: 50 })), [10_000]],
    [
      [
        ...errand.slice(0, -5).with(-1, { ...placeAt(10), speedKph: 0, ignition: true }),
        ...parked(10, 2).map((report) => ({ ...report, mode: 0 })),
        ...driven(10, 15),
        ...parked(15, 1),
      ],
      [10_000, 5000],
    ],
  ];
  const rig = await startRig({ devices: days.length });
  const { howen, clock, ids } = rig;
  const updates = await watchTrips(rig);
  clock.advance(SECOND);
  // The recorders upload the last hour, of which the server has nothing else.
  const from = NOW - 60 * MINUTE;
  for (const [index, [reports]] of days.entries()) {
    for (const [step, report] of reports.entries()) {
      howen.pushFix(ids[index]!, { ...report, atMs: from + step * STEP });
    }
  }

  const ends = () => updates.map(({ trip }) => trip).filter(({ endedAt }) => endedAt !== null);
  await expect.poll(rig.ticking(() => ends().length, SECOND)).toBe(6);
  for (const [index, [, meters]] of days.entries()) {
    const { trips } = await rig.device(
      `trips(${range(from, NOW)}) { nodes { ${FIELDS} } }`,
      ids[index],
    );
    expect(trips.nodes).toMatchObject(meters.map((distanceMeters) => ({ distanceMeters })));
    expect(ends()).toEqual(expect.arrayContaining(trips.nodes));
  }

  howen.pushFix(ids[0], { latitude: 23.5, longitude: 113, mode: 5 });
  await expect
    .poll(() => rig.device('position { latitude }'))
    .toEqual({ position: { latitude: 23.5 } });
});

it('reads the open trips of 670 vehicles in a few calls, and needs none for their ends', async () => {
  const step = 30 * SECOND;
  const reports = [...parked(0, 1), ...driven(0, 6), ...parked(6, 2)]
    .filter((_, index) => index % 3 === 0)
    .map((report, index) => ({ ...report, atMs: NOW + (index - 5) * step }));
  const rig = await startRig({
    devices: 670,
    prepare(howen) {
      for (const id of howen.deviceIds()) howen.addHistory(id, { fixes: reports.slice(0, 6) });
    },
  });
  const { howen, clock, ids } = rig;
  const updates = await watchTrips(rig);
  const trips = (hasEnded: boolean) =>
    updates.map(({ trip }) => trip).filter(({ endedAt }) => (endedAt !== null) === hasEnded);
  async function push(due: typeof reports) {
    for (const report of due) {
      clock.advance(Math.max(0, report.atMs - clock.now()));
      for (const id of ids) howen.pushFix(id, report);
      await expect
        .poll(() => rig.device('position { recordedAt }', ids.at(-1)))
        .toEqual({ position: { recordedAt: iso(report.atMs) } });
    }
  }

  await push(reports.slice(6, 11));
  await expect.poll(rig.ticking(() => trips(false).length)).toBe(670);
  const calls = rig.calls('getApiTrackList').length;
  expect(calls).toBeLessThanOrEqual(5);

  await push(reports.slice(11));
  await expect.poll(rig.ticking(() => trips(true).length)).toBe(670);
  expect(
    new Set(trips(true).map(({ startedAt, distanceMeters }) => `${startedAt} ${distanceMeters}`)),
  ).toEqual(new Set([`${iso(NOW - 4 * step)} 6000`]));
  expect(rig.calls('getApiTrackList')).toHaveLength(calls);
});
