import { buildSchema, print, visit } from 'graphql';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { Documents, type Admitted } from '../src/graph/operations/documents.ts';
import { gatewayLimitsShape } from '../src/settings.ts';

// Unlike the public schema, this lets interfaces nest without end.
const schema = buildSchema(`
  type Query { node(filter: Filter, size: Int = 3): Node }
  input Filter { name: String, limit: Int! = 5 }
  interface Node { id: ID, next: Node }
  ${['A', 'B', 'C', 'D'].map((name) => `type ${name} implements Node { id: ID, next: Node }`).join(' ')}
`);

function admitter() {
  const limits = z.object(gatewayLimitsShape).parse({});
  const documents = new Documents({
    schema,
    vendorFields: new Map(),
    limits,
    runsJoined: () => true,
  });
  return (query: string, variables = {}) => documents.admit({ query, variables }) as Admitted;
}

const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index));

test('an engine gets a frozen document of its own, with whole variables for arguments', () => {
  const { operation, variables } = admitter()(
    `query Q($name: String, $limit: Int, $size: Int) {
      node(size: $size, filter: { name: $name, limit: $limit }) { ...F id @skip(if: true) next { id } }
    } fragment F on Node { next { __typename } }`,
  );
  const document = operation.engineDocument.node!;
  expect(print(document).replaceAll(/\s+/g, ' ')).toBe(
    'query ($filter_0: Filter, $size_0: Int) { node(filter: $filter_0, size: $size_0) { next { __typename id } } }',
  );
  expect(variables).toEqual({ filter_0: { limit: 5 }, size_0: 3 });
  visit(document, {
    enter(node) {
      expect([Object.isFrozen(node), node.loc]).toEqual([true, undefined]);
    },
  });
});

test('an operation is normalised once for each set of conditions, and only the newest are kept', () => {
  const admit = admitter();
  const query = `query ($size: Int ${times(7, (n) => `$v${n}: Boolean!`).join()}) {
    node(size: $size) { ${times(7, (n) => `f${n}: id @skip(if: $v${n})`).join()} } }`;
  const formOf = (bits: number, size = 1) =>
    admit(query, { size, ...Object.fromEntries(times(7, (n) => [`v${n}`, (bits & (1 << n)) > 0])) })
      .operation;
  const forms = times(128, formOf);
  expect(new Set(forms).size).toBe(128);
  expect(formOf(127, 9)).toBe(forms[127]);
  expect(formOf(0)).not.toBe(forms[0]);
});

test('interfaces that nest are written once while their types are asked the same', () => {
  const query = `{ node { ${'... on A { id } next { '.repeat(18)} id ${'}'.repeat(18)} } }`;
  expect(admitter()(query).operation.fields).toHaveLength(38);
});

test('an operation that would multiply at each interface is refused', () => {
  const query = `{ node { ${'... on A { next { id } } next { '.repeat(17)} id ${'}'.repeat(17)} } }`;
  expect(admitter()(query)).toMatchObject({
    errors: [{ message: expect.stringContaining('for each type (limits.fields)') }],
  });
});

test('fragments that double at each level are refused before they are spread', () => {
  const fragments = times(18, (n) => {
    const inner = n < 17 ? `...F${n + 1}` : 'id';
    return `fragment F${n} on Node { next { ${inner} } ... on A { next { ${inner} } } }`;
  });
  expect(admitter()(`{ node { ...F0 } } ${fragments.join(' ')}`)).toMatchObject({
    errors: [{ extensions: { code: 'BAD_USER_INPUT' } }],
  });
});
