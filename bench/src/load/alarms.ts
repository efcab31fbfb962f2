import { setTimeout as sleep } from 'node:timers/promises';
import { startCpuMeter } from '../cpu.ts';
import { until } from '../stage.ts';
import type { Fleet } from './fleet.ts';
import type { OnMessage } from './light-socket.ts';
import { atRate } from './pace.ts';
import { lastDecimals, SubscriberPool } from './subscribers.ts';

export const EVENTS_SUBSCRIPTION =
  'subscription ($filter: EventFilter) { events(filter: $filter) { cursor node { id deviceId type title occurredAt position { latitude longitude } } } }';

/** Every alarm occurs within one degree east of this. */
export const ALARM_PLACE = { latitude: 31, longitude: 121 };
export const DEADLINE_MS = 250;

const PANIC = 5;
const STARTED_AT_MS = Date.now();

export interface Trial {
  /** Whether 99% of the deliveries came within the deadline. */
  holds: boolean;
  /** The server's, for one delivery. */
  cpuUs: number;
}

/**
 * Alarms of a fleet's first device, and subscribers who must all get each one. An alarm's longitude
 * holds its number, and each subscriber checks that the numbers come one after the other.
 */
export class AlarmLoad {
  /** The first alarm that a subscriber got. */
  sample = '';
  readonly #fleet: Fleet;
  readonly #deviceId: string;
  /** By subscriber: the number of the last alarm that it got, or 0. */
  readonly #lastNumbers: Int32Array;
  /** By an alarm's number: when it was due. */
  readonly #dueAt = [0];
  #pool: SubscriberPool | undefined;
  #late = 0;

  /** Resolves once every subscription is listening. */
  static async open(fleet: Fleet, filters: (object | undefined)[]): Promise<AlarmLoad> {
    const load = new AlarmLoad(fleet, filters.length);
    load.#pool = await SubscriberPool.open(fleet, filters.length, (index) => ({
      query: EVENTS_SUBSCRIPTION,
      variables: { filter: filters[index] },
      onMessage: load.#checkerOf(index),
    }));
    // The protocol does not confirm a subscription, so alarms are sent until each has had one.
    await until('the subscriptions', async () => {
      load.#send(performance.now());
      await sleep(300);
      return !load.#lastNumbers.includes(0);
    });
    await load.#untilDelivered();
    return load;
  }

  private constructor(fleet: Fleet, subscribers: number) {
    this.#fleet = fleet;
    this.#deviceId = fleet.howen.deviceIds()[0] ?? '';
    this.#lastNumbers = new Int32Array(subscribers);
  }

  /** Sends alarms at a steady rate. With `stopsWhenLate` it ends as soon as the rate cannot hold. */
  async run(perSecond: number, seconds: number, { stopsWhenLate = false } = {}): Promise<Trial> {
    const subscribers = this.#lastNumbers.length;
    const wanted = Math.ceil(perSecond * seconds);
    const mostLate = 0.01 * wanted * subscribers;
    const cpuUsFor = startCpuMeter(this.#fleet.pids);
    let sent = 0;
    this.#late = 0;
    for await (const dueAt of atRate(perSecond, wanted)) {
      if (stopsWhenLate && this.#late > mostLate) break;
      this.#send(dueAt);
      sent += 1;
    }
    await this.#untilDelivered();
    return { holds: this.#late <= mostLate, cpuUs: cpuUsFor(sent * subscribers) };
  }

  async close(): Promise<void> {
    await this.#pool?.close();
  }

  #send(dueAt: number): void {
    const number = this.#dueAt.push(dueAt) - 1;
    const fix = { ...ALARM_PLACE, longitude: ALARM_PLACE.longitude + number / 1e6 };
    this.#fleet.howen.pushAlarm(this.#deviceId, { code: PANIC, startedAtMs: STARTED_AT_MS, fix });
  }

  #untilDelivered(): Promise<void> {
    const last = this.#dueAt.length - 1;
    return until('every delivery', () => this.#lastNumbers.every((number) => number === last), {
      withinMs: 60_000,
    });
  }

  #checkerOf(subscriber: number): OnMessage {
    return (bytes, start, end, arrivedAt) => {
      const number = lastDecimals(bytes, start, end);
      const previous = this.#lastNumbers[subscriber] ?? 0;
      if (previous > 0 && number !== previous + 1) {
        throw new Error(`A subscriber got alarm ${number} after alarm ${previous}.`);
      }
      this.#lastNumbers[subscriber] = number;
      if ((this.#dueAt[number] ?? 0) < arrivedAt - DEADLINE_MS) this.#late += 1;
      this.sample ||= bytes.toString('utf8', start, end);
    };
  }
}
