import { badInput, type DeviceRecord, type EventRecord, type TaskRecord } from '@sightline/base';
import { entityTypeNames, reviewOf, type OperationContext, type Resolvers } from '@sightline/graph';
import { readPublicSubgraphSdl, type Account } from '@sightline/schema';
import { z } from 'zod';
import { viewAccount } from './accounts.ts';
import { capabilitiesOf } from './devices/capabilities.ts';
import { findEvent } from './events/find.ts';

type Entity = DeviceRecord | EventRecord;
type FindEntity = (key: { id: string }, context: OperationContext) => Promise<Entity | null>;

const REPRESENTATIONS = z.array(
  z.object({ __typename: z.string(), id: z.union([z.string(), z.int().transform(String)]) }),
);

const deviceByKey: FindEntity = ({ id }, context) => context.findDevice(id);
const eventByKey: FindEntity = ({ id }, context) => findEvent(context, id);

/** By type name. To a vendor's type, an id of another vendor is unknown. */
function findersByType(types: Map<string, string>, find: FindEntity): [string, FindEntity][] {
  return [...types].map(([vendor, name]) => [
    name,
    async (key, context) => {
      const entity = await find(key, context);
      return entity?.vendor === vendor ? entity : null;
    },
  ]);
}

function parseRepresentations(given: unknown): z.output<typeof REPRESENTATIONS> {
  const { data, error } = REPRESENTATIONS.safeParse(given);
  if (data) return data;
  const index = String(error.issues[0]?.path[0]);
  throw badInput(`Representation ${index} must be an object with a \`__typename\` and an \`id\`.`);
}

async function findNode(
  context: OperationContext,
  id: string,
): Promise<Entity | TaskRecord | Account | null> {
  const account = context.findAccount(id);
  if (account) return viewAccount(context, account);
  return (await context.findDevice(id)) ?? (await context.findTask(id)) ?? findEvent(context, id);
}

/** Finds things by id. Fleet holds every vendor's Device and Event type, and treats them all alike. */
export function nodeResolvers(): Resolvers<OperationContext> {
  const deviceTypes = entityTypeNames('fleet', 'Device');
  const eventTypes = entityTypeNames('fleet', 'Event');
  const devices = findersByType(deviceTypes, deviceByKey);
  const events = findersByType(eventTypes, eventByKey);
  const finders = new Map([['Device', deviceByKey], ['Event', eventByKey], ...devices, ...events]);

  return {
    Query: {
      node: (_, { id }, context) => findNode(context, id),
      // Each item stays a promise, so that it fails alone. The generated type does not allow for that.
      _publicEntities: (_, { representations }, context) =>
        parseRepresentations(representations).map(
          (key) => finders.get(key.__typename)?.(key, context) ?? null,
        ) as Promise<Entity>[],
      _publicService: () => ({ sdl: readPublicSubgraphSdl() }),
    },
    Node: {
      __resolveType(node) {
        if ('requestedAt' in node) return 'Task';
        if ('quotas' in node) return 'Account';
        return ('occurredAt' in node ? eventTypes : deviceTypes).get(node.vendor) ?? null;
      },
    },
    Device: { __resolveType: ({ vendor }) => deviceTypes.get(vendor) ?? null },
    Event: { __resolveType: ({ vendor }) => eventTypes.get(vendor) ?? null },
    ...Object.fromEntries(
      devices.map(([name, find]) => [
        name,
        { __resolveReference: find, capabilities: capabilitiesOf },
      ]),
    ),
    ...Object.fromEntries(
      events.map(([name, find]) => [name, { __resolveReference: find, review: reviewOf }]),
    ),
  };
}
