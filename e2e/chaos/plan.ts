import fc from 'fast-check';
import { DEVICES_PER_VENDOR, type Fate } from './vendors.ts';

export interface Fault {
  atMs: number;
  kind: 'kill' | 'pause' | 'terminate' | 'restart' | 'cut';
  /** A vendor's name stands for the owner of its account. */
  target: 'gateway' | 'fleet' | Fate['vendor'] | 'redis' | 'vendor sockets';
  /** Which of two gateways or fleets. */
  replica: number;
  lastsMs: number;
}

type Card = Pick<Fault, 'kind' | 'target'> & { ms: [least: number, most: number] };

const BRIEF: Card['ms'] = [200, 3000];
/** A lease lasts nine seconds. */
const PAST_THE_LEASE: Card['ms'] = [10_000, 13_000];

const FIRST_CARDS: Card[] = [
  { kind: 'pause', target: 'howen', ms: PAST_THE_LEASE },
  { kind: 'kill', target: 'gateway', ms: BRIEF },
  { kind: 'restart', target: 'redis', ms: BRIEF },
  { kind: 'cut', target: 'vendor sockets', ms: [0, 0] },
];
const DECK: Card[] = [
  ...FIRST_CARDS,
  { kind: 'kill', target: 'howen', ms: BRIEF },
  { kind: 'pause', target: 'howen', ms: BRIEF },
  { kind: 'terminate', target: 'howen', ms: BRIEF },
  { kind: 'kill', target: 'visionmax', ms: BRIEF },
  { kind: 'pause', target: 'visionmax', ms: PAST_THE_LEASE },
  { kind: 'kill', target: 'angelcam', ms: BRIEF },
  { kind: 'pause', target: 'angelcam', ms: PAST_THE_LEASE },
  { kind: 'kill', target: 'gateway', ms: BRIEF },
  { kind: 'pause', target: 'gateway', ms: PAST_THE_LEASE },
  { kind: 'terminate', target: 'gateway', ms: BRIEF },
  { kind: 'kill', target: 'fleet', ms: BRIEF },
  { kind: 'pause', target: 'fleet', ms: PAST_THE_LEASE },
  { kind: 'restart', target: 'redis', ms: BRIEF },
  { kind: 'restart', target: 'redis', ms: PAST_THE_LEASE },
  { kind: 'cut', target: 'vendor sockets', ms: [0, 0] },
  { kind: 'cut', target: 'vendor sockets', ms: [0, 0] },
];

export interface PlanOptions {
  seed: number;
  alarms: number;
  seconds: number;
  /** Four faults, and no alarm that must wait for a vendor's next poll. */
  isShort?: boolean;
}

function fate(isShort: boolean): fc.Arbitrary<Fate> {
  const oneIn = (count: number) => fc.nat(count - 1).map((number) => number === 0);
  return fc
    .record({
      vendor: fc.oneof(
        { arbitrary: fc.constant('howen' as const), weight: 5 },
        { arbitrary: fc.constant('visionmax' as const), weight: 4 },
        { arbitrary: fc.constant('angelcam' as const), weight: 1 },
      ),
      device: fc.nat(DEVICES_PER_VENDOR - 1),
      isRepeated: oneIn(5),
      isAbandoned: oneIn(2),
    })
    .map((drawn) => ({
      ...drawn,
      // Angelcam's next poll is five minutes away.
      isAbandoned: drawn.isAbandoned && drawn.vendor === 'visionmax' && !isShort,
    }));
}

function faults(cards: Card[]) {
  const drawn = cards.map(({ ms: [min, max], ...card }) =>
    fc
      .record({ replica: fc.nat(1), lastsMs: fc.integer({ min, max }) })
      .map((details) => ({ ...card, ...details })),
  );
  return fc.tuple(...drawn).chain((all) => fc.shuffledSubarray(all, { minLength: all.length }));
}

/** All that is left to chance. The same seed gives the same alarms and faults, at the same times. */
export function planFor({ seed, alarms, seconds, isShort = false }: PlanOptions) {
  const draw = <T>(arbitrary: fc.Arbitrary<T>, numRuns: number) =>
    fc.sample(arbitrary, { seed, numRuns, unbiased: true });
  const dealt = (isShort ? draw(faults(FIRST_CARDS), 1) : draw(faults(DECK), 2)).flat();
  const gapMs = (seconds * 1000) / (dealt.length + 1);
  return {
    fates: draw(fate(isShort), alarms),
    faults: dealt.map((fault, index): Fault => ({
      ...fault,
      atMs: Math.round((index + 0.5) * gapMs),
    })),
  };
}
