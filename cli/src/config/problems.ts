import type { z } from 'zod';

export interface Problem {
  path: PropertyKey[];
  cause: string;
}

/** The configuration is wrong. The message has a line for each problem. */
export class ConfigError extends Error {}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(
        Math.min((row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1, (row[j] ?? 0) + Number(a[i] !== b[j])),
      );
    }
    row = next;
  }
  return row[b.length] ?? 0;
}

export function suggestion(word: string, known: string[]): string {
  const near = known.find((each) => editDistance(word.toLowerCase(), each.toLowerCase()) <= 2);
  if (known.length === 0) return '';
  return near ? `; did you mean ${near}?` : `; the choices are ${known.join(', ')}`;
}

const EXPECTED: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a group of keys',
};

/** Words for zod's own findings. None quotes a value, which might be a secret. */
export const inPlainWords: z.core.$ZodErrorMap = (issue) => {
  if (issue.code === 'unrecognized_keys') {
    const known =
      issue.inst && 'shape' in issue.inst ? Object.keys(issue.inst.shape as object) : [];
    return JSON.stringify(issue.keys.map((key) => `is not a known key${suggestion(key, known)}`));
  }
  if (issue.input === undefined && issue.code !== 'custom') return 'is required';
  return issue.code === 'invalid_type'
    ? `must be ${EXPECTED[issue.expected] ?? issue.expected}`
    : undefined;
};

function isWrongType(issue: z.core.$ZodIssue): boolean {
  return (
    issue.path.length === 0 && (issue.code === 'invalid_type' || issue.code === 'invalid_value')
  );
}

/** Of a union, only the choice that has the value's type says anything useful. */
export function flattenIssues(
  issues: readonly z.core.$ZodIssue[],
  base: PropertyKey[] = [],
): z.core.$ZodIssue[] {
  return issues.flatMap((issue) => {
    const path = [...base, ...issue.path];
    const fitting =
      issue.code === 'invalid_union'
        ? issue.errors.find((choice) => !choice.some(isWrongType))
        : undefined;
    return fitting ? flattenIssues(fitting, path) : [{ ...issue, path }];
  });
}

export function toProblems(issues: z.core.$ZodIssue[]): Problem[] {
  return issues.flatMap((issue) => {
    if (issue.code !== 'unrecognized_keys') return [{ path: issue.path, cause: issue.message }];
    const causes = JSON.parse(issue.message) as string[];
    return issue.keys.map((key, index) => ({
      path: [...issue.path, key],
      cause: causes[index] ?? '',
    }));
  });
}

export function keyName(path: PropertyKey[]): string {
  return path
    .map((part) => (typeof part === 'number' ? `[${part}]` : `.${String(part)}`))
    .join('')
    .replace(/^\./, '');
}
