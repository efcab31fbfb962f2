import type { Logger } from '@sightline/base';
import { OperationTypeNode, type GraphQLSchema } from 'graphql';
import type { VendorFields } from '../../limits/vendor-fields.ts';
import type { NormalizedOperation, NormalizeOptions } from '../operations/normalize.ts';
import type { Selection } from '../operations/selection.ts';
import { joinedEngine, type Backend, type Engine } from './engine.ts';
import { startHiveEngine } from './hive.ts';

/** The engines of one gateway, and which operations each runs. */
export interface Engines extends Pick<NormalizeOptions, 'runsJoined'> {
  of(operation: NormalizedOperation): Engine;
  close(): Promise<void>;
}

interface EngineParts {
  schema: GraphQLSchema;
  vendorFields: VendorFields;
  logger: Logger;
}

function asksVendor({ type, fields }: Selection, vendorFields: VendorFields): boolean {
  return fields.some(
    ({ definition, onlyOn = [type.name], selection }) =>
      onlyOn.some((typeName) => vendorFields.get(typeName)?.has(definition.name)) ||
      (selection && asksVendor(selection, vendorFields)),
  );
}

export async function startEngines(
  backend: Backend,
  { schema, vendorFields, logger }: EngineParts,
): Promise<Engines> {
  if (backend.engine === 'joined') {
    const joined = joinedEngine(backend.execute);
    return { runsJoined: () => true, of: () => joined, close: () => joined.close() };
  }
  const hive = await startHiveEngine(backend, schema, logger);
  const { local } = backend;
  const joined = local ? joinedEngine(local.execute) : hive;
  const localFields = new Set(['__typename', ...(local?.rootFields ?? [])]);
  return {
    runsJoined: (kind, root) =>
      local !== undefined &&
      kind === OperationTypeNode.QUERY &&
      root.fields.every(({ definition }) => localFields.has(definition.name)) &&
      !asksVendor(root, vendorFields),
    of: ({ isJoined }) => (isJoined ? joined : hive),
    close: () => hive.close(),
  };
}
