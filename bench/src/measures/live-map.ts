import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { startCpuMeter } from '../cpu.ts';
import { percentile, takeTurns, withSpread } from '../figures.ts';
import { randomFrom } from '../load/city.ts';
import { ACCOUNT_ID, startFleet, type Fleet } from '../load/fleet.ts';
import { atRate } from '../load/pace.ts';
import { ask } from '../load/queries.ts';
import { lastDecimals, SubscriberPool, type Subscription } from '../load/subscribers.ts';
import { table } from '../report.ts';
import { Stage, until } from '../stage.ts';

const VEHICLES = 10_000;
const FIX_EVERY_SECONDS = 10;
const SUBSCRIBERS = 1000;

// Places are in millionths of a degree from the city's south-west corner.
const CORNER = { latitude: 48, longitude: 11 };
const CITY_SIDE = 500_000;
const LONGEST_MOVE = 1500;

/** Each ends with the longitude, which tells a subscriber which fix it has got. */
const SELECTIONS = [
  ['id', ''],
  ['id', 'headingDegrees'],
  ['id', 'speedKph headingDegrees recordedAt'],
  ['id name', ''],
  ['id name', 'speedKph'],
  ['id name', 'speedKph headingDegrees recordedAt'],
  ['id name vendor', 'ignition recordedAt'],
  ['id status { state }', 'headingDegrees'],
  ['id name status { state }', 'speedKph headingDegrees ignition recordedAt'],
  ['id accountId name model status { state }', 'altitudeMeters speedKph recordedAt'],
].map(([device, position]) => `device { ${device} } position { ${position} latitude longitude }`);

interface Point {
  x: number;
  y: number;
}

interface Viewport {
  from: Point;
  to: Point;
}

interface SentFix {
  dueAt: number;
  /** The viewports that hold it and have not got it yet. */
  awaitedBy: Set<Viewport>;
}

const latitudeOf = ({ y }: Point): number => CORNER.latitude + y / 1e6;
const longitudeOf = ({ x }: Point): number => CORNER.longitude + x / 1e6;

/** Vehicles that wander about a city, and maps that must get exactly the fixes inside their viewports. */
class LiveMap {
  readonly #fleet: Fleet;
  readonly #random = randomFrom(1);
  readonly #vehicles: (Point & { sourceId: string })[];
  readonly #viewports: Viewport[];
  /** By `x`, which no two fixes share. */
  readonly #sent = new Map<number, SentFix>();
  #awaitedCount = 0;
  #latenciesMs: number[] = [];

  constructor(fleet: Fleet) {
    this.#fleet = fleet;
    this.#vehicles = fleet.howen
      .deviceIds()
      .map((sourceId) => ({ sourceId, ...this.#pointWithin(CITY_SIDE) }));
    this.#viewports = Array.from({ length: SUBSCRIBERS }, () => {
      const side = Math.round(CITY_SIDE * (0.05 + 0.15 * this.#random()));
      const { x, y } = this.#pointWithin(CITY_SIDE - side);
      // The edges lie between the points that a fix can have, so that rounding decides nothing.
      return { from: { x: x + 0.5, y: y + 0.5 }, to: { x: x + side + 0.5, y: y + side + 0.5 } };
    });
  }

  /** Places the vehicles, and opens the maps. Each begins with the vehicles that it holds. */
  async open(stage: Stage): Promise<void> {
    for (const vehicle of this.#vehicles) this.#move(vehicle, 0);
    const last = this.#vehicles.at(-1);
    assert(last);
    const query = `{ device(id: "${ACCOUNT_ID}:${last.sourceId}") { position { longitude } } }`;
    await until('the first fixes', async () => {
      type Answer = { device: { position: { longitude: number } | null } };
      const { position } = (await ask<Answer>(this.#fleet, query)).device;
      return position?.longitude.toFixed(6) === longitudeOf(last).toFixed(6);
    });
    await stage.use(
      SubscriberPool.open(this.#fleet, SUBSCRIBERS, (index) => this.#subscriptionOf(index)),
    );
    await this.#untilDelivered();
  }

  /** Every vehicle reports once. */
  async round(): Promise<Record<string, number>> {
    const cpuUsFor = startCpuMeter(this.#fleet.pids);
    this.#latenciesMs = [];
    const vehicles = this.#vehicles.values();
    for await (const dueAt of atRate(VEHICLES / FIX_EVERY_SECONDS, VEHICLES)) {
      const vehicle = vehicles.next().value;
      if (vehicle) this.#move(vehicle, dueAt);
    }
    await this.#untilDelivered();
    const deliveries = this.#latenciesMs.length;
    return {
      'Deliveries a second': deliveries / FIX_EVERY_SECONDS,
      'Median latency, ms': percentile(this.#latenciesMs, 0.5),
      'p99 latency, ms': percentile(this.#latenciesMs, 0.99),
      'CPU for a delivery, with taking in the fixes, µs': cpuUsFor(deliveries),
      'CPU, % of one core': cpuUsFor(FIX_EVERY_SECONDS) / 10_000,
    };
  }

  #pointWithin(side: number): Point {
    return { x: Math.floor(side * this.#random()), y: Math.floor(side * this.#random()) };
  }

  #move(vehicle: Point & { sourceId: string }, dueAt: number): void {
    const step = this.#pointWithin(2 * LONGEST_MOVE);
    vehicle.x = Math.abs(vehicle.x + step.x - LONGEST_MOVE);
    vehicle.y = Math.abs(vehicle.y + step.y - LONGEST_MOVE);
    while (vehicle.x === 0 || this.#sent.has(vehicle.x)) vehicle.x += 1;
    const { x, y } = vehicle;
    const holding = this.#viewports.filter(
      ({ from, to }) => x > from.x && x < to.x && y > from.y && y < to.y,
    );
    this.#sent.set(x, { dueAt, awaitedBy: new Set(holding) });
    this.#awaitedCount += holding.length;
    this.#fleet.howen.pushFix(vehicle.sourceId, {
      latitude: latitudeOf(vehicle),
      longitude: longitudeOf(vehicle),
      speedKph: 40,
      ignition: true,
      mode: 1,
    });
  }

  #subscriptionOf(index: number): Subscription {
    const viewport = this.#viewports[index];
    assert(viewport);
    const { from, to } = viewport;
    const [south, north] = [latitudeOf(from), latitudeOf(to)];
    return {
      query: `subscription ($within: BoundsInput) { positions(filter: { within: $within }) { ${SELECTIONS[index % SELECTIONS.length]} } }`,
      variables: { within: { south, north, west: longitudeOf(from), east: longitudeOf(to) } },
      onMessage: (bytes, start, end, arrivedAt) => {
        const fix = this.#sent.get(lastDecimals(bytes, start, end));
        if (!fix?.awaitedBy.delete(viewport)) {
          throw new Error(
            `A map got this twice, or from outside: ${bytes.toString('utf8', start, end)}`,
          );
        }
        this.#awaitedCount -= 1;
        this.#latenciesMs.push(arrivedAt - fix.dueAt);
      },
    };
  }

  #untilDelivered(): Promise<void> {
    return until('every delivery', () => this.#awaitedCount === 0);
  }
}

/** Keeps the server's threads, and its Redis, to the first core that this process may use. */
function pinToOneCore({ pids }: Fleet): void {
  const core = /Cpus_allowed_list:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1];
  for (const pid of pids) execFileSync('taskset', ['-a', '-p', '-c', `${core}`, `${pid}`]);
}

/** The wait from a fix's being due on Howen's socket until a map has it. */
export function measureLiveMap(isQuick: boolean): Promise<string> {
  return Stage.run(async (stage) => {
    const fleet = await startFleet(stage, VEHICLES);
    const map = new LiveMap(fleet);
    // A fix counts only if it is of a later second than the one before it.
    await sleep(1000);
    await map.open(stage);
    pinToOneCore(fleet);
    await map.round();
    const name = 'Sightline';
    const figures = await takeTurns([{ name }], isQuick ? 1 : 5, () => map.round());
    return table(
      ['', name],
      Object.entries(figures).map(([title, rounds]) => [title, withSpread(rounds.get(name))]),
    );
  });
}
