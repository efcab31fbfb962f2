import { splitId } from '@sightline/base';
import type { Journal } from './journal/journal.ts';
import { DROPPED, INDEX, parseMember, seenKey, STREAM } from './journal/keys.ts';
import { isCluster } from './redis/client.ts';
import { accountKey } from './redis/keys.ts';
import type { Store } from './redis/store.ts';

const ROWS_PER_STEP = 1000;

/** An account's id has only letters, digits and dashes, so it cannot widen a pattern. */
async function deleteMatching(store: Store, pattern: string): Promise<void> {
  await store.run(async (redis) => {
    for (const node of isCluster(redis) ? redis.nodes('master') : [redis]) {
      const steps = node.scanStream({ match: pattern, count: ROWS_PER_STEP });
      for await (const keys of steps as AsyncIterable<string[]>) {
        if (keys.length > 0) await redis.del(keys);
      }
    }
  });
}

async function deleteEntries(store: Store, journal: Journal, accountId: string): Promise<void> {
  for (let after: string | undefined = '0-0'; after !== undefined;) {
    const { entries } = await journal.readAfter(after, ROWS_PER_STEP);
    const own = entries.filter(({ event }) => event.accountId === accountId);
    if (own.length > 0) {
      await store.run((redis) => redis.xdel(STREAM, ...own.map(({ streamId }) => streamId)));
    }
    after = entries.at(-1)?.streamId;
  }
}

function isOf(accountId: string, member: string): boolean {
  return splitId(parseMember(member).deviceId).accountId === accountId;
}

async function deleteIndexMembers(store: Store, accountId: string): Promise<void> {
  for (let lowest = '-'; ;) {
    const members = await store.run((redis) =>
      redis.zrangebylex(INDEX, lowest, '+', 'LIMIT', 0, ROWS_PER_STEP),
    );
    const own = members.filter((member) => isOf(accountId, member));
    if (own.length > 0) await store.run((redis) => redis.zrem(INDEX, ...own));
    if (members.length < ROWS_PER_STEP) return;
    lowest = `(${members.at(-1)}`;
  }
}

async function deleteDroppedMembers(store: Store, accountId: string): Promise<void> {
  for (let rank = 0; ;) {
    const members = await store.run((redis) =>
      redis.zrange(DROPPED, rank, rank + ROWS_PER_STEP - 1),
    );
    const own = members.filter((member) => isOf(accountId, member));
    if (own.length > 0) await store.run((redis) => redis.zrem(DROPPED, ...own));
    if (members.length < ROWS_PER_STEP) return;
    rank += members.length - own.length;
  }
}

/** Deletes an account's events and keys. If it is cut short, running it again does the rest. */
export async function forgetAccount(
  store: Store,
  journal: Journal,
  accountId: string,
): Promise<void> {
  await deleteIndexMembers(store, accountId);
  await deleteEntries(store, journal, accountId);
  await deleteDroppedMembers(store, accountId);
  await deleteMatching(store, seenKey(`${accountId}:*`));
  await deleteMatching(store, accountKey(accountId, '*'));
}
