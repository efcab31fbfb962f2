import { isIPv6 } from 'node:net';
import { resolve } from 'node:path';
import { configText, configTimeZone, type ConfigContext } from '@sightline/base';
import { accountShape, type AccountConfig } from '@sightline/vendor';
import { z } from 'zod';
import {
  deviceRow,
  recordingRow,
  RowsError,
  type DeviceRow,
  type Ports,
  type RecordingRow,
} from './history/catalogue/rows.ts';
import { readTable, tableSource } from './history/catalogue/tables.ts';
import { DATE_ORDERS, writtenTime } from './history/catalogue/written-time.ts';

export interface ZenitelConfig extends AccountConfig {
  /** An IPv6 address has no brackets. */
  host: string;
  ports: Ports;
  username: string;
  password: string;
  devices: DeviceRow[];
  recordings: RecordingRow[];
  statusSeconds: number;
  requestGapMs: number;
  /** A name on the PATH, or an absolute path. */
  ffmpeg: string | undefined;
  maxConversions?: number | undefined;
}

const COLUMNS = {
  devices: ['id', 'name', 'protocol'],
  recordings: ['id', 'deviceId', 'start', 'end'],
};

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

const shape = {
  host: host.describe("The recorder's host name or IP address."),
  mjpegPort: port.describe("The recorder's MJPEG port. Required for MJPEG devices."),
  rtspPort: port.describe("The recorder's RTSP port. Required for RTSP devices."),
  username: configText
    .regex(/^[^:]*$/, 'must not hold a colon, which Basic authentication cannot carry')
    .describe('A user of the recorder who may view the devices live.'),
  password: configText.describe("That user's password."),
  devices: tableSource(COLUMNS.devices).describe(
    'A CSV file with the columns id, name and protocol (mjpeg or rtsp), or the same as a list.',
  ),
  recordings: tableSource(COLUMNS.recordings).describe(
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
    .optional()
    .describe(
      'The program that converts RTSP for browsers: a name on the PATH, or a path. Default: `media.ffmpeg`.',
    ),
  maxConversions: z
    .int()
    .positive()
    .optional()
    .describe(
      'The most streams that one replica converts for this account. Default: `media.maxConversions`.',
    ),
};

export function accountSchema(context: ConfigContext): z.ZodType<ZenitelConfig> {
  const written = z.strictObject({ ...accountShape('zenitel', context), ...shape });

  // The tables are read last, because their encoding, date order and zone come from other keys.
  return written.transform((keys, check) => {
    const { mjpegPort, rtspPort, timeZone, dateOrder, csvEncoding, ffmpeg, ...rest } = keys;

    function tableAt<Row extends { id: string }>(
      key: keyof typeof COLUMNS,
      schema: z.ZodType<Row>,
    ): Row[] | undefined {
      try {
        return readTable(keys[key], COLUMNS[key], schema, { ...context, csvEncoding });
      } catch (error) {
        if (!(error instanceof RowsError)) throw error;
        check.addIssue({ code: 'custom', path: [key], message: error.message });
        return undefined;
      }
    }

    const ports = { mjpeg: mjpegPort, rtsp: rtspPort };
    const devices = tableAt('devices', deviceRow(ports));
    const deviceIds = new Set(devices?.map(({ id }) => id));
    // When the devices cannot be read, that must not make every recording wrong too.
    const isDevice = (id: string): boolean => !devices || deviceIds.has(id);
    const time = writtenTime({ timeZone, dateOrder });
    const recordings = tableAt('recordings', recordingRow(time, isDevice));
    if (!devices || !recordings) return z.NEVER;
    const program = ffmpeg && /[/\\]/.test(ffmpeg) ? resolve(context.folder, ffmpeg) : ffmpeg;
    return { ...rest, ports, devices, recordings, ffmpeg: program };
  });
}
