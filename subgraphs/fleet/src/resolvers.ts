import type { DeviceRecord, EventRecord } from '@sightline/base';
import { entityTypeNames, type OperationContext } from '@sightline/graph';
import { readAccount } from '@sightline/platform';
import { capabilitiesOf } from './devices/capabilities.ts';
import { select } from './devices/filter.ts';
import { countDevices, listDevices } from './devices/list.ts';
import { cursorOf, parseCursor } from './events/edge.ts';
import { readFeed } from './events/feed.ts';
import type { JournalTail } from './events/tail.ts';
import type { Resolvers } from './generated/resolvers.ts';
import type { DeviceUpdates } from './live/device-updates.ts';
import { cancelTask } from './tasks/cancel.ts';
import { listTasks } from './tasks/list.ts';
import { requestClip, sendCommand } from './tasks/requests.ts';
import { watchAllTasks, watchTask } from './tasks/updates.ts';

function itself<Item>(item: Item): Item {
  return item;
}

export function fleetResolvers(
  updates: DeviceUpdates,
  tail: JournalTail,
): Resolvers<OperationContext> {
  return {
    Query: {
      accounts: (_, __, context) =>
        Promise.all(context.accounts().map((account) => readAccount(context.platform, account))),
      devices: (_, args, context) => listDevices(context, args),
      device: (_, { id }, context) => context.findDevice(id),
      events: (_, args, context) => readFeed(context, args),
      task: (_, { id }, context) => context.findTask(id),
      tasks: (_, args, context) => listTasks(context, args),
    },
    Mutation: {
      sendCommand: (_, { input }, context) => sendCommand(context, input),
      requestClip: (_, { input }, context) => requestClip(context, input),
      cancelTask: (_, { id }, context) => cancelTask(context, id),
    },
    Subscription: {
      positions: {
        subscribe: (_, { filter }, context) => updates.positions(select(context, filter)),
        resolve: itself,
      },
      statusChanges: {
        subscribe: (_, { filter }, context) => updates.statusChanges(select(context, filter)),
        resolve: itself,
      },
      tripUpdates: {
        subscribe: (_, { filter }, context) => updates.tripUpdates(select(context, filter)),
        resolve: itself,
      },
      events: {
        subscribe: (_, { filter, after }, context) =>
          tail.follow(
            select(context, filter?.devices),
            filter?.types ?? null,
            after == null ? null : parseCursor(after),
          ),
        resolve: itself,
      },
      taskUpdates: {
        subscribe: (_, { id }, context) =>
          id == null ? watchAllTasks(context) : watchTask(context, id),
        resolve: itself,
      },
    },
    DeviceConnection: { totalCount: ({ selection }) => countDevices(selection) },
    EventEdge: {
      cursor: cursorOf,
      device: ({ node }, _, context) =>
        context.findAccount(node.accountId)?.devices.get(node.sourceId) ?? null,
    },
  };
}

/** Fleet holds every vendor's Device and Event type, and treats them all alike. */
export function entityResolvers(): object {
  const deviceTypes = entityTypeNames('fleet', 'Device');
  const eventTypes = entityTypeNames('fleet', 'Event');
  const device = {
    __resolveReference: ({ id }: { id: string }, context: OperationContext) =>
      context.findDevice(id),
    capabilities: capabilitiesOf,
  };
  return {
    Device: { __resolveType: ({ vendor }: DeviceRecord) => deviceTypes.get(vendor) },
    Event: { __resolveType: ({ vendor }: EventRecord) => eventTypes.get(vendor) },
    ...Object.fromEntries([...deviceTypes.values()].map((name) => [name, device])),
  };
}
