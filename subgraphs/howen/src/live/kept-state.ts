// Keeps what Howen tells of a device and core's directory has no place for, one entry for each device.
import type { Instant } from '@sightline/base';
import type { HowenFeed } from '@sightline/schema';
import type { AccountServices, Records } from '@sightline/vendor';
import { stateOf, type Access } from '../mapping/access.ts';

/** The parts of a status push, as they came. They are parsed only when somebody asks. */
export interface PushedState {
  at: Instant;
  module: unknown;
  storage: unknown;
  mileage: unknown;
}

export function pushedStates(services: AccountServices): Records<PushedState> {
  return services.records('pushed-states');
}

export function accessModes(services: AccountServices): Records<number | null> {
  return services.records('access-modes');
}

/**
 * Only the network of an online device is ever read. Leaving the others out keeps a list that was
 * slow to come from undoing a push.
 */
export function storeNetworks(
  services: AccountServices,
  accesses: readonly Access[],
): Promise<void> {
  const online = accesses.filter(({ accessMode }) => stateOf(accessMode) === 'ONLINE');
  return accessModes(services).setMany(
    online.map(({ sourceId, accessMode }) => [sourceId, accessMode]),
  );
}

export async function forgetDevices(services: AccountServices, sourceIds: string[]): Promise<void> {
  await pushedStates(services).delete(...sourceIds);
  await accessModes(services).delete(...sourceIds);
}

export function storeFeed(services: AccountServices, feed: HowenFeed): Promise<void> {
  return services.records<HowenFeed>('feed').set('feed', feed);
}

export async function readFeed(services: AccountServices): Promise<HowenFeed> {
  return (await services.records<HowenFeed>('feed').get('feed')) ?? { mode: 'CONNECTING' };
}
