import { isIPv6 } from 'node:net';
import { resolve } from 'node:path';
import {
  accountShape,
  configFile,
  configText,
  configTimeZone,
  decodeTextFile,
  type AccountConfig,
  type ConfigContext,
} from '@sightline/core';
import { z } from 'zod';
import { readCsv } from './catalogue/csv.ts';
import {
  deviceRow,
  numberedEntries,
  readRows,
  recordingRow,
  RowsError,
  type DeviceRow,
  type Protocol,
  type RecordingRow,
} from './catalogue/rows.ts';
import { DATE_ORDERS, writtenTime } from './catalogue/written-time.ts';

export interface ZenitelConfig extends AccountConfig {
  /** An IPv6 address has no brackets. */
  host: string;
  ports: Partial<Record<Protocol, number>>;
  username: string;
  password: string;
  devices: DeviceRow[];
  recordings: RecordingRow[];
  statusSeconds: number;
  requestGapMs: number;
  ffmpeg: string;
  maxConversions: number;
}

const COLUMNS = {
  devices: ['id', 'name', 'protocol'],
  recordings: ['id', 'deviceId', 'start', 'end'],
};
const ENCODING_ADVICE =
  'Save the file as "CSV UTF-8", or name its code page in `csvEncoding`, such as windows-1252.';

const port = z.int().min(1).max(65_535).optional();

const host = configText
  .overwrite((text) => text.replace(/^\[(.*)\]$/, '$1'))
  .refine(
    (text) => isIPv6(text) || (/^[\w.-]+$/.test(text) && URL.canParse(`http://${text}`)),
    'must be a host name or an IP address, with no scheme, port or path',
  );

function isEncoding(name: string): boolean {
  try {
    return Boolean(new TextDecoder(name));
  } catch {
    return false;
  }
}

function fileOrList(columns: string[]): z.ZodType<string | object[]> {
  const cell = z.string({
    error: ({ input }) =>
      typeof input === 'object' ? 'must be text: a GUID in braces needs quotes' : undefined,
  });
  const entry = z.strictObject(Object.fromEntries(columns.map((column) => [column, cell])));
  return z
    .union([configText, z.array(entry)], 'must be the path of a CSV file, or a list')
    .default([]);
}

const shape = {
  host: host.describe("The recorder's host name or IP address."),
  mjpegPort: port.describe("The recorder's MJPEG port. Required for MJPEG devices."),
  rtspPort: port.describe("The recorder's RTSP port. Required for RTSP devices."),
  username: configText
    .regex(/^[^:]*$/, 'must not hold a colon, which Basic authentication cannot carry')
    .describe('A user of the recorder who may view the devices live.'),
  password: configText.describe("That user's password."),
  devices: fileOrList(COLUMNS.devices).describe(
    'A CSV file with the columns id, name and protocol (mjpeg or rtsp), or the same as a list.',
  ),
  recordings: fileOrList(COLUMNS.recordings).describe(
    'A CSV file with the columns id, deviceId, start and end, or the same as a list.',
  ),
  timeZone: configTimeZone.optional().describe('For times that are written without an offset.'),
  dateOrder: z
    .enum(DATE_ORDERS)
    .optional()
    .describe('How to read a date such as 01/02/2026, which is otherwise refused.'),
  csvEncoding: configText
    .refine(isEncoding, 'is not a known encoding: use a name such as windows-1252')
    .optional()
    .describe('The code page of CSV files that are neither UTF-8 nor UTF-16.'),
  statusSeconds: z
    .number()
    .min(1)
    .max(86_400)
    .default(30)
    .describe('The pause between two rounds of probing every device.'),
  requestGapMs: z
    .int()
    .min(0)
    .default(0)
    .describe('The least time from one connection to the recorder to the next.'),
  ffmpeg: configText
    .default('ffmpeg')
    .describe('The program that converts RTSP for browsers: a name on the PATH, or a path.'),
  maxConversions: z
    .int()
    .positive()
    .default(16)
    .describe('The most ffmpeg processes that one replica runs for this account.'),
};

export function accountSchema(context: ConfigContext): z.ZodType<ZenitelConfig> {
  const written = z.strictObject({ ...accountShape('zenitel', context), ...shape });

  // The tables are read last, because other keys say how.
  return written.transform((keys, check) => {
    const { mjpegPort, rtspPort, timeZone, dateOrder, csvEncoding, ffmpeg, ...rest } = keys;

    function readTable<Row extends { id: string }>(
      key: keyof typeof COLUMNS,
      schema: z.ZodType<Row>,
    ): Row[] | undefined {
      const source = keys[key];
      try {
        if (typeof source !== 'string') return readRows(schema, numberedEntries(source));
        const file = configFile(context, (bytes) => {
          const text = decodeTextFile(bytes, ENCODING_ADVICE, csvEncoding);
          return readRows(schema, readCsv(text, COLUMNS[key]));
        }).safeParse(source);
        if (file.success) return file.data;
        throw new RowsError(file.error.issues[0]?.message);
      } catch (error) {
        if (!(error instanceof RowsError)) throw error;
        check.addIssue({ code: 'custom', path: [key], message: error.message });
        return undefined;
      }
    }

    const ports = { mjpeg: mjpegPort, rtsp: rtspPort };
    const devices = readTable('devices', deviceRow(ports));
    const deviceIds = new Set(devices?.map(({ id }) => id));
    const recordings = readTable(
      'recordings',
      recordingRow(writtenTime({ timeZone, dateOrder }), (id) => !devices || deviceIds.has(id)),
    );
    if (!devices || !recordings) return z.NEVER;
    const program = /[/\\]/.test(ffmpeg) ? resolve(context.folder, ffmpeg) : ffmpeg;
    return { ...rest, ports, devices, recordings, ffmpeg: program };
  });
}
