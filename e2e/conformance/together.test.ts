// What holds for one query over all vendors.
import { currentScope, systemClock } from '@sightline/base';
import { SIMULATORS, type Simulator } from '@sightline/simulators';
import { Budget } from '@sightline/vendor';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { describeEachMode } from '../harness/modes.ts';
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

const CACHE_SECONDS = 60;

/** The wall clock, with a way to jump ahead so that cache entries expire. */
function skippingClock() {
  let skippedMs = 0;
  return {
    ...systemClock,
    now: () => Date.now() + skippedMs,
    skip: (byMs: number) => void (skippedMs += byMs),
  };
}

/**
 * Gives a function that counts each account's vendor calls during some work. It counts at the budget,
 * which every call passes, because a simulator cannot tell a query's call from a background job's.
 */
function countQueryCalls() {
  const counts = new Map<Budget, number>();
  // oxlint-disable-next-line typescript/unbound-method
  const { take } = Budget.prototype;
  const spy = vi.spyOn(Budget.prototype, 'take').mockImplementation(function (
    this: Budget,
    ...args
  ) {
    if (currentScope().priority === 'interactive') counts.set(this, (counts.get(this) ?? 0) + 1);
    return take.apply(this, args);
  });
  onTestFinished(() => spy.mockRestore());

  return async (work: () => Promise<unknown>) => {
    for (const budget of counts.keys()) counts.set(budget, 0);
    await work();
    return [...counts.values()];
  };
}

// Each fault ends as an error on the same field, so the other modes try only the first.
const FAULTS = [
  ['depot', 'down', 'VENDOR_UNAVAILABLE'],
  ['vans', 'hang', 'VENDOR_UNAVAILABLE'],
  ['shops', 'nonsense', 'VENDOR_BAD_RESPONSE'],
  ['shops', 'wrong-shape', 'VENDOR_BAD_RESPONSE'],
] as const;

describeEachMode((mode) => {
  const simulators = new Map<string, Simulator>();
  const clock = skippingClock();
  let server: TestSightline;

  beforeAll(async () => {
    for (const [id, start] of Object.entries(SIMULATORS)) {
      simulators.set(id, await start({ devices: 2, clock }));
    }
    server = await startSightline({
      mode,
      clock,
      history: { cacheSeconds: CACHE_SECONDS },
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

  test('a hundred equal queries at once cost each vendor exactly what one does', async () => {
    const range = pastRange(2);
    const callsOf = countQueryCalls();
    function cost(queries: number) {
      clock.skip(CACHE_SECONDS * 1000);
      const ask = () => server.query(RECORDINGS, range);
      return callsOf(() => Promise.all(Array.from({ length: queries }, ask)));
    }
    // The first query also pays for what is read only once, such as a camera's settings.
    await cost(1);
    const one = await cost(1);
    const hundred = await cost(100);

    // Angelcam, Howen, TongjiAI and VisionMax. Zenitel lists recordings without a call.
    expect(one.filter((calls) => calls > 0).length).toBeGreaterThanOrEqual(4);
    expect(hundred).toEqual(one);
  });

  test.for(mode === 'one process' ? FAULTS : FAULTS.slice(0, 1))(
    "with %s and the fault %s, the other vendors' recordings still come",
    async ([faultyId, fault, code]) => {
      simulators.get(faultyId)!.faults.add(fault);
      const { data, errors = [] } = await server.request(RECORDINGS, freshRange());
      const answering = new Set(
        data.devices.nodes.filter(({ recordings }) => recordings).map(({ accountId }) => accountId),
      );
      expect(answering).toEqual(new Set([...simulators.keys()].filter((id) => id !== faultyId)));
      expect(
        new Set(errors.map(({ extensions }) => `${extensions.accountId} ${extensions.code}`)),
      ).toEqual(new Set([`${faultyId} ${code}`]));
    },
  );
});
