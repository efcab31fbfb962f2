import { z } from 'zod';
import { suggestion } from './suggestion.ts';

export interface Problem {
  path: PropertyKey[];
  cause: string;
}

type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a group of keys',
  record: 'a group of keys',
};

const UNITS: Record<string, string> = { string: ' characters long', array: ' items long' };

function keysOf(schema: unknown): string[] {
  if (schema instanceof z.ZodObject) return Object.keys(schema.shape);
  if (schema instanceof z.ZodRecord && schema.keyType instanceof z.ZodEnum) {
    return schema.keyType.options.map(String);
  }
  return [];
}

/** Plain messages for zod's issues. None quotes a value, which might be a secret. */
export function inPlainWords(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined && issue.code !== 'custom') return 'is required';
  switch (issue.code) {
    case 'unrecognized_keys':
      // Zod keeps only the message, so the known keys travel in it. `toProblems` reads them back.
      return JSON.stringify(keysOf(issue.inst));
    case 'invalid_type':
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}`;
    case 'invalid_value':
      return `must be one of ${issue.values.join(', ')}`;
    case 'too_small':
      return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}${UNITS[issue.origin] ?? ''}`;
    case 'too_big':
      return `must be ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}${UNITS[issue.origin] ?? ''}`;
    default:
      return undefined;
  }
}

function isWrongType({ path, code }: Issue): boolean {
  return path.length === 0 && (code === 'invalid_type' || code === 'invalid_value');
}

/** Of a union, only the choice that has the value's type says anything useful. */
export function flattenIssues(issues: readonly Issue[], base: PropertyKey[] = []): Issue[] {
  return issues.flatMap((issue) => {
    const path = [...base, ...issue.path];
    const choices = issue.code === 'invalid_union' ? issue.errors : [];
    const fitting = choices.find((choice) => !choice.some(isWrongType));
    return fitting ? flattenIssues(fitting, path) : [{ ...issue, path }];
  });
}

export function toProblems(issue: Issue): Problem[] {
  if (issue.code !== 'unrecognized_keys') return [{ path: issue.path, cause: issue.message }];
  const known = JSON.parse(issue.message) as string[];
  return issue.keys.map((key) => ({
    path: [...issue.path, key],
    cause: `is not a known key${suggestion(key, known)}`,
  }));
}

/** Such as `accounts[1].timeZone: is required`. */
export function describeProblem({ path, cause }: Problem): string {
  return `${z.core.toDotPath(path) || 'the file'}: ${cause}`;
}
