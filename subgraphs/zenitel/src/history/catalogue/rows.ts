import { quoted, type Instant } from '@sightline/base';
import { z } from 'zod';

export const PROTOCOLS = ['mjpeg', 'rtsp'] as const;
export type Protocol = (typeof PROTOCOLS)[number];

export type Ports = Partial<Record<Protocol, number>>;

export interface DeviceRow {
  id: string;
  name: string;
  protocol: Protocol;
}

export interface KnownDevice extends DeviceRow {
  imported: boolean;
}

export interface RecordingRow {
  id: string;
  deviceId: string;
  start: Instant;
  end: Instant;
}

/** An unchecked row, with its location for error messages, such as "line 3". */
export interface SourceRow {
  location: string;
  value: unknown;
}

/** Some rows are invalid. The message gives the location and the cause of the first few. */
export class RowsError extends Error {}

const GUID = /^([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})$/;
const LONGEST_NAME = 200;
const MOST_PROBLEMS_SHOWN = 5;
const LONGEST_VALUE_SHOWN = 60;

/** A wrong value, for a message that may name several. */
export function quotedValue(text: string): string {
  return quoted(text, LONGEST_VALUE_SHOWN);
}

/** Reads a GUID in any of the ways that .NET writes one, and gives the one spelling used here. */
export const guid = z.string().transform((text, check) => {
  const bare = text.trim().replace(/^\{(.*)\}$|^\((.*)\)$/, '$1$2');
  const groups = GUID.exec(bare.toLowerCase());
  if (groups) return groups.slice(1).join('-');
  check.addIssue(`${quotedValue(text)} is not a GUID such as 0f8fad5b-d9cb-469f-a165-70867728950e`);
  return z.NEVER;
});

const protocolName = z.string().transform((text, check) => {
  const name = text.trim().toLowerCase();
  // The manual spells it MJPG.
  const protocol = name === 'mjpg' ? 'mjpeg' : PROTOCOLS.find((each) => each === name);
  if (!protocol) check.addIssue(`${quotedValue(text)} is neither mjpeg nor rtsp`);
  return protocol ?? z.NEVER;
});

export function deviceRow(ports: Ports): z.ZodType<DeviceRow> {
  return z.object({
    id: guid,
    name: z
      .string()
      .trim()
      .normalize()
      .min(1, 'must not be empty')
      .max(LONGEST_NAME, `must have ${LONGEST_NAME} characters at most`),
    protocol: protocolName.superRefine((protocol, check) => {
      if (!ports[protocol]) check.addIssue(`${protocol} needs the account's \`${protocol}Port\``);
    }),
  });
}

export function recordingRow(
  time: z.ZodType<Instant>,
  isDevice: (id: string) => boolean,
): z.ZodType<RecordingRow> {
  const deviceId = guid.superRefine((id, check) => {
    if (!isDevice(id)) check.addIssue(`${id} is not one of the account's devices`);
  });
  return z
    .object({ id: guid, deviceId, start: time, end: time })
    .refine(({ start, end }) => start <= end, { path: ['end'], error: 'is before start' });
}

/** All the rows or a RowsError. A row that is simply repeated counts once. */
export function readRows<Row extends { id: string }>(
  schema: z.ZodType<Row>,
  given: readonly SourceRow[],
): Row[] {
  const rows = new Map<string, { row: Row; location: string }>();
  const problems: string[] = [];
  for (const { location, value } of given) {
    const { data: row, error } = schema.safeParse(value);
    const earlier = row && rows.get(row.id);
    if (error) {
      problems.push(
        ...error.issues.map((each) => `${location}: ${each.path.join()} ${each.message}`),
      );
    } else if (!earlier) {
      rows.set(row.id, { row, location });
    } else if (JSON.stringify(row) !== JSON.stringify(earlier.row)) {
      problems.push(`${location}: id ${row.id} is also at ${earlier.location}, with other values`);
    }
  }
  if (problems.length === 0) return [...rows.values()].map(({ row }) => row);

  const shown = problems.slice(0, MOST_PROBLEMS_SHOWN);
  if (problems.length > shown.length) shown.push(`and ${problems.length - shown.length} more`);
  throw new RowsError(shown.join('; '));
}

export function numberedEntries(values: readonly unknown[]): SourceRow[] {
  return values.map((value, index) => ({ location: `entry ${index + 1}`, value }));
}
