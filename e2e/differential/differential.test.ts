// Random operations must get from every engine what plain graphql-js answers. For a long run:
//   DIFFERENTIAL_COUNT=2000 npm test -- e2e/differential
// DIFFERENTIAL_SEED is the seed of the first operation, so a count of 1 repeats one that failed.
import { OperationTypeNode } from 'graphql';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Site } from '../harness/site.ts';
import { FakeData, VENDORS } from './fake-data.ts';
import { startGateways, type Params, type TestGateway } from './gateways.ts';
import { randomOperation } from './operations.ts';
import { Random } from './random.ts';
import { findDifference, runReference } from './reference.ts';

const COUNT = Number(process.env.DIFFERENTIAL_COUNT ?? 40);
const FIRST_SEED = Number(process.env.DIFFERENTIAL_SEED ?? 1);

const site = new Site();
const data = new FakeData();
const outage = { isOfSubgraph: false };
const strict = data.referenceSchema({ isLenient: false });
const lenient = data.referenceSchema({ isLenient: true });
let gateways: TestGateway[];

beforeAll(async () => {
  gateways = await startGateways(site, data, outage);
});
afterAll(() => site.close());

async function expectationOf(kind: OperationTypeNode, params: Params) {
  const possible = await runReference(lenient, kind, params);
  data.mutations = [];
  const results = await runReference(strict, kind, params);
  return { params, possible, results, mutations: [...data.mutations] };
}

test.for(Array.from({ length: COUNT }, (_, index) => FIRST_SEED + index))(
  'every engine answers operation %i as graphql-js does',
  async (seed) => {
    const { kind, query, operationName, variables } = randomOperation(strict, seed);
    const random = new Random(`failure ${seed}`);
    data.failingVendor = random.chance(40) ? random.pick(VENDORS) : undefined;
    outage.isOfSubgraph = random.chance(50);
    const usual = await expectationOf(kind, { query, operationName, variables: variables[0] });
    const other = await expectationOf(kind, { query, operationName, variables: variables[1] });

    const differences: string[] = [];
    for (const gateway of gateways) {
      // The first send is interpreted, and the second compiled. Other values must leave no trace.
      for (const [send, expected] of [usual, usual, other, usual].entries()) {
        data.mutations = [];
        const usesSocket = kind === OperationTypeNode.SUBSCRIPTION || send === seed % 4;
        const results = await gateway[usesSocket ? 'overSocket' : 'overHttp'](expected.params);
        const found = [
          results.length !== expected.results.length && `results: ${JSON.stringify(results)}`,
          ...expected.results.map((result, index) =>
            findDifference(results[index] ?? {}, result, expected.possible[index] ?? {}),
          ),
          data.mutations.join() !== expected.mutations.join() && `ran: ${data.mutations.join()}`,
        ].find(Boolean);
        if (!found) continue;
        const values = JSON.stringify(expected.params.variables);
        differences.push(`${gateway.name}, send ${send + 1}, with ${values}: ${found}`);
        break;
      }
    }
    expect(differences.join('\n\n'), `${operationName} of\n${query}\n`).toBe('');
  },
);

test.runIf(COUNT >= 40)('some operations need only fleet, and run in the gateway', () => {
  expect(data.localRuns).toBeGreaterThan(0);
});

test('the usual operations reach `node`, `_entities` and the edges of connections', () => {
  const texts = Array.from({ length: 40 }, (_, index) => randomOperation(strict, index + 1).query);
  for (const field of [/\bnode\(/, /\b_entities\(/, /\bedges\b/]) {
    expect(texts.join()).toMatch(field);
  }
});
