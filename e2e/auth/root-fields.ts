import { readEndpointSdl } from '@sightline/schema';
import {
  buildSchema,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  isRequiredArgument,
  isUnionType,
  type GraphQLField,
  type GraphQLInputType,
  type GraphQLInterfaceType,
  type GraphQLNamedType,
  type GraphQLObjectType,
} from 'graphql';

export interface Target {
  accountId: string;
  deviceId: string;
  taskId: string;
}

interface Slot {
  name: string;
  type: GraphQLInputType;
}

const schema = buildSchema(readEndpointSdl());

export const ROOT_FIELDS = [
  schema.getQueryType(),
  schema.getMutationType(),
  schema.getSubscriptionType(),
].flatMap((type) =>
  Object.values(type?.getFields() ?? {}).map((field) => ({
    kind: type?.name.toLowerCase() ?? '',
    name: field.name,
    scope: /Needs the `(\w+)` scope/.exec(field.description ?? '')?.[1] ?? 'read',
    field,
  })),
);

function isWanted({ name, type }: Slot) {
  return isNonNullType(type) || ['confirm', 'accountId', 'deviceId', 'id'].includes(name);
}

function valuesFor(
  slots: readonly Slot[],
  known: Record<string, unknown>,
): Record<string, unknown> {
  function valueOf({ name, type: declared }: Slot): unknown {
    const type = getNullableType(declared);
    if (isListType(type)) return [valueOf({ name, type: type.ofType })];
    if (isInputObjectType(type)) return valuesFor(Object.values(type.getFields()), known);
    if (isEnumType(type)) return type.getValues()[0]?.name;
    const byType = { Int: 1, Float: 1, Boolean: true, DateTime: '2026-03-01T08:00:00Z', JSON: {} };
    return known[name] ?? Reflect.get(byType, getNamedType(type).name) ?? '1';
  }
  return Object.fromEntries(slots.filter(isWanted).map((slot) => [slot.name, valueOf(slot)]));
}

/** Every field, three levels down, that names an account or something of one. */
function selectionOf(type: GraphQLNamedType, depth = 0): string {
  if (isLeafType(type)) return '';
  if (isUnionType(type)) return '{ ... on Node { id } }';
  const fields =
    'getFields' in type
      ? (Object.values(type.getFields()) as GraphQLField<unknown, unknown>[])
      : [];
  const chosen = fields.flatMap(({ name, type: inner }) => {
    if (['id', 'deviceId', 'accountId'].includes(name)) return [name];
    const leadsOn = depth < 2 && ['nodes', 'edges', 'node', 'device'].includes(name);
    return leadsOn ? [`${name} ${selectionOf(getNamedType(inner), depth + 1)}`] : [];
  });
  return `{ __typename ${chosen.join(' ')} }`;
}

function plainFieldsOf(type: GraphQLObjectType, aliasPrefix = ''): string {
  const fields = Object.values(type.getFields()).filter(
    ({ args }) => !args.some(isRequiredArgument),
  );
  const selections = fields.map(({ name, type: declared }) => {
    const inner = getNamedType(declared);
    return `${aliasPrefix && `${aliasPrefix}${name}: `}${name} ${isObjectType(inner) ? `{ ${plainFieldsOf(inner)} }` : ''}`;
  });
  return selections.join(' ');
}

/** Every field of every vendor's device that needs no argument, to any depth. */
export function deviceFields(): string {
  const types = schema.getPossibleTypes(schema.getType('Device') as GraphQLInterfaceType);
  return `id ${types.map((type) => `... on ${type.name} { ${plainFieldsOf(type, type.name)} }`).join(' ')}`;
}

/** A valid operation for a root field. `isAimed` says whether its arguments name the target. */
export function operationFor({ kind, name, field }: (typeof ROOT_FIELDS)[number], target: Target) {
  const ownId = ['device', 'node', 'updateDevices'].includes(name) ? target.deviceId : '1';
  const variables = valuesFor(field.args, {
    ...target,
    representations: { __typename: 'Device', id: target.deviceId },
    ids: `${target.deviceId}:1`,
    id: /task/i.test(name) ? target.taskId : ownId,
  });
  const args = field.args.filter(isWanted);
  const inBrackets = (parts: string[]) => (parts.length > 0 ? `(${parts.join(', ')})` : '');
  const declared = inBrackets(args.map((arg) => `$${arg.name}: ${String(arg.type)}`));
  const passed = inBrackets(args.map((arg) => `${arg.name}: $${arg.name}`));
  const query = `${kind} ${declared} { answer: ${name}${passed} ${selectionOf(getNamedType(field.type))} }`;
  const text = JSON.stringify(variables);
  return { query, variables, isAimed: Object.values(target).some((id) => text.includes(id)) };
}
