import { Drive, roundOf, type Leg, type Round } from '../kit/drive.ts';
import { seededRandom, type Random } from '../kit/random.ts';
import { stretchBetween, type Place } from '../kit/route.ts';
import { between, distance, pairs, placeOf } from './geometry.ts';
import { isTurn, linkAlong, LINKS, quickestWay, type Link } from './network.ts';

/** Where a vehicle parks. */
interface Stop {
  link: Link;
  /** How far along the link, from 0 to 1. */
  share: number;
  /** The links that lead up to it, if they matter. */
  approach?: Link[];
}

/** A vehicle's appointment: it follows these junctions, and halts this far along the last link at that time. */
export interface Arrival {
  path: string;
  share: number;
  atMs: number;
}

/** A fleet's vehicles take these in turn. */
const BASES: [string, ...string[]] = [
  '16,8 17,8', // Freight Depot
  '14,6 15,6', // Bus Station
  '18,12 17,12', // the docks
  '10,12 11,12', // Ferry Terminal
  '16,9 16,8', // Freight Depot
  '17,4 18,4', // Hospital
  '8,7 7,7', // Market Square
];
const SHORTEST_HOP_METERS = 800;
const SHORTEST_TRIP_METERS = 4000;
const SHORTEST_RUN_SECONDS = 21;
const SLOWEST_KPH = 10;
/** A larger fleet shares rounds, each vehicle at its own time, so that it costs little memory. */
const ROUNDS_PER_BASE = 32;

const rounds = new Map<string, Round>();

function linkAwayFrom(others: Link[], random: Random): Link {
  const far = LINKS.filter(({ from }) =>
    others.every((other) => distance(from, other.from) > SHORTEST_HOP_METERS),
  );
  return random.pick(far as [Link, ...Link[]]);
}

/** Goes by way of other places, until the way is long enough. */
function planWay(start: Link, { link, approach = [] }: Stop, random: Random): Link[] {
  const [end, ...last] = [...approach, link];
  const links = [start];
  for (let from = start; ;) {
    const via = linkAwayFrom([from, end], random);
    links.push(...quickestWay(from, via));
    const way = [...links, ...quickestWay(via, end), ...last];
    const meters = way.slice(1, -1).reduce((sum, each) => sum + distance(each.from, each.to), 0);
    if (meters >= SHORTEST_TRIP_METERS) return way;
    from = via;
  }
}

/** No vehicle gets up to speed between two stops that are close together. */
function slowedIfShort(run: Leg[]): Leg[] {
  const meters = run.reduce((sum, leg) => sum + leg.meters, 0);
  const mostKph = Math.max(SLOWEST_KPH, Math.floor((meters / SHORTEST_RUN_SECONDS) * 3.6));
  return run.map((leg) => ({ ...leg, speedKph: Math.min(leg.speedKph, mostKph) }));
}

/** It waits at each turn for longer than a tracker's interval, so that its track cuts no corner. */
function planTrip(start: Stop, end: Stop, random: Random): Leg[] {
  const way = planWay(start.link, end, random);
  const pace = random.between(0.85, 1.12);
  const legs: Leg[] = [];
  let run: Leg[] = [];
  for (const [index, link] of way.entries()) {
    const next = way[index + 1];
    const placeAt = (share: number): Place => placeOf(between(link.from, link.to, share));
    const leg: Leg = {
      ...stretchBetween(placeAt(index === 0 ? start.share : 0), placeAt(next ? 1 : end.share)),
      speedKph: Math.round(link.speedKph * pace),
    };
    run.push(leg);
    if (next && !isTurn(link, next)) continue;
    leg.stop = next
      ? { durationMs: random.between(11, 20) * 1000, ignition: true }
      : { durationMs: random.between(7, 16) * 60_000, ignition: false };
    legs.push(...slowedIfShort(run));
    run = [];
  }
  return legs;
}

/** From the base to a customer, and back another way. */
function planRound(base: Stop, random: Random): Round {
  const customer = { link: linkAwayFrom([base.link], random), share: random.between(0.45, 0.6) };
  return roundOf([...planTrip(base, customer, random), ...planTrip(customer, base, random)]);
}

function sharedRound(basePath: string, variant: number): Round {
  const name = `${basePath} ${variant}`;
  let round = rounds.get(name);
  if (!round) {
    const random = seededRandom(name);
    const base = { link: linkAlong(basePath), share: random.between(0.4, 0.65) };
    round = planRound(base, random);
    rounds.set(name, round);
  }
  return round;
}

/** A vehicle's life on the town's streets. The same seed and number in its fleet give the same one. */
export function townDrive(seed: string, number: number, arrival?: Arrival): Drive {
  const random = seededRandom(seed);
  if (!arrival) {
    const base = BASES[number % BASES.length] ?? BASES[0];
    const round = sharedRound(base, random.integer(1, ROUNDS_PER_BASE));
    return new Drive(round, random.integer(0, round.durationMs));
  }
  const approach = pairs(arrival.path.split(' ')).map((ends) => linkAlong(ends.join(' ')));
  const link = approach.pop() ?? linkAlong(arrival.path);
  const round = planRound({ link, share: arrival.share, approach }, random);
  const backAtBaseMs = round.trips.at(-1)?.endMs ?? 0;
  return new Drive(round, backAtBaseMs - (arrival.atMs % round.durationMs));
}
