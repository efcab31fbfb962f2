import fc from 'fast-check';
import { DEVICES_PER_VENDOR, type AlarmPlan } from './vendors.ts';

export interface Fault {
  atMs: number;
  kind: 'kill' | 'pause' | 'terminate' | 'restart' | 'cut' | 'migrate';
  /** A vendor's name stands for the owner of its account. */
  target: 'gateway' | 'fleet' | AlarmPlan['vendor'] | 'redis' | 'postgres' | 'vendor sockets';
  /** Which of two gateways or fleets. */
  replica: number;
  lastsMs: number;
}

type FaultTemplate = Pick<Fault, 'kind' | 'target'> & { ms: [least: number, most: number] };

const BRIEF: FaultTemplate['ms'] = [200, 3000];
/** A lease lasts nine seconds. */
const PAST_THE_LEASE: FaultTemplate['ms'] = [10_000, 13_000];

const SHORT_RUN_FAULTS: FaultTemplate[] = [
  { kind: 'pause', target: 'howen', ms: PAST_THE_LEASE },
  { kind: 'kill', target: 'gateway', ms: BRIEF },
  { kind: 'restart', target: 'redis', ms: BRIEF },
  { kind: 'cut', target: 'vendor sockets', ms: [0, 0] },
  { kind: 'restart', target: 'postgres', ms: BRIEF },
  { kind: 'pause', target: 'postgres', ms: PAST_THE_LEASE },
];
const FULL_RUN_FAULTS: FaultTemplate[] = [
  ...SHORT_RUN_FAULTS,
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
  { kind: 'restart', target: 'postgres', ms: PAST_THE_LEASE },
  { kind: 'pause', target: 'postgres', ms: BRIEF },
  { kind: 'cut', target: 'vendor sockets', ms: [0, 0] },
  { kind: 'cut', target: 'vendor sockets', ms: [0, 0] },
];

/** On a cluster, a restart of Redis is one of the journal's master, whose replica takes over. */
const CLUSTER_FAULTS: FaultTemplate[] = [{ kind: 'migrate', target: 'redis', ms: BRIEF }];

export interface PlanOptions {
  seed: number;
  alarms: number;
  seconds: number;
  /** Six faults, and no alarm that must wait for a vendor's next poll. */
  isShort?: boolean;
  redis?: 'server' | 'cluster';
}

function alarmPlan(isShort: boolean): fc.Arbitrary<AlarmPlan> {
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

function faults(templates: FaultTemplate[]) {
  const drawn = templates.map(({ ms: [min, max], ...template }) =>
    fc
      .record({ replica: fc.nat(1), lastsMs: fc.integer({ min, max }) })
      .map((details) => ({ ...template, ...details })),
  );
  return fc.tuple(...drawn).chain((all) => fc.shuffledSubarray(all, { minLength: all.length }));
}

/**
 * Makes every random choice of a run. The same seed gives the same alarms and faults, at the same
 * times.
 */
export function planFor({ seed, alarms, seconds, isShort = false, redis }: PlanOptions) {
  const draw = <T>(arbitrary: fc.Arbitrary<T>, numRuns: number) =>
    fc.sample(arbitrary, { seed, numRuns, unbiased: true });
  const templates = [
    ...(isShort ? SHORT_RUN_FAULTS : FULL_RUN_FAULTS),
    ...(redis === 'cluster' ? CLUSTER_FAULTS : []),
  ];
  const chosen = draw(faults(templates), isShort ? 1 : 2).flat();
  const gapMs = (seconds * 1000) / (chosen.length + 1);
  return {
    alarmPlans: draw(alarmPlan(isShort), alarms),
    faults: chosen.map((fault, index): Fault => ({
      ...fault,
      atMs: Math.round((index + 0.5) * gapMs),
    })),
  };
}
