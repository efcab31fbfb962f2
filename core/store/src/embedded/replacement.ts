import {
  redisCommandDefinitions,
  RedisResult,
  type CommandDefinition,
  type RedisDatabase,
  type RedisValue,
} from 'js-redis-server/core';

export type Replacement = CommandDefinition;

/** One of the library's commands with another body. `Args` states what the library's parser gives. */
export function replacement<Args>(
  name: string,
  run: (args: Args, db: RedisDatabase) => RedisValue,
): Replacement {
  const original = redisCommandDefinitions.find((definition) => definition.name === name);
  if (!original) throw new Error(`js-redis-server has no command ${name}.`);
  return { ...original, execute: (args, { db }) => RedisResult.create(run(args as Args, db)) };
}
