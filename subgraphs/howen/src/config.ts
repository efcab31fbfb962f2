import {
  configText,
  configTimeZone,
  configUrl,
  type ConfigContext,
  type TimeZone,
} from '@sightline/base';
import { accountShape, tlsShape, type AccountConfig } from '@sightline/vendor';
import { z } from 'zod';
import { FILE_LOCATION_NAMES, FILE_TYPE_NAMES, type FileSearch } from './mapping/file-kinds.ts';

export interface HowenConfig extends AccountConfig {
  baseUrl: string;
  wsUrl: string;
  streamUrl: string;
  intercomUrl: string;
  username: string;
  password: string;
  timeZone: TimeZone;
  pushTimeZone: TimeZone;
  requestGapMs: number;
  pollSeconds: number;
  recordings: FileSearch[];
  deleteDownloadAction?: number | undefined;
}

function defaultUrls(baseUrl: string): Record<'wsUrl' | 'streamUrl' | 'intercomUrl', string> {
  const { protocol, hostname } = new URL(baseUrl);
  return {
    wsUrl: protocol === 'https:' ? `wss://${hostname}:36301/ws` : `ws://${hostname}:36300/ws`,
    streamUrl: `http://${hostname}:33122`,
    intercomUrl: `https://${hostname}:36301`,
  };
}

const fileSearch = z.strictObject({
  location: z.enum(FILE_LOCATION_NAMES).describe('Where the files are kept.'),
  type: z.enum(FILE_TYPE_NAMES).describe('The kind of file.'),
});

export function accountSchema(context: ConfigContext): z.ZodType<HowenConfig> {
  return z
    .strictObject({
      ...accountShape('howen', context),
      ...tlsShape,
      baseUrl: configUrl('http', 'https')
        .refine((url) => !/\/vss$/i.test(url), 'must not end in /vss, which Sightline adds')
        .describe('The VSS server, such as http://vss.example.com:9966.'),
      wsUrl: configUrl('ws', 'wss')
        .optional()
        .describe("The WebSocket. Default: /ws on baseUrl's host, port 36300, or 36301 with TLS."),
      streamUrl: configUrl('http', 'https')
        .optional()
        .describe("The FLV server. Default: HTTP on baseUrl's host, port 33122."),
      intercomUrl: configUrl('http', 'https')
        .optional()
        .describe("Where the intercom page is. Default: HTTPS on baseUrl's host, port 36301."),
      username: configText.describe('A VSS user, best one that nothing else logs in as.'),
      password: configText.describe('The password itself, not its MD5.'),
      timeZone: configTimeZone.describe("The zone of the server's times, which carry no offset."),
      pushTimeZone: configTimeZone
        .optional()
        .describe('The zone of times on the WebSocket. Default: timeZone.'),
      requestGapMs: z
        .int()
        .min(0)
        .max(20_000)
        .default(1000)
        .describe('The least time between two calls. Raise it if the account gets THROTTLED.'),
      pollSeconds: z
        .number()
        .min(1)
        .max(3600)
        .default(10)
        .describe('The pause between polls while the WebSocket cannot be used.'),
      recordings: z
        .array(fileSearch)
        .min(1)
        .default([
          { location: 'DEVICE', type: 'VIDEO' },
          { location: 'ALARM_SERVER', type: 'ALARM_VIDEO' },
        ])
        .describe('What `Device.recordings` searches. Each entry costs one call for each device.'),
      deleteDownloadAction: z
        .int()
        .refine((action) => action !== 0 && action !== 1, 'must not be 0 (stop) or 1 (resume)')
        .optional()
        .describe('The `taskManagement` action that deletes a download on this server.'),
    })
    .transform((given) => {
      const defaults = defaultUrls(given.baseUrl);
      return {
        ...given,
        wsUrl: given.wsUrl ?? defaults.wsUrl,
        streamUrl: given.streamUrl ?? defaults.streamUrl,
        intercomUrl: given.intercomUrl ?? defaults.intercomUrl,
        pushTimeZone: given.pushTimeZone ?? given.timeZone,
      };
    });
}
