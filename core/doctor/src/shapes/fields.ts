// Turns field statistics, which hold sample values, into descriptions, which hold none.
import { z } from 'zod';
import { canRead, ITEMS, type FieldStats } from './field-stats.ts';
import { mostSimilarName } from './name-similarity.ts';

export interface FieldShape {
  /** Such as `streams[].url`. A `*` stands for keys that may be data. */
  path: string;
  types: string[];
  /** `unexamined` lies inside something that Sightline does not read here. */
  state: 'expected' | 'missing' | 'unreadable' | 'unknown' | 'unexamined';
  /** Whether a missing or unreadable field was so in every reply. */
  always?: boolean;
  /** Whether the object around a missing field is unreadable without it. */
  required?: boolean;
  /** The configuration key that renames a missing field, and the vendor's likely name for it. */
  override?: { key: readonly string[]; likely: string | null };
}

/** Words with one digit at most. Ids, hosts, dates and addresses have more, or punctuation. */
const FIELD_NAME = /^_?[A-Za-z][A-Za-z_]{0,30}\d?[A-Za-z_]{0,15}$/;

type IsData = (text: string) => boolean;

/** An object that no schema describes, and whose values are all alike, may be keyed by data. */
function mayBeMap({ hasNamedFields, children }: FieldStats): boolean {
  const types = new Set([...children.values()].flatMap((child) => [...child.types]));
  types.delete('null');
  return !hasNamedFields && types.size <= 1;
}

function shownName(parent: FieldStats, key: string, child: FieldStats, isData: IsData): string {
  if (child.schema || key === ITEMS) return key;
  const isProperName = !parent.hasNamedFields && /^[A-Z]/.test(key);
  return FIELD_NAME.test(key) && !isData(key) && !isProperName && !mayBeMap(parent) ? key : '*';
}

function overrideFor(
  parent: FieldStats,
  field: FieldStats,
  isData: IsData,
): FieldShape['override'] {
  const { schema, overrideKey: key } = field;
  if (!schema || !key) return undefined;
  const fitting = [...parent.children]
    .filter(([name, other]) => !other.schema && shownName(parent, name, other, isData) !== '*')
    .filter(([, { example }]) => typeof example === 'object' || canRead(schema, example ?? null))
    .map(([name]) => name);
  const name = key.at(-1) ?? '';
  const likely = mostSimilarName(name, fitting);
  // Several missing fields may resemble one unknown name. It is suggested only for the closest.
  const missingNames = [...parent.children.values()].flatMap(({ overrideKey, types }) =>
    types.size === 0 ? (overrideKey?.slice(-1) ?? []) : [],
  );
  return { key, likely: likely && mostSimilarName(likely, missingNames) === name ? likely : null };
}

function stateOf(
  parent: FieldStats,
  field: FieldStats,
  isData: IsData,
): Omit<FieldShape, 'path' | 'types'> {
  const { schema, absent, readable, unreadable, types } = field;
  if (!schema) return { state: parent.hasNamedFields ? 'unknown' : 'unexamined' };
  if (unreadable > 0) return { state: 'unreadable', always: readable === 0 };
  const required = !z.safeParse(schema, undefined).success;
  const always = types.size === 0;
  if (absent === 0 || !(always || required)) return { state: 'expected' };
  const override = always ? overrideFor(parent, field, isData) : undefined;
  return { state: 'missing', always, required, ...(override && { override }) };
}

function describeChildren(parent: FieldStats, path: string, isData: IsData): FieldShape[] {
  return [...parent.children].flatMap(([key, child]) => {
    const name = shownName(parent, key, child, isData);
    const childPath = name === ITEMS || path === '' ? path + name : `${path}.${name}`;
    const field = { path: childPath, types: [...child.types].sort() };
    return [
      { ...field, ...stateOf(parent, child, isData) },
      ...describeChildren(child, childPath, isData),
    ];
  });
}

export function describeFields(root: FieldStats, isData: IsData): FieldShape[] {
  const whole: FieldShape[] = root.unreadable
    ? [{ path: '', types: [...root.types], state: 'unreadable', always: root.readable === 0 }]
    : [];
  const fields = [...whole, ...describeChildren(root, '', isData)];
  // Keys that are shown as `*` produce duplicate paths.
  return [...new Map(fields.map((field) => [JSON.stringify(field), field])).values()];
}
