import { randomBytes } from 'node:crypto';
import { digest, SECOND_MS } from '@sightline/base';
import type { Platform } from '@sightline/platform';
import { defineScript, sharedKey } from '@sightline/store';
import { LONGEST_ACCESS_TOKEN_SECONDS } from './config.ts';

/** Carries the id of a revoked token or grant, or KEYS_CHANGED. */
export const AUTH_CHANNEL = sharedKey('auth');
export const KEYS_CHANGED = 'signing keys';

/**
 * The digests of revoked ids, each with the time until which it matters, and above them the list's
 * own id. It has no expiry, so a volatile policy never evicts it. Each token names the list that was
 * there when it was issued, so if the list is lost all the same, those tokens are refused.
 */
const LIST = sharedKey('revocations');
const LIST_ID_SCORE = Number.MAX_SAFE_INTEGER;

const OPEN_LIST = defineScript(`
  local id = redis.call('ZRANGEBYSCORE', KEYS[1], ARGV[1], ARGV[1])[1]
  if not id then redis.call('ZADD', KEYS[1], ARGV[1], ARGV[2]) end
  return id or ARGV[2]`);

// Outlasts even a token that was being issued at the moment of the revocation.
const REVOKED_TTL_SECONDS = LONGEST_ACCESS_TOKEN_SECONDS + 600;

/** Version 0.1 writes and reads only these, and may run beside this one during an upgrade. */
function revokedKey(id: string): string {
  return sharedKey(`oauth:revoked:${digest(id)}`);
}

/** For a new token's claims. */
export function revocationListId({ store }: Platform): Promise<string> {
  return store.script<string>(OPEN_LIST, [LIST], [LIST_ID_SCORE, randomBytes(6).toString('hex')]);
}

/** Ends an access token, or all those of a grant, on every replica. */
export async function revoke({ store, bus, clock }: Platform, id: string): Promise<void> {
  const now = clock.now();
  await store.pipeline((pipeline) => {
    pipeline
      .zremrangebyscore(LIST, '-inf', now)
      .zadd(LIST, now + REVOKED_TTL_SECONDS * SECOND_MS, digest(id))
      .set(revokedKey(id), 1, 'EX', REVOKED_TTL_SECONDS);
  });
  await store.publish(AUTH_CHANNEL, id);
  await bus.flush(AUTH_CHANNEL);
}

/** Also true if Redis has lost the list that the token names, because nobody can tell then. */
export async function isAnyRevoked(
  { store }: Platform,
  ids: string[],
  listId: string | undefined,
): Promise<boolean> {
  const found = await store.pipeline<string | null>((pipeline) => {
    for (const id of ids) pipeline.zscore(LIST, digest(id)).get(revokedKey(id));
    if (listId !== undefined) pipeline.zscore(LIST, listId);
  });
  const isListLost = listId !== undefined && found.pop() === null;
  return isListLost || found.some((reply) => reply !== null);
}
