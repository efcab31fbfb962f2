import type { Random } from './random.ts';
import { displaced, type Place } from './route.ts';

/** What the faults below change in a device's report. */
export interface GpsReport extends Place {
  speedKph?: number | null;
  ignition?: boolean | null;
}

/** Some reports in a row. */
export interface Run {
  first: number;
  count: number;
}

function changeRun<Report>(
  reports: Report[],
  { first, count }: Run,
  change: (report: Report) => Partial<GpsReport>,
): Report[] {
  return reports.map((report, index) =>
    index >= first && index < first + count ? { ...report, ...change(report) } : report,
  );
}

/** While the vehicle stands, each place is off by up to this far, with up to this much false speed. */
export function withDrift<Report extends GpsReport>(
  reports: Report[],
  { meters, speedKph }: { meters: number; speedKph: number },
  random: Random,
): Report[] {
  return reports.map((report) =>
    report.speedKph === 0
      ? {
          ...report,
          ...displaced(report, random.between(0, 360), meters * Math.sqrt(random.between(0, 1))),
          speedKph: random.between(0, speedKph),
        }
      : report,
  );
}

/** A reflected signal puts the places off by this far: all one way, or each its own way. */
export function withStrays<Report extends GpsReport>(
  reports: Report[],
  run: Run & { meters: number; isScattered?: boolean },
  random: Random,
): Report[] {
  const headingDegrees = random.between(0, 360);
  return changeRun(reports, run, (report) =>
    displaced(report, run.isScattered ? random.between(0, 360) : headingDegrees, run.meters),
  );
}

/** The receiver repeats the place before the run, with the speed that it had then or with none. */
export function withFreeze<Report extends GpsReport>(
  reports: Report[],
  run: Run & { keepsSpeed: boolean },
): Report[] {
  const last = reports[run.first - 1];
  if (!last) throw new RangeError(`There is no report before number ${run.first} to repeat.`);
  const { latitude, longitude, speedKph } = last;
  return changeRun(reports, run, () => ({
    latitude,
    longitude,
    speedKph: run.keepsSpeed ? speedKph : 0,
  }));
}

export function withSpeedSpike<Report extends GpsReport>(
  reports: Report[],
  run: Run & { speedKph: number },
): Report[] {
  return changeRun(reports, run, () => ({ speedKph: run.speedKph }));
}

/** A loose wire reads off for a few reports, and one that is not connected for all. */
export function withIgnitionOff<Report extends GpsReport>(reports: Report[], run: Run): Report[] {
  return changeRun(reports, run, () => ({ ignition: false }));
}
