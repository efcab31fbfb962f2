import { hscanCommand, RedisValue } from 'js-redis-server/core';
import { replacement, type Replacement } from './replacement.ts';

type ScanArgs = Parameters<typeof hscanCommand.execute>[0];

export const HASH_COMMANDS: Replacement[] = [
  // The library's HLEN and HDEL look at every field, in case one has expired.
  replacement<{ key: Buffer }>('hlen', ({ key }, db) =>
    RedisValue.integer(db.getHash(key)?.fields.size ?? 0),
  ),
  replacement<{ key: Buffer; fields: Buffer[] }>('hdel', ({ key, fields }, db) =>
    RedisValue.integer(
      db.updateHash(key, (hash) => fields.filter((field) => hash.deleteField(field)).length),
    ),
  ),
  // Each step of its HSCAN reads the whole hash, and a deletion between two steps makes it skip a
  // field. COUNT is only a hint, so one step gives everything.
  {
    ...hscanCommand,
    execute: (args: ScanArgs, context) =>
      hscanCommand.execute({ ...args, count: Infinity }, context),
  },
];
