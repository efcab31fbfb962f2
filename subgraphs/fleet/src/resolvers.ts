import type { OperationContext, Resolvers } from '@sightline/graph';
import { viewAccount } from './accounts.ts';
import { select } from './devices/filter.ts';
import { cursorOf, parseCursor } from './events/edge.ts';
import { readFeed } from './events/feed.ts';
import { selectEvents } from './events/filter.ts';
import type { JournalTail } from './events/tail.ts';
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
        Promise.all(context.accounts().map((account) => viewAccount(context, account))),
      caller: (_, __, { caller }) => ({
        name: caller.id,
        scopes: [...caller.scopes],
        accountIds: caller.accountIds && [...caller.accountIds],
        groups: caller.groups && [...caller.groups],
      }),
      hasArchive: (_, __, { platform }) => Boolean(platform.archive),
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
          tail.follow(selectEvents(context, filter), after == null ? null : parseCursor(after)),
        resolve: itself,
      },
      taskUpdates: {
        subscribe: (_, { id }, context) =>
          id == null ? watchAllTasks(context) : watchTask(context, id),
        resolve: itself,
      },
    },
    EventFeed: {
      nodes: ({ edges }) => edges.map(({ node }) => node),
      totalCount: (feed) => feed.count(),
      coverage: (feed) => feed.readCoverage(),
    },
    EventEdge: {
      cursor: cursorOf,
      device: ({ node }, _, context) => context.listedDevice(node.deviceId),
    },
  };
}
