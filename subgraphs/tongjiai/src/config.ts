import {
  configText,
  configTimeZone,
  configUrl,
  quoted,
  type ConfigContext,
  type TimeZone,
} from '@sightline/base';
import { accountShape, tlsShape, type AccountConfig } from '@sightline/vendor';
import { z } from 'zod';

export interface TongjiAiConfig extends AccountConfig {
  socketUrl: string;
  tokenUrl: string;
  presignUrl: string;
  liveUrl: string;
  rtspUrl?: string | undefined;
  username: string;
  password: string;
  timeZone: TimeZone;
  dialect: 'find' | 'watch';
  devices: { id: string; name?: string | undefined }[];
  statusSeconds: number;
  rtspMinutes: number;
  requestGapMs: number;
}

const device = z.strictObject({
  id: configText
    .refine((id) => id === id.trim(), 'must not start or end with a space')
    .describe("The name of the camera's room, such as tj01."),
  name: configText.optional().describe('Default: the id.'),
});

const devices = z
  .array(device)
  .min(1, 'must list at least one device')
  .superRefine((listed, check) => {
    const seen = new Set<string>();
    for (const [index, { id }] of listed.entries()) {
      if (seen.has(id)) {
        const message = `${quoted(id)} is listed twice`;
        check.addIssue({ code: 'custom', path: [index, 'id'], message });
      }
      seen.add(id);
    }
  });

export function accountSchema(context: ConfigContext): z.ZodType<TongjiAiConfig> {
  return z.strictObject({
    ...accountShape('tongjiai', context),
    ...tlsShape,
    socketUrl: configUrl('http', 'https', 'ws', 'wss').describe(
      'The socket.io server. A path names a socket.io namespace.',
    ),
    tokenUrl: configUrl('http', 'https').describe('The whole URL of the token API.'),
    presignUrl: configUrl('http', 'https').describe('The whole URL of the getPresignedUrl API.'),
    liveUrl: configUrl('http', 'https')
      .default('https://live.tongjiai.cn')
      .describe('The HLS server.'),
    rtspUrl: configUrl('rtsp', 'rtsps')
      .optional()
      .describe("The RTSP server. Default: `liveUrl`'s host, on RTSP's own port."),
    username: configText.describe('For the token API.'),
    password: configText.describe('For the token API.'),
    timeZone: configTimeZone.describe('The zone of the times in clip names.'),
    dialect: z
      .enum(['find', 'watch'])
      .default('find')
      .describe("What the socket.io server speaks: the manual's `find`, or the later `watch`."),
    devices: devices.describe("The account's cameras. TongjiAI has no call that lists them."),
    statusSeconds: z
      .int()
      .min(1)
      .max(86_400)
      .default(30)
      .describe('The pause between two checks of which cameras are online.'),
    rtspMinutes: z
      .int()
      .min(1)
      .max(1440)
      .default(5)
      .describe('How long a camera keeps uploading after its RTSP link was last opened.'),
    requestGapMs: z
      .int()
      .min(0)
      .default(0)
      .describe('The least time between two requests, connections or socket.io events.'),
  });
}
