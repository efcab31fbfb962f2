import fc from 'fast-check';
import { GraphQLError } from 'graphql';
import { expect, onTestFinished, test, vi } from 'vitest';
import type { NormalizedOperation } from '../src/graph/operations/normalize.ts';
import { Serializer } from '../src/http/serializer.ts';

const operation = (number: number) => ({ number }) as NormalizedOperation;

// There are so few of each part that an item often comes again, the same or nearly so.
const leaf = fc.constantFrom(
  null,
  undefined,
  1,
  '1',
  NaN,
  'a',
  'é"\n',
  '🚚',
  '\ud800',
  new Date(0),
  new Date(1),
);
const key = fc.constantFrom('a', 'b', 'ü"');
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    leaf,
    fc.array(tie('value'), { maxLength: 2 }),
    fc.dictionary(key, tie('value'), { maxKeys: 2 }),
  ),
}));
const node = fc.record({ id: fc.constantFrom('x', 'y'), value });
const list = fc.array(fc.oneof({ arbitrary: node, weight: 5 }, fc.record({ node }), value));
const result = fc.record(
  {
    data: fc.option(fc.record({ devices: fc.record({ nodes: list, value }), list })),
    errors: fc.constantFrom(undefined, [new GraphQLError('No.', { path: ['list', 0] })]),
  },
  { requiredKeys: [] },
);

test('any series of answers is written as JSON.stringify writes it', () => {
  const serializer = new Serializer();
  fc.assert(
    fc.property(result, fc.nat(1), (answer, number) => {
      const body = serializer.serialize(answer, operation(number));
      expect(body.toString()).toBe(JSON.stringify(answer));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

function countingSerializer() {
  const serializer = new Serializer();
  const stringify = vi.spyOn(JSON, 'stringify');
  onTestFinished(() => stringify.mockRestore());
  /** Returns the items that had to be serialised. */
  return (nodes: object[]) => {
    stringify.mockClear();
    const body = serializer.serialize({ data: { nodes } }, operation(1));
    expect(JSON.parse(body.toString())).toEqual({ data: { nodes } });
    return stringify.mock.calls.flatMap(([each]) => each.id ?? []);
  };
}

test('only an item that has changed is serialised again, even if it changed in place', () => {
  const write = countingSerializer();
  const raw = { gears: [1] };
  const nodes = () => [{ id: 'x', raw }, { id: 'y' }];
  expect(write(nodes())).toEqual(['x', 'y']);
  expect(write(nodes().reverse())).toEqual([]);
  raw.gears.push(2);
  expect(write(nodes())).toEqual(['x']);
});

test('a list that outgrows its bound is forgotten', () => {
  const write = countingSerializer();
  write([{ id: 'x' }]);
  expect(write([{ id: 'x' }, { id: 'large', text: 'a'.repeat(4_000_000) }])).toEqual(['large']);
  expect(write([{ id: 'x' }])).toEqual(['x']);
});
