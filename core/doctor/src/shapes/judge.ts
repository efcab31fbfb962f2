import { counted, type Finding, type Outcome } from '@sightline/vendor';
import type { FieldShape } from './fields.ts';
import type { ReplyShape } from './reader.ts';

const TITLE = 'Reply shapes';
const MOST_NAMES = 20;
/** A difference that this many kinds of reply share is reported once for them all. */
const COMMON_FROM = 4;
const REPORT_IT = 'Run doctor with `--report FILE`, and send that file with a bug report.';

interface Overrides {
  [key: string]: Overrides | string;
}

function outcomeOf({ state, always, required, override }: FieldShape): Outcome {
  if (state === 'unreadable' || required) return always ? 'failed' : 'warning';
  return override?.likely ? 'warning' : 'note';
}

function nameOf({ path, state, types, always, required }: FieldShape): string {
  const remarks = [
    state === 'unreadable' && types.join(' or '),
    required && 'required',
    always === false && 'at times',
  ].filter(Boolean);
  return `${path || 'the whole'}${remarks.length > 0 ? ` (${remarks.join(', ')})` : ''}`;
}

function listing(label: string, fields: FieldShape[]): string[] {
  const names = [...new Set(fields.map(nameOf))];
  const more = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : '';
  return names.length > 0 ? [`${label} ${names.slice(0, MOST_NAMES).join(', ')}${more}`] : [];
}

function asYaml(value: Overrides | string): string {
  if (typeof value === 'string') return value;
  return `{ ${entriesAsYaml(value)} }`;
}

function entriesAsYaml(overrides: Overrides): string {
  const entries = Object.entries(overrides).map(([key, value]) => `${key}: ${asYaml(value)}`);
  return entries.join(', ');
}

function put(overrides: Overrides, [key = '', ...rest]: readonly string[], name: string): void {
  if (rest.length === 0) overrides[key] = name;
  else put((overrides[key] ??= {}) as Overrides, rest, name);
}

function renaming(fields: FieldShape[]): string | undefined {
  const overrides: Overrides = {};
  for (const { override, required } of fields) {
    if (override && (override.likely || required)) {
      put(overrides, override.key, override.likely ?? 'ITS_NAME');
    }
  }
  const keys = entriesAsYaml(overrides);
  if (keys === '') return undefined;
  return `If the vendor has other names for these, add to the account: \`${keys}\``;
}

function differences(kind: string, fields: FieldShape[]): string[] {
  const having = (wanted: FieldShape['state']): FieldShape[] =>
    fields.filter(({ state }) => state === wanted);
  const parts = [
    ...listing('cannot read', having('unreadable')),
    ...listing('missing', having('missing')),
    ...listing('unknown', having('unknown')),
  ];
  return parts.length > 0 ? [`${kind}: ${parts.join('; ')}`] : [];
}

function faultIn({ kind, fields }: ReplyShape): Finding[] {
  const outcomes = fields.map(outcomeOf);
  const outcome = (['failed', 'warning'] as const).find((each) => outcomes.includes(each));
  if (!outcome) return [];
  const detail = `${differences(kind, fields).join('')}.`;
  return [{ title: TITLE, outcome, detail, fix: renaming(fields) ?? REPORT_IT }];
}

/**
 * Lists the differences that do no harm. Those of an envelope, which every reply has, get one line.
 */
function harmlessDifferences(shapes: ReplyShape[]): string[] {
  const keyOf = ({ state, path }: FieldShape): string => `${state} ${path}`;
  const all = shapes.flatMap(({ fields }) => fields);
  const counts = new Map<string, number>();
  for (const field of all) counts.set(keyOf(field), (counts.get(keyOf(field)) ?? 0) + 1);
  const isCommon = (field: FieldShape): boolean => (counts.get(keyOf(field)) ?? 0) >= COMMON_FROM;
  return [
    ...differences('many replies', all.filter(isCommon)),
    ...shapes.flatMap(({ kind, fields }) =>
      differences(
        kind,
        fields.filter((field) => !isCommon(field)),
      ),
    ),
  ];
}

/** Reports skipped rows, unless a faulty shape of the same kind already explains them. */
function skippedRowFindings(
  omissions: ReadonlyMap<string, string>,
  faulty: ReplyShape[],
): Finding[] {
  return [...omissions]
    .filter(([kind]) => !faulty.some((shape) => shape.kind === kind))
    .map(([kind, reason]) => ({
      title: TITLE,
      outcome: 'warning',
      detail: `Left out (${kind}): ${reason}`,
    }));
}

export function judgeShapes(
  shapes: ReplyShape[],
  omissions: ReadonlyMap<string, string>,
): Finding[] {
  const faulty = shapes.filter((shape) => faultIn(shape).length > 0);
  const findings = [...faulty.flatMap(faultIn), ...skippedRowFindings(omissions, faulty)];
  if (shapes.length > 0 && findings.length === 0) {
    const detail = `Sightline can read all that it met: ${counted(shapes.length, 'shape')}.`;
    findings.push({ title: TITLE, outcome: 'ok', detail });
  }
  const items = harmlessDifferences(shapes.filter((shape) => !faulty.includes(shape)));
  const detail = 'These missing fields are optional, and these unknown ones do no harm.';
  if (items.length > 0) findings.push({ title: 'Fields', outcome: 'note', detail, items });
  return findings;
}
