// The API as a subgraph of somebody else's supergraph.
import {
  Kind,
  parse,
  print,
  visit,
  type ConstDirectiveNode,
  type DefinitionNode,
  type InterfaceTypeDefinitionNode,
  type NamedTypeNode,
  type ObjectTypeDefinitionNode,
} from 'graphql';
import { readPublicSdl } from './generated-files.ts';

/** These and their types have the key `id`. */
const ENTITY_INTERFACES = ['Device', 'Event'];

/** 2.3 is the first version with keys on interfaces. */
const LINK =
  'extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@shareable"])';

export function parseDirectives(sdl: string): ConstDirectiveNode[] {
  const [scalar] = parse(`scalar Carrier ${sdl}`).definitions;
  return scalar?.kind === Kind.SCALAR_TYPE_DEFINITION ? [...(scalar.directives ?? [])] : [];
}

export function isEntity(
  node: DefinitionNode,
): node is ObjectTypeDefinitionNode & { interfaces: readonly NamedTypeNode[] } {
  if (node.kind !== Kind.OBJECT_TYPE_DEFINITION) return false;
  return node.interfaces?.some(({ name }) => ENTITY_INTERFACES.includes(name.value)) ?? false;
}

function withDirectives<Type extends ObjectTypeDefinitionNode | InterfaceTypeDefinitionNode>(
  type: Type,
): Type {
  if (ENTITY_INTERFACES.includes(type.name.value) || isEntity(type)) {
    return { ...type, directives: parseDirectives('@key(fields: "id")') };
  }
  // Any subgraph that has connections has this type too.
  const isShared = type.name.value === 'PageInfo';
  return isShared ? { ...type, directives: parseDirectives('@shareable') } : type;
}

let publicSubgraphSdl: string | undefined;

/** What `_service` answers with. */
export function readPublicSubgraphSdl(): string {
  if (publicSubgraphSdl === undefined) {
    const document = visit(parse(readPublicSdl()), {
      ObjectTypeDefinition: { leave: withDirectives },
      InterfaceTypeDefinition: { leave: withDirectives },
    });
    publicSubgraphSdl = `${LINK}\n\n${print(document)}\n`;
  }
  return publicSubgraphSdl;
}

/** All that /graphql takes: the API, and the two fields that another gateway asks for. */
export function readEndpointSdl(): string {
  const sdl = readPublicSdl();
  const entities = parse(sdl, { noLocation: true }).definitions.filter(isEntity);
  return `${sdl}
extend type Query {
  "For a federation gateway: the device or event behind each key, or null."
  _entities(representations: [_Any!]!): [_Entity]!
  "For a federation gateway."
  _service: _Service!
}

"An object with a \`__typename\` and an \`id\`."
scalar _Any

"A device or an event."
union _Entity = ${entities.map(({ name }) => name.value).join(' | ')}

"This API as a subgraph."
type _Service {
  "With its federation directives."
  sdl: String!
}
`;
}
