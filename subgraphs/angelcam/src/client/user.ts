// The quota is the user's, so accounts for several of one user's spaces must count calls together.
import { DAY_MS } from '@sightline/base';
import type { AngelcamClient } from '../client.ts';
import { readUser } from './operations.ts';
import { isOfOnePart } from './refusals.ts';

const GROUP = 'user';

/** Asks once a day whose account this is, unless there is no other account to share with. */
export async function joinUsersBudget(client: AngelcamClient): Promise<void> {
  const { config, services } = client;
  if (services.siblingIds.length === 0) return;
  const key = [config.baseUrl, config.personalAccessToken, config.oauth];
  try {
    const userId = await services.cache.remember(
      { group: GROUP, key, ttlMs: DAY_MS },
      async () => (await readUser(client)).id,
    );
    await services.budget.setUser([config.baseUrl, 'user', userId]);
  } catch (error) {
    if (!isOfOnePart(error)) throw error;
    services.logger.warn({ error }, 'Could not learn whose quota this account uses');
  }
}

export function forgetUser({ services }: AngelcamClient): Promise<void> {
  return services.cache.forget(GROUP);
}
