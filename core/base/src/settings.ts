import { z } from 'zod';
import { parseNetwork } from './outbound/networks.ts';

const positive = z.number().positive();
const count = z.int().positive();
const network = z
  .string()
  .refine(parseNetwork, 'must be an IP address, or a range such as 10.20.0.0/16 or fd00::/8');

/** The parts of the configuration file that tune core. Every key has a default. */
export const tuningShape = {
  journal: z
    .strictObject({
      retentionHours: positive.default(72).describe('How long the journal keeps an event.'),
      maxEvents: count
        .default(1_000_000)
        .describe(
          'The most events that the journal keeps. The embedded Redis keeps at most 20,000.',
        ),
      backfillHours: z
        .number()
        .min(0)
        .max(24)
        .default(24)
        .describe("How much of a new account's history is read into the feed."),
    })
    .prefault({}),
  history: z
    .strictObject({
      cacheSeconds: z
        .number()
        .min(0)
        .default(600)
        .describe('How long an answer about a finished range is reused.'),
      trackRetentionDays: positive
        .default(7)
        .describe('How long fixes are kept for a vendor that has no track of its own.'),
    })
    .prefault({}),
  trips: z
    .strictObject({
      minDistanceMeters: positive.default(500).describe('A shorter drive is no trip.'),
      stopMinutes: positive.default(5).describe('A stop this long ends a trip.'),
      silenceMinutes: positive.default(60).describe('A time this long without a fix ends a trip.'),
      endAtIgnitionOff: z
        .boolean()
        .default(true)
        .describe('Whether switching the ignition off ends a trip.'),
    })
    .prefault({}),
  media: z
    .strictObject({
      linkMinutes: positive.default(60).describe('How long a media link can be opened, at least.'),
      stillSeconds: positive
        .default(60)
        .describe(
          "How long a channel's still is reused. Each new one costs a vehicle mobile data.",
        ),
      ffmpeg: z
        .string()
        .min(1)
        .default('ffmpeg')
        .describe(
          'The program that converts video and sound: a name on the PATH, or an absolute path.',
        ),
      maxConversions: count
        .default(16)
        .describe('The most streams of one account that a replica converts with ffmpeg.'),
      maxHlsStreams: count
        .default(64)
        .describe(
          'The most streams of one account that a replica packages as HLS. Each holds up to 32 MiB.',
        ),
    })
    .prefault({}),
  tasks: z
    .strictObject({
      queueSeconds: positive
        .default(120)
        .describe('A task that could not be sent within this time fails.'),
      runHours: positive
        .default(24)
        .describe('A task whose end the vendor has not reported by then is UNCONFIRMED.'),
      retentionDays: positive
        .default(30)
        .describe('How long a task and its idempotency key are kept.'),
    })
    .prefault({}),
  outgoingWebhooks: z
    .strictObject({
      allowedNetworks: z
        .array(network)
        .default([])
        .describe('The ranges that are not public and that webhooks may still be sent to.'),
      timeoutSeconds: positive
        .max(300)
        .default(15)
        .describe(
          'How long one attempt may take, from resolving the name to the end of the answer.',
        ),
      maxWaiting: count
        .default(100_000)
        .describe(
          'The most messages that wait for one endpoint. Beyond it the oldest are dropped.',
        ),
    })
    .prefault({}),
};

/** The keys of `limits` that subgraphs enforce. The gateway adds its own. */
export const vendorLimitsShape = {
  rangeDays: positive
    .default(31)
    .describe("The longest range of a device's history, a playback or a clip."),
  vendorCallsPerOperation: count
    .default(200)
    .describe('The most calls to one vendor that an operation may cause.'),
  operationSeconds: positive
    .max(3600)
    .default(30)
    .describe('How long an operation may wait for vendors.'),
  callerQuotaShare: positive
    .max(1)
    .default(0.5)
    .describe("The share of an account's vendor quota that one authenticated caller may use."),
  webhookBytes: count.default(262_144).describe('The largest webhook body.'),
  subscriptionBacklog: count
    .default(10_000)
    .describe('How many updates may wait for one subscriber.'),
};

type Tuning = z.output<z.ZodObject<typeof tuningShape>>;

export interface Settings extends Tuning {
  /** With no slash at the end. */
  publicUrl: string;
  /** The first one encrypts. The others are earlier ones, which still decrypt. */
  secrets: [string, ...string[]];
  dataDir: string;
  limits: z.output<z.ZodObject<typeof vendorLimitsShape>>;
}
