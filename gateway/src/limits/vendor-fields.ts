import { Kind, parse, type ConstDirectiveNode } from 'graphql';

/** The one subgraph that never calls a vendor, as the supergraph names it. */
const FLEET = 'FLEET';

function graphsIn(directives: readonly ConstDirectiveNode[] | undefined, name: string): string[] {
  return (directives ?? [])
    .filter((directive) => directive.name.value === name)
    .flatMap((directive) => directive.arguments ?? [])
    .flatMap((argument) =>
      argument.name.value === 'graph' && argument.value.kind === Kind.ENUM
        ? [argument.value.value]
        : [],
    );
}

/** By type name: the fields at which an operation passes from fleet to a vendor's subgraph. */
export type VendorFields = ReadonlyMap<string, ReadonlySet<string>>;

export function findVendorFields(supergraphSdl: string): VendorFields {
  // Fleet resolves this one itself, by asking the vendor's subgraph.
  const found = new Map([['Sighting', new Set(['media'])]]);
  for (const type of parse(supergraphSdl, { noLocation: true }).definitions) {
    if (type.kind !== Kind.OBJECT_TYPE_DEFINITION) continue;
    if (!graphsIn(type.directives, 'join__type').includes(FLEET)) continue;
    for (const field of type.fields ?? []) {
      const graphs = graphsIn(field.directives, 'join__field');
      if (graphs.length === 0 || graphs.includes(FLEET)) continue;
      for (const { name } of [type, ...(type.interfaces ?? [])]) {
        found.set(name.value, (found.get(name.value) ?? new Set<string>()).add(field.name.value));
      }
    }
  }
  return found;
}
