import { setImmediate as nextTurn } from 'node:timers/promises';
import { ANONYMOUS } from '@sightline/base';
import { parse } from 'graphql';
import { expect, test } from 'vitest';
import { SharedResults, type RunItem } from '../src/shared-results.ts';

const document = parse(
  'subscription ($filter: F, $size: Int) { things(filter: $filter) { picture(size: $size) } }',
);

function joiner(run: RunItem) {
  const shared = new SharedResults();
  return (variables: Record<string, unknown>, caller = {}) =>
    shared.join({ document, variables, caller: { ...ANONYMOUS, ...caller } }, run);
}

test('filters and permissions share a result, and other items and inner arguments do not', () => {
  let runs = 0;
  const join = joiner(() => ({ data: { run: ++runs } }));
  const first = join({ filter: 1, size: 1 });
  const others = [
    join({ filter: 2, size: 1 }, { id: 'other', groups: ['north'] }),
    join({ filter: 1, size: 2 }),
    join({ filter: 1, size: null }),
    join({ filter: 1 }),
  ];
  const item = {};
  const results = [first(item), ...others.map((resultOf) => resultOf(item)), first({})];
  expect(results).toEqual([1, 1, 2, 3, 4, 5].map((run) => ({ data: { run } })));
});

test.for([
  ['scopes', ['read']],
  ['accountIds', ['a']],
  ['groups', ['north']],
] as const)("a result that went by the caller's %s needs equal ones", ([name, limited]) => {
  const join = joiner((_, caller) => ({ data: { saw: caller[name] } }));
  const callers = [{}, { [name]: limited }, { [name]: limited, id: 'other' }];
  const item = {};
  const [whole, one, other] = callers.map((caller) => join({}, caller)(item));
  expect([whole, one]).toEqual([{ data: { saw: ANONYMOUS[name] } }, { data: { saw: limited } }]);
  expect(other).toBe(one);
});

test('a result that has to wait stays with its caller', async () => {
  const join = joiner(async (_, { id }) => ({ data: { id } }));
  const item = {};
  const results = ['one', 'other', 'one'].map((id, filter) => join({ filter }, { id })(item));
  expect(results[2]).toBe(results[0]);
  expect(await results[1]).toEqual({ data: { id: 'other' } });
});

test('a subscription that takes an item later sees what has changed since', async () => {
  const device = { name: 'old' };
  const join = joiner(() => ({ data: { ...device } }));
  const [quick, slow] = [join({ filter: 1 }), join({ filter: 2 })];
  expect(quick(device)).toEqual({ data: { name: 'old' } });
  await nextTurn();
  device.name = 'new';
  expect(slow(device)).toEqual({ data: { name: 'new' } });
});
