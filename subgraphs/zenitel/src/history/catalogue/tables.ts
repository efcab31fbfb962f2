import { configFile, configText, type ConfigContext } from '@sightline/base';
import { decodeTextFile } from '@sightline/vendor';
import { z } from 'zod';
import { readCsv } from './csv.ts';
import { numberedEntries, readRows, RowsError } from './rows.ts';

/** A table of the configuration as it is written: the path of a CSV file, or a list of rows. */
type TableSource = string | object[];

interface FileRules extends ConfigContext {
  csvEncoding: string | undefined;
}

const ENCODING_ADVICE =
  'Save the file as "CSV UTF-8", or name its code page in `csvEncoding`, such as windows-1252.';

export function tableSource(columns: string[]): z.ZodType<TableSource> {
  // YAML reads {GUID} as a map.
  const cell = z.string({
    error: ({ input }) =>
      typeof input === 'object' ? 'must be text: a GUID in braces needs quotes' : undefined,
  });
  const entry = z.strictObject(Object.fromEntries(columns.map((column) => [column, cell])));
  return z
    .union([configText, z.array(entry)], 'must be the path of a CSV file, or a list')
    .default([]);
}

/** All the rows, or a RowsError. */
export function readTable<Row extends { id: string }>(
  source: TableSource,
  columns: string[],
  schema: z.ZodType<Row>,
  rules: FileRules,
): Row[] {
  if (typeof source !== 'string') return readRows(schema, numberedEntries(source));
  const file = configFile(rules, (bytes) => {
    const text = decodeTextFile(bytes, ENCODING_ADVICE, rules.csvEncoding);
    return readRows(schema, readCsv(text, columns));
  }).safeParse(source);
  if (file.success) return file.data;
  throw new RowsError(file.error.issues[0]?.message);
}
