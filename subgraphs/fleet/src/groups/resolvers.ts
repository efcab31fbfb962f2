import type { OperationContext, Resolvers } from '@sightline/graph';
import type { Group } from '@sightline/schema';
import { refresh, select } from '../devices/filter.ts';
import { selectedDevices } from '../devices/list.ts';
import { archiveOf } from '../reports/scope.ts';
import { updateDevices } from './update-devices.ts';

async function listGroups(context: OperationContext): Promise<Group[]> {
  // Without an archive this throws.
  archiveOf(context);
  const { deviceSettings } = context.platform;
  const selection = select(context, null);
  await Promise.all([refresh(selection), deviceSettings.current()]);

  const counts = new Map<string, number>();
  // A group whose devices are all absent from their vendors' lists still has a past.
  for (const [id, { groups }] of deviceSettings.rows) {
    if (context.maySeeDevice(id)) for (const name of groups) counts.set(name, 0);
  }
  for (const { groups } of selectedDevices(selection)) {
    for (const name of groups) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return [...counts.keys()].sort().map((name) => ({ name, deviceCount: counts.get(name) ?? 0 }));
}

export function groupResolvers(): Resolvers<OperationContext> {
  return {
    Query: { groups: (_, __, context) => listGroups(context) },
    Mutation: { updateDevices: (_, { input }, context) => updateDevices(context, input) },
  };
}
