import { getNullableType, isListType } from 'graphql';
import { variableFor } from '../graph/operations/arguments.ts';
import type { Field, Selection, Variables } from '../graph/operations/selection.ts';
import type { VendorFields } from './vendor-fields.ts';

const VENDOR_CALL_COST = 100;
/** A vendor's pages are seldom full, and `limits.vendorCallsPerOperation` bounds how many are read. */
const VENDOR_PAGE_SHARE = 0.1;
/** A larger `first` is refused by its own field, in better words. */
const LARGEST_PAGE = 10_000;

/** How long a list without `first` is taken to be. */
const USUAL_LENGTH = 3;
const LENGTHS = new Map([
  ['capabilities', 10],
  ['geofences', 20_000],
  ['Query.groups', 10_000],
  ['webhookEndpoints', 100],
  ['EventCountReport.nodes', 1000],
  // These three are introspection's.
  ['types', 100],
  ['fields', 10],
  ['enumValues', 10],
]);

/** A filter by ids gives no more devices than it names. */
function maxMatches(filter: unknown): number {
  const ids = typeof filter === 'object' && filter !== null && 'ids' in filter ? filter.ids : null;
  return Array.isArray(ids) ? ids.length : Infinity;
}

/** Undefined for any field but `_entities`. */
export function countRepresentations(field: Field, variables: Variables): number | undefined {
  if (field.definition.name !== '_entities') return undefined;
  const representations = variables[variableFor(field, 'representations')];
  return Array.isArray(representations) ? representations.length : 0;
}

/** Undefined for a field that is not paged. */
function pageLength(field: Field, variables: Variables): number | undefined {
  const first = field.definition.args.find(({ name }) => name === 'first');
  if (!first) return countRepresentations(field, variables);
  const asked = variables[variableFor(field, 'first')] ?? first.defaultValue;
  // In a report, one device has many rows.
  const filter = field.definition.name === 'devices' && variables[variableFor(field, 'filter')];
  const max = Math.min(LARGEST_PAGE, maxMatches(filter));
  return typeof asked === 'number' ? Math.max(0, Math.min(asked, max)) : 1;
}

/** The cost of a normalised operation, with the variables that the engine will get. */
export function costOf(root: Selection, variables: Variables, vendorFields: VendorFields): number {
  function costOfField(field: Field, parentName: string, page: number | undefined): number {
    const { definition, selection } = field;
    const callsVendor = vendorFields.get(parentName)?.has(definition.name);
    const own = callsVendor ? VENDOR_CALL_COST : 1;
    if (!selection) return own;

    const asked = pageLength(field, variables);
    const ownPage = asked && asked * (callsVendor ? VENDOR_PAGE_SHARE : 1);
    if (!isListType(getNullableType(definition.type))) {
      return own + costOfSelection(selection, ownPage);
    }
    const usual = LENGTHS.get(definition.name) ?? LENGTHS.get(`${parentName}.${definition.name}`);
    const length = ownPage ?? page ?? usual ?? USUAL_LENGTH;
    return own + length * costOfSelection(selection);
  }

  /** `page` is the length of the lists right inside a connection. Of several types, the dearest counts. */
  function costOfSelection({ type, fields }: Selection, page?: number): number {
    let common = 0;
    let byType: Map<string, number> | undefined;
    for (const field of fields) {
      if (!field.onlyOn) {
        common += costOfField(field, type.name, page);
        continue;
      }
      byType ??= new Map();
      for (const name of field.onlyOn) {
        byType.set(name, (byType.get(name) ?? 0) + costOfField(field, name, page));
      }
    }
    return byType ? common + Math.max(...byType.values()) : common;
  }

  return Math.ceil(costOfSelection(root));
}
