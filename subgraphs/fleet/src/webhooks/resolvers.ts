import { KEPT_ATTEMPTS, type QueueStatus } from '@sightline/archive';
import type { OperationContext, Resolvers, WebhookEndpointParent } from '@sightline/graph';
import { noArchive } from '@sightline/platform';
import type { WebhookAttempt } from '@sightline/schema';
import { pageSize } from '../paging.ts';
import { distribute } from './distribute.ts';
import { mayManage, type Endpoint } from './endpoint.ts';
import { deleteEndpoint, saveEndpoint } from './manage.ts';
import type { WebhookParts } from './parts.ts';
import { problemOf } from './problem.ts';
import { replay } from './replay.ts';
import { HIDDEN, shownUrl } from './url.ts';

/** Events that have arrived are queued first, so that `waiting: 0` means that all are delivered. */
async function readStatuses(parts: WebhookParts): Promise<Map<string, QueueStatus>> {
  await distribute(parts);
  return parts.archive.webhooks.statuses();
}

async function listAttempts(
  { archive }: WebhookParts,
  context: OperationContext,
  endpointId: string,
  first: number,
): Promise<WebhookAttempt[]> {
  // A device may have left the caller's groups since.
  const isLimited = context.caller.groups !== null;
  const attempts = await archive.webhooks.attempts(endpointId, isLimited ? KEPT_ATTEMPTS : first);
  await context.refreshAccess();
  return attempts.filter(({ deviceId }) => context.maySeeDevice(deviceId)).slice(0, first);
}

/** The endpoints that go through one presenter share one read of their queues. */
function presenter(parts: WebhookParts): (endpoint: Endpoint) => WebhookEndpointParent {
  let reading: Promise<Map<string, QueueStatus>> | undefined;
  return (endpoint) => {
    const { id, filter, accountIds, groups, enabledAt, origin } = endpoint;
    const url = parts.cipher.open(endpoint)?.url;
    return {
      id,
      url: url === undefined ? `${origin}/?${HIDDEN}` : shownUrl(url),
      filter,
      accountIds: accountIds && [...accountIds],
      groups: groups && [...groups],
      enabled: enabledAt !== null,
      async readQueue() {
        const status = (await (reading ??= readStatuses(parts))).get(id);
        if (!status) return { waiting: 0, problem: null };
        return { waiting: status.waiting, problem: problemOf(parts, endpoint, status) };
      },
    };
  };
}

export function webhookResolvers(partsIfAny: WebhookParts | null): Resolvers<OperationContext> {
  function parts(): WebhookParts {
    if (partsIfAny) return partsIfAny;
    throw noArchive();
  }
  return {
    Query: {
      async webhookEndpoints(_, __, { caller }) {
        const { endpoints } = parts();
        await endpoints.current();
        const own = [...endpoints.rows.values()]
          .filter((endpoint) => mayManage(caller, endpoint))
          .sort((a, b) => a.number - b.number);
        return own.map(presenter(parts()));
      },
    },
    Mutation: {
      async saveWebhookEndpoint(_, { input }, context) {
        const { endpoint, secret } = await saveEndpoint(parts(), context, input);
        return { endpoint: presenter(parts())(endpoint), secret };
      },
      deleteWebhookEndpoint: (_, { id }, context) => deleteEndpoint(parts(), context, id),
      replayWebhooks: (_, args, context) => replay(parts(), context, args),
    },
    WebhookEndpoint: {
      waiting: async (endpoint) => (await endpoint.readQueue()).waiting,
      problem: async (endpoint) => (await endpoint.readQueue()).problem,
      attempts: ({ id }, { first }, context) => listAttempts(parts(), context, id, pageSize(first)),
    },
  };
}
