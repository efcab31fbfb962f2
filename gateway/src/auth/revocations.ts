import { digest } from '@sightline/base';
import type { Platform } from '@sightline/platform';
import { sharedKey } from '@sightline/store';
import { LONGEST_ACCESS_TOKEN_SECONDS } from './config.ts';

/** Carries the id of a revoked token or grant, or KEYS_CHANGED. */
export const AUTH_CHANNEL = sharedKey('auth');
export const KEYS_CHANGED = 'signing keys';

// Outlasts even a token that was being issued at the moment of the revocation.
const REVOKED_TTL_SECONDS = LONGEST_ACCESS_TOKEN_SECONDS + 600;

function revokedKey(id: string): string {
  return sharedKey(`oauth:revoked:${digest(id)}`);
}

/** Ends an access token, or all those of a grant, on every replica. */
export async function revoke({ store, bus }: Platform, id: string): Promise<void> {
  await store.run((redis) => redis.set(revokedKey(id), 1, 'EX', REVOKED_TTL_SECONDS));
  await store.publish(AUTH_CHANNEL, id);
  await bus.flush(AUTH_CHANNEL);
}

export async function isAnyRevoked({ store }: Platform, ids: string[]): Promise<boolean> {
  const found = await store.pipeline<number>((pipeline) => {
    for (const id of ids) pipeline.exists(revokedKey(id));
  });
  return found.includes(1);
}
