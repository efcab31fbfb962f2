import type { DeviceRecord } from '@sightline/base';
import type { VendorContext, Resolvers } from '@sightline/vendor';
import type { Account } from '../client.ts';
import type { HowenConnection } from '../connection.ts';

export type Context = VendorContext<HowenConnection>;
export type HowenResolvers = Required<Resolvers<Context>>;

/** Throws NOT_FOUND, also for a device that the caller may not see. */
export async function findDevice(
  context: Context,
  id: string,
): Promise<{ account: Account; device: DeviceRecord }> {
  const device = await context.device(id);
  return { account: context.connection(device.accountId), device };
}
