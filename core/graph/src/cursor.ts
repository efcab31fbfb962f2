import { badInput } from '@sightline/base';
import type { z } from 'zod';

/** `owner` names the list that the cursor belongs to. */
export function encodeCursor(owner: string, position: unknown): string {
  return Buffer.from(JSON.stringify([owner, position])).toString('base64url');
}

export function decodeCursor<Position>(
  cursor: string,
  owner: string,
  schema: z.ZodType<Position>,
): Position {
  try {
    const [madeFor, position] = JSON.parse(
      Buffer.from(cursor, 'base64url').toString(),
    ) as unknown[];
    if (madeFor === owner) return schema.parse(position);
  } catch {
    // It is no cursor at all, which gets the same advice.
  }
  throw badInput(
    '`after` is not a cursor of this query. Pass one that it gave, with the same arguments, or leave it out.',
  );
}
