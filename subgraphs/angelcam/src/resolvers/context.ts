import { badInput, quoted, type DeviceRecord } from '@sightline/base';
import type { Feature } from '@sightline/schema';
import type { VendorContext, Resolvers } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import type { AngelcamConnection } from '../connection.ts';
import { configurationsOf } from '../history/configurations.ts';
import { factsOf } from '../mapping/devices.ts';

export type Context = VendorContext<AngelcamConnection>;
export type AngelcamResolvers = Resolvers<Context>;

export interface Camera {
  device: DeviceRecord;
  client: AngelcamClient;
}

export function clientOf(context: Context, { accountId }: { accountId: string }): AngelcamClient {
  return context.connection(accountId).client;
}

/** Throws NOT_FOUND, or UNSUPPORTED if the camera lacks the feature. */
export async function cameraOf(
  context: Context,
  deviceId: string,
  feature?: Feature,
): Promise<Camera> {
  const device = await context.device(deviceId);
  const client = clientOf(context, device);
  const reason = feature && device.unsupported[feature];
  if (reason) throw client.services.error('UNSUPPORTED', reason);
  return { device, client };
}

export function checkOwned({ device, client }: Camera): void {
  if (!factsOf(device).isShared) return;
  const message = `Camera ${device.id} is shared with the account. Only its owner can do this.`;
  throw client.services.error('UNSUPPORTED', message);
}

/** A recording's path names no camera, so an id from a client could reach another one's. */
export async function checkRecording(
  { device, client }: Camera,
  recordingId: string | null | undefined,
): Promise<void> {
  if (recordingId == null) return;
  if ((await configurationsOf(client, device)).some(({ id }) => id === recordingId)) return;
  throw badInput(
    `Camera ${device.id} has no recording ${quoted(recordingId)}. \`recordingConfigurations\` lists the ids.`,
  );
}
