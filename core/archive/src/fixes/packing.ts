// Fixes are packed field by field, and come back exactly as they were, whatever fields they have.
// A number is the difference from the one before, in the fewest decimals that lose nothing. Any
// other field is a list of runs.
import type { Position } from '@sightline/schema';
import { ByteReader, ByteWriter, type StoredBytes } from './bytes.ts';

type Fields = Record<string, unknown>;
/** The value is left out where fixes lack the field. */
type Run = [length: number, value?: unknown];

/** Stored as their places in this list, so add only to its end. Other names are spelled out. */
const NAMES = [
  'latitude',
  'longitude',
  'altitudeMeters',
  'speedKph',
  'headingDegrees',
  'ignition',
  'recordedAt',
];

/** A number is stored times `up` and divided by `down`. Stored as their places too. */
const SCALES = [
  { up: 1, down: 1000 },
  ...[1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8].map((up) => ({ up, down: 1 })),
];
const AS_RUNS = 127;

/** What stands in the place of a difference. */
const [NULL, ABSENT, FLOAT, FIRST_DIFFERENCE] = [0, 1, 2, 3];
/** Keeps every difference, doubled for its sign, a safe integer. */
const LARGEST_UNITS = 2 ** 50;

/** NaN if the scale cannot hold the value exactly. */
function toUnits(value: number, up: number, down: number): number {
  const units = Math.round((value * up) / down);
  const isExact = Object.is(((units + 0) * down) / up, value);
  return isExact && Math.abs(units) < LARGEST_UNITS ? units : NaN;
}

/** The coarsest scale that holds all that any scale can hold. AS_RUNS unless they are numbers. */
function layoutOf(values: unknown[]): number {
  let layout = AS_RUNS;
  let scale = SCALES[0];
  for (const value of values) {
    if (value == null) continue;
    if (typeof value !== 'number') return AS_RUNS;
    if (layout === AS_RUNS) layout = 0;
    if (scale && !Number.isNaN(toUnits(value, scale.up, scale.down))) continue;
    const least = layout;
    const finer = SCALES.findIndex(
      ({ up, down }, index) => index > least && !Number.isNaN(toUnits(value, up, down)),
    );
    if (finer >= 0) scale = SCALES[(layout = finer)];
  }
  return layout;
}

function writeRuns(writer: ByteWriter, values: unknown[]): void {
  const runs: Run[] = [];
  for (const value of values) {
    const last = runs[runs.length - 1];
    if (last && last[1] === value) last[0] += 1;
    else runs.push(value === undefined ? [1] : [1, value]);
  }
  writer.text(JSON.stringify(runs));
}

function writeNumbers(writer: ByteWriter, values: unknown[], up: number, down: number): void {
  let previous = 0;
  for (const value of values) {
    if (typeof value !== 'number') {
      writer.count(value === null ? NULL : ABSENT);
      continue;
    }
    const units = toUnits(value, up, down);
    if (Number.isNaN(units)) {
      writer.count(FLOAT);
      writer.float(value);
      continue;
    }
    const difference = units - previous;
    writer.count(FIRST_DIFFERENCE + (difference < 0 ? -2 * difference - 1 : 2 * difference));
    previous = units;
  }
}

interface Column {
  name: string;
  /** One for each fix, with a hole where a fix lacks the field. */
  values: unknown[];
}

/** Visits each fix once, because thousands of them do not stay in the processor's cache. */
function columnsOf(fixes: readonly Position[]): Column[] {
  const columns: Column[] = [];
  fixes.forEach((fix: Fields, index) => {
    let place = 0;
    for (const name in fix) {
      let column = columns[place++];
      if (column?.name !== name) column = columnNamed(name, columns, fixes.length);
      column.values[index] = fix[name];
    }
  });
  return columns;
}

function columnNamed(name: string, columns: Column[], length: number): Column {
  let column = columns.find((each) => each.name === name);
  if (!column) columns.push((column = { name, values: Array<unknown>(length) }));
  return column;
}

export function packFixes(fixes: readonly Position[]): Uint8Array {
  const writer = new ByteWriter();
  writer.count(fixes.length);
  for (const { name, values } of columnsOf(fixes)) {
    writer.count(NAMES.indexOf(name) + 1);
    if (!NAMES.includes(name)) writer.text(name);
    const layout = layoutOf(values);
    const scale = SCALES[layout];
    writer.count(layout);
    if (scale) writeNumbers(writer, values, scale.up, scale.down);
    else writeRuns(writer, values);
  }
  return writer.finish();
}

function readRuns(reader: ByteReader): unknown[] {
  const values: unknown[] = [];
  for (const [length, value] of JSON.parse(reader.text()) as Run[]) {
    for (let left = length; left > 0; left--) values.push(value);
  }
  return values;
}

function readNumbers(reader: ByteReader, count: number, up: number, down: number): unknown[] {
  const values: unknown[] = [];
  let units = 0;
  while (values.length < count) {
    const token = reader.count();
    if (token >= FIRST_DIFFERENCE) {
      const doubled = token - FIRST_DIFFERENCE;
      const half = Math.floor(doubled / 2);
      units += 2 * half === doubled ? half : -half - 1;
      values.push((units * down) / up);
    } else if (token === FLOAT) values.push(reader.float());
    else values.push(token === NULL ? null : undefined);
  }
  return values;
}

export function unpackFixes(bytes: StoredBytes): Position[] {
  const reader = new ByteReader(bytes);
  const count = reader.count();
  const columns = new Map<string, unknown[]>();
  while (!reader.isAtEnd) {
    const name = NAMES[reader.count() - 1] ?? reader.text();
    const scale = SCALES[reader.count()];
    columns.set(name, scale ? readNumbers(reader, count, scale.up, scale.down) : readRuns(reader));
  }
  return toFixes(columns, count);
}

/** A literal is many times quicker than setting fields by name, so the usual fields get one. */
function toFixes(columns: Map<string, unknown[]>, count: number): Position[] {
  const usual = NAMES.map((name) => columns.get(name) ?? []);
  const isUsual = usual.every((values) => values.length > 0 && !values.includes(undefined));
  const [latitudes, longitudes, altitudes, speeds, headings, ignitions, times] = usual;
  const fixes: Fields[] = [];
  for (let index = 0; index < count; index++) {
    fixes.push(
      isUsual
        ? {
            latitude: latitudes?.[index],
            longitude: longitudes?.[index],
            altitudeMeters: altitudes?.[index],
            speedKph: speeds?.[index],
            headingDegrees: headings?.[index],
            ignition: ignitions?.[index],
            recordedAt: times?.[index],
          }
        : {},
    );
  }
  for (const [name, values] of columns) {
    if (isUsual && NAMES.includes(name)) continue;
    fixes.forEach((fix, index) => {
      if (values[index] !== undefined) fix[name] = values[index];
    });
  }
  return fixes as Position[];
}
