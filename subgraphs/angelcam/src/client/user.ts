// A token does not say whose it is. The stored data is one user's, and so is the quota, which accounts
// for several of that user's spaces must count together.
import { DAY_MS } from '@sightline/base';
import type { AngelcamClient } from '../client.ts';
import { readUser } from './operations.ts';
import { isOfOnePart } from './refusals.ts';

const GROUP = 'user';

/** Asks once a day whose account this is. */
export async function learnUser(client: AngelcamClient): Promise<void> {
  const { config, services } = client;
  const key = [config.baseUrl, config.personalAccessToken, config.oauth];
  try {
    const userId = await services.cache.remember(
      { group: GROUP, key, ttlMs: DAY_MS },
      async () => (await readUser(client)).id,
    );
    const { namespace } = services.identity;
    await services.identity.learnUser(userId);
    // Each user has a cache, and the last answer in this one's may have named its successor.
    if (services.identity.namespace !== namespace) await forgetUser(client);
    if (services.siblingIds.length > 0) await services.budget.setUser([config.baseUrl, 'user', userId]);
  } catch (error) {
    if (!isOfOnePart(error)) throw error;
    services.logger.warn({ error }, 'Could not learn whose account this is');
  }
}

export function forgetUser({ services }: AngelcamClient): Promise<void> {
  return services.cache.forget(GROUP);
}
