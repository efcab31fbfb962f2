import { configText, configUrl, type ConfigContext } from '@sightline/base';
import { accountShape, tlsShape, type AccountConfig } from '@sightline/vendor';
import { z } from 'zod';
import { fieldOverridesSchema, type FieldOverrides } from './wire/field-names.ts';

export interface VisionMaxConfig extends AccountConfig {
  baseUrl: string;
  apiKey: string;
  email: string;
  password: string;
  portal: 'fleet' | 'master';
  fleetId?: number | undefined;
  webhooks: boolean;
  pollSeconds: number;
  requestsPerMinute?: number | undefined;
  fieldNames?: FieldOverrides | undefined;
}

export function accountSchema(context: ConfigContext): z.ZodType<VisionMaxConfig> {
  return z.strictObject({
    ...accountShape('visionmax', context),
    ...tlsShape,
    baseUrl: configUrl('http', 'https')
      .default('https://api.visionmaxfleet.com')
      .describe('Where the API is.'),
    apiKey: configText
      .regex(/^[!-~]*$/, 'must have no spaces, line breaks or letters outside ASCII')
      .describe('Sent with every call, as `x-api-key`.'),
    email: configText.describe('Of the user to log in as.'),
    password: configText.describe("That user's password."),
    portal: z
      .enum(['fleet', 'master'])
      .default('fleet')
      .describe("Whether the user is a fleet's or a reseller's."),
    fleetId: z
      .int()
      .positive()
      .optional()
      .describe("The fleet to serve. Default: the one that the login opens, or all of a master's."),
    webhooks: z
      .boolean()
      .default(true)
      .describe("Whether to point the login's webhooks at Sightline, in place of any other URL."),
    pollSeconds: z
      .number()
      .min(1)
      .max(3600)
      .default(15)
      .describe('How often to ask for positions, states, events and trips while no webhooks come.'),
    requestsPerMinute: z
      .int()
      .positive()
      .optional()
      .describe('The most calls in a minute. Default: no limit, as the vendor publishes none.'),
    fieldNames: fieldOverridesSchema
      .optional()
      .describe('Corrects assumed field names, such as `device: { serial_number: sn }`.'),
  });
}
