import type { z } from 'zod';
import { flattenIssues, inPlainWords, toProblems, type Problem } from './problems.ts';

const FLAG = /^(true|false)$/i;
const DECIMAL = /^-?\d+(\.\d+)?$/;
/** 1.000 might be one or a thousand. */
const AMBIGUOUS_DECIMAL = /^[1-9]\d{0,2}\.\d{3}$/;

function fromText(text: string, wantedType: string): number | boolean | undefined {
  if (wantedType === 'boolean' && FLAG.test(text)) return text.toLowerCase() === 'true';
  const wantsNumber = wantedType === 'number' || wantedType === 'int';
  if (wantsNumber && DECIMAL.test(text) && !AMBIGUOUS_DECIMAL.test(text)) return Number(text);
  return undefined;
}

function isGroup(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Replaces the text at `path` with the number or flag that it spells. False if it spells none. */
function convertAt(group: unknown, [key, ...rest]: PropertyKey[], wantedType: string): boolean {
  if (key === undefined || !isGroup(group)) return false;
  const value = group[key];
  if (rest.length > 0) return convertAt(value, rest, wantedType);
  const converted = typeof value === 'string' ? fromText(value.trim(), wantedType) : undefined;
  if (converted === undefined) return false;
  group[key] = converted;
  return true;
}

/** Checks the parts of a configuration, and collects all that is wrong with them. */
export class Checker {
  readonly problems: Problem[] = [];

  /**
   * Undefined for a value with a problem. A file's values are all text, so where the schema wants
   * a number or a flag, this converts the text in place and tries again.
   */
  read<T>(schema: z.ZodType<T>, value: unknown, path: PropertyKey[] = []): T | undefined {
    const result = schema.safeParse(value, { error: inPlainWords });
    if (result.success) return result.data;

    const issues = flattenIssues(result.error.issues);
    let hasConverted = false;
    for (const issue of issues) {
      if (issue.code === 'invalid_type' && convertAt(value, issue.path, issue.expected)) {
        hasConverted = true;
      }
    }
    if (hasConverted) return this.read(schema, value, path);

    for (const problem of issues.flatMap(toProblems)) {
      this.refuse([...path, ...problem.path], problem.cause);
    }
    return undefined;
  }

  refuse(path: PropertyKey[], cause: string): void {
    this.problems.push({ path, cause });
  }
}
