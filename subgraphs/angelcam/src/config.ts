import { configText, configUrl, type ConfigContext } from '@sightline/base';
import { accountShape, tlsShape } from '@sightline/vendor';
import { z } from 'zod';

const API_URL = 'https://api.angelcam.com';
const LOGIN_URL = 'https://my.angelcam.com';

/** What the typed fields need. */
const SCOPES = [
  'user_access',
  'camera_access',
  'camera_create',
  'camera_manage',
  'camera_delete',
  'event_access',
  'sensor_access',
  'incidents_access',
  'recording_access',
  'recording_start_stop',
  'recording_clips_access',
  'recording_clips_create',
  'recording_clips_share',
  'notifications_methods_access',
  'notifications_methods_manage',
  'notifications_rules_access',
  'notifications_rules_manage',
];

const webUrl = configUrl('https', 'http');

const oauthKeys = z.strictObject({
  clientId: configText.describe('The id of the OAuth client, from Angelcam.'),
  clientSecret: configText.optional().describe('Its secret, if it has one.'),
  refreshToken: configText
    .optional()
    .describe('Seeds an empty token store. Without it, connect the account by a mutation.'),
  tokenUrl: webUrl.optional().describe('The token endpoint. Default: /oauth/token/ on `baseUrl`.'),
  loginUrl: webUrl
    .optional()
    .describe(`The sign-in site. Default: ${LOGIN_URL}, or \`baseUrl\` when that is changed.`),
  scopes: z
    .array(configText)
    .min(1)
    .default(SCOPES)
    .describe('What to ask for when connecting. Default: all that the typed fields need.'),
});

const ownKeys = {
  ...tlsShape,
  baseUrl: webUrl.default(API_URL).describe("Angelcam's API, without /v1."),
  personalAccessToken: configText.optional().describe('Give either this or `oauth`.'),
  oauth: oauthKeys.optional().describe('An OAuth client, in place of `personalAccessToken`.'),
  spaceId: z.int().positive().optional().describe("Default: the user's default space."),
  sharedCameras: z
    .boolean()
    .default(true)
    .describe('Whether to list the cameras that others have shared with the account.'),
  webhookSecret: configText
    .optional()
    .describe('A key of your choice, which Angelcam signs webhooks with. Without it, only polls.'),
  quota: z
    .strictObject({
      perMinute: z.int().positive().default(20).describe('Calls allowed in any minute.'),
      perHour: z
        .int()
        .positive()
        .optional()
        .describe('Calls allowed in any hour. Default: no such limit.'),
      perDay: z
        .int()
        .positive()
        .optional()
        .describe(
          'Calls allowed in any 24 hours. Default: 1,000, or no such limit with `perHour`.',
        ),
    })
    .prefault({})
    .describe("The Angelcam user's rate limit. Polling intervals follow from it."),
  streamUrlSeconds: z
    .number()
    .min(0)
    .default(60)
    .describe("How long one of Angelcam's short-lived media URLs is reused."),
};

type Shape = ReturnType<typeof accountShape<'angelcam'>> & typeof ownKeys;
export type AngelcamConfig = z.output<z.ZodObject<Shape>>;
export type OAuthConfig = z.output<typeof oauthKeys>;

export function accountSchema(context: ConfigContext): z.ZodType<AngelcamConfig> {
  return z
    .strictObject({ ...accountShape('angelcam', context), ...ownKeys })
    .superRefine(({ personalAccessToken, oauth }, check) => {
      if (Boolean(personalAccessToken) !== Boolean(oauth)) return;
      check.addIssue({
        code: 'custom',
        path: ['personalAccessToken'],
        message: oauth ? 'cannot be used together with `oauth`' : 'is needed, or else `oauth`',
      });
    });
}

export function loginUrlOf(baseUrl: string, oauth: OAuthConfig): string {
  return oauth.loginUrl ?? (baseUrl === API_URL ? LOGIN_URL : baseUrl);
}
