// What holds for one query over all vendors.
import { SIMULATORS, type Simulator } from '@sightline/simulators';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { availableModes } from '../harness/modes.ts';
import { startSightline, type TestSightline } from '../harness/sightline.ts';
import { pastRange, RECORDINGS } from './operations.ts';

// Each range is new, so that nothing is answered from a cache.
let shiftMs = 0;
function freshRange() {
  const { from, to } = pastRange(2);
  shiftMs += 86_400_000;
  const shift = (time: string) => new Date(Date.parse(time) - shiftMs).toISOString();
  return { from: shift(from), to: shift(to) };
}

// They all leave a subgraph as an error on the same field, so the other modes try only the first.
const FAULTS = [
  ['depot', 'down', 'VENDOR_UNAVAILABLE'],
  ['vans', 'hang', 'VENDOR_UNAVAILABLE'],
  ['shops', 'nonsense', 'VENDOR_BAD_RESPONSE'],
  ['shops', 'wrong-shape', 'VENDOR_BAD_RESPONSE'],
] as const;

describe.for(availableModes())('in the mode %s', (mode) => {
  const simulators = new Map<string, Simulator>();
  let server: TestSightline;

  beforeAll(async () => {
    for (const [id, start] of Object.entries(SIMULATORS)) {
      simulators.set(id, await start({ devices: 2 }));
    }
    server = await startSightline({
      mode,
      accounts: [...simulators].map(([id, { account }]) => ({ id, ...account, timeoutMs: 2000 })),
    });
    await server.connected();
  });
  afterEach(() => {
    for (const { faults } of simulators.values()) faults.clear();
  });
  afterAll(async () => {
    await server.close();
    for (const simulator of simulators.values()) await simulator.close();
  });

  test('a hundred equal queries at once cost each vendor no more than one does', async () => {
    async function cost(queries: number) {
      const range = freshRange();
      for (const { requests } of simulators.values()) requests.clear();
      await Promise.all(Array.from({ length: queries }, () => server.query(RECORDINGS, range)));
      return [...simulators.values()].map(({ requests }) => requests.matching().length);
    }
    async function extraCalls() {
      const one = await cost(1);
      const hundred = await cost(100);
      expect(Math.max(...one)).toBeGreaterThan(0);
      return Math.max(...hundred.map((calls, index) => calls - one[index]!));
    }
    await cost(1);
    // The ranges differ by a call or two. A round of background work can add more, but not each time.
    await expect.poll(extraCalls).toBeLessThanOrEqual(2);
  });

  test.for(mode === 'one process' ? FAULTS : FAULTS.slice(0, 1))(
    "with %s and the fault %s, the other vendors' recordings still come",
    async ([sickId, fault, code]) => {
      simulators.get(sickId)!.faults.add(fault);
      const { data, errors = [] } = await server.request(RECORDINGS, freshRange());
      const answering = new Set(
        data.devices.nodes.filter(({ recordings }) => recordings).map(({ accountId }) => accountId),
      );
      expect(answering).toEqual(new Set([...simulators.keys()].filter((id) => id !== sickId)));
      expect(
        new Set(errors.map(({ extensions }) => `${extensions.accountId} ${extensions.code}`)),
      ).toEqual(new Set([`${sickId} ${code}`]));
    },
  );
});
