/** The version of everything that is stored, in Redis and in the data folder. */
export const FORMAT_VERSION = 1;

/**
 * The part in braces decides a key's slot in Redis Cluster, so a script may touch all the keys of
 * one account. Text from outside comes last in a key, where it cannot change the slot.
 */
export function accountKey(accountId: string, name: string): string {
  return `sightline:{account:${accountId}}:${name}`;
}

/** For the calls of the accounts that a vendor counts as one user. */
export function budgetKey(userDigest: string, name: string): string {
  return `sightline:{budget:${userDigest}}:${name}`;
}

export function journalKey(name: string): string {
  return `sightline:{journal}:${name}`;
}

export function sharedKey(name: string): string {
  return `sightline:${name}`;
}
