// A token does not say whose it is. The stored data is one user's, and so is the quota, which accounts
// for several of that user's spaces must count together.
import { DAY_MS, hasCode } from '@sightline/base';
import type { AngelcamClient } from '../client.ts';
import { readUser } from './operations.ts';
import { isOfOnePart } from './refusals.ts';

const GROUP = 'user';

/** Asks once a day. Null if Angelcam will not say, as for an OAuth login without that scope. */
export function userIdOf(client: AngelcamClient): Promise<string | null> {
  const { config, services } = client;
  const key = [config.baseUrl, config.personalAccessToken, config.oauth];
  return services.cache.remember({ group: GROUP, key, ttlMs: DAY_MS }, async () => {
    try {
      return (await readUser(client)).id;
    } catch (error) {
      if (!hasCode(error, 'VENDOR_REFUSED')) throw error;
      services.logger.warn({ error }, 'Angelcam does not say whose account this is');
      return null;
    }
  });
}

export async function learnUser(client: AngelcamClient): Promise<void> {
  const { config, services } = client;
  const userId = await userIdOf(client).catch((error: unknown) => {
    if (!isOfOnePart(error)) throw error;
    services.logger.warn({ error }, 'Could not learn whose account this is');
    return null;
  });
  if (userId === null) return;
  const { namespace } = services.identity;
  await services.identity.learnUser(userId);
  // Each user has a cache, and the last answer in this one's may have named its successor.
  if (services.identity.namespace !== namespace) await forgetUser(client);
  if (services.siblingIds.length > 0) {
    await services.budget.setUser([config.baseUrl, 'user', userId]);
  }
}

export function forgetUser({ services }: AngelcamClient): Promise<void> {
  return services.cache.forget(GROUP);
}
