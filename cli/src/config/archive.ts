import { join } from 'node:path';
import type { ArchiveTarget } from '@sightline/archive';
import { z } from 'zod';

const DATABASE_PROBLEM = 'must be `embedded`, or a URL that starts with postgres://';
const LONGEST_DAYS = 36_500;

function passwordsIn(url: string): string[] {
  const { password, searchParams } = new URL(url);
  return [password, decodeURIComponent(password), searchParams.get('password') ?? ''].filter(
    Boolean,
  );
}

const database = z.string(DATABASE_PROBLEM).superRefine((text, check) => {
  if (text === 'embedded') return;
  if (!/^postgres(ql)?:\/\//.test(text)) return check.addIssue(DATABASE_PROBLEM);
  try {
    passwordsIn(text);
  } catch {
    check.addIssue(
      'is not a valid URL: check its host and port, and escape %, /, ? and # in its password',
    );
  }
});

function retention(days: number, what: string): z.ZodDefault<z.ZodNumber> {
  return z
    .number()
    .positive()
    .max(LONGEST_DAYS)
    .default(days)
    .describe(`How long ${what} are kept.`);
}

export const archiveSchema = z
  .strictObject({
    database: database
      .optional()
      .describe(
        'A PostgreSQL URL, or `embedded` for a SQLite file in `dataDir`. Default: `embedded` without `redis`, and no archive with it.',
      ),
    backfillDays: z
      .number()
      .min(0)
      .max(LONGEST_DAYS)
      .default(3)
      .describe(
        "How much of a new account's past is read from its vendor. With 0, no history is read at all.",
      ),
    retentionDays: z
      .strictObject({
        fixes: retention(90, 'fixes'),
        events: retention(400, 'events'),
        trips: retention(400, 'trips'),
      })
      .prefault({}),
  })
  .prefault({});

interface ArchiveKeys {
  archive: z.output<typeof archiveSchema>;
  redis?: unknown;
  dataDir: string;
}

/** With a Redis of its own a server may be one replica of several, so it gets no archive unasked. */
export function archiveTargetOf({
  archive,
  redis,
  dataDir,
}: ArchiveKeys): ArchiveTarget | undefined {
  const database = archive.database ?? (redis ? undefined : 'embedded');
  if (database === undefined) return undefined;
  return database === 'embedded' ? { file: join(dataDir, 'archive.sqlite') } : { url: database };
}

export function archivePasswordsOf({ archive: { database } }: ArchiveKeys): string[] {
  return database === undefined || database === 'embedded' ? [] : passwordsIn(database);
}
