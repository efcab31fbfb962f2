import { createHash } from 'node:crypto';
import { badInput } from '@sightline/base';
import { GraphQLError } from 'graphql';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';

export const QUERY_NOT_FOUND = 'PERSISTED_QUERY_NOT_FOUND';

const MAX_QUERIES = 5000;
const MAX_CHARACTERS = 8_000_000;

const EXTENSION = z.object({
  version: z.literal(1),
  sha256Hash: z
    .string()
    .regex(/^[\da-f]{64}$/i)
    .toLowerCase(),
});

/** Automatic persisted queries. A replica that lacks one says so, and the client sends its text. */
export class PersistedQueries {
  readonly #byHash = new LRUCache<string, string>({
    max: MAX_QUERIES,
    maxSize: MAX_CHARACTERS,
    sizeCalculation: (query) => query.length,
  });

  /** The text to run. Takes a request's `query`, which is empty for none, and `extensions.persistedQuery`. */
  resolve(query: string, extension: unknown): string {
    if (extension == null) return query;
    const hash = EXTENSION.safeParse(extension).data?.sha256Hash;
    if (!hash) {
      throw badInput('`persistedQuery` needs `version: 1` and a `sha256Hash` of 64 hex digits.');
    }
    if (query === '') {
      const known = this.#byHash.get(hash);
      if (known !== undefined) return known;
      // Clients look for this very message.
      throw new GraphQLError('PersistedQueryNotFound', { extensions: { code: QUERY_NOT_FOUND } });
    }
    if (createHash('sha256').update(query).digest('hex') !== hash) {
      throw badInput('`persistedQuery.sha256Hash` is not the SHA-256 of `query`.');
    }
    this.#byHash.set(hash, query);
    return query;
  }
}
