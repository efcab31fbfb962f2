import { seededRandom } from '../../kit/random.ts';
import { DAY_MS, MINUTE_MS, toWholeSecond } from '../wire/times.ts';
import { SECOND_SENSORS, SENSOR_KINDS } from './sensors.ts';

export interface CameraEvent {
  /** Orders events of one second, and is the id of the event's incident. No event shows it. */
  serial: number;
  cameraId: number | null;
  title: string | null;
  category: string;
  source: string;
  occurredAtMs: number;
  receivedAtMs: number;
}

interface HistoryPlan {
  seed: string;
  firstCameraId: number;
  cameraCount: number;
  days: number;
  untilMs: number;
}

const CAMERA_GAP_MS = 30 * MINUTE_MS;

/**
 * What happened before start-up. Time is cut into numbered slots with one event each, and the
 * cameras take the slots in turn, so that any page can be computed without the others.
 */
export class History {
  readonly #plan: HistoryPlan;
  readonly #slotMs: number;
  readonly #firstSerial: number;
  /** One past the last. */
  readonly endSerial: number;

  constructor(plan: HistoryPlan) {
    this.#plan = plan;
    this.#slotMs = CAMERA_GAP_MS / Math.max(1, plan.cameraCount);
    this.endSerial = Math.floor(plan.untilMs / this.#slotMs);
    const count = Math.round((plan.days * DAY_MS * plan.cameraCount) / CAMERA_GAP_MS);
    this.#firstSerial = Math.max(0, this.endSerial - count);
  }

  get(serial: number): CameraEvent | undefined {
    const exists = serial >= this.#firstSerial && serial < this.endSerial;
    return exists && Number.isInteger(serial) ? this.#event(serial) : undefined;
  }

  ofCamera(cameraId: number): CameraEvent[] {
    const { firstCameraId, cameraCount } = this.#plan;
    const index = cameraId - firstCameraId;
    if (index >= cameraCount) return [];
    const events: CameraEvent[] = [];
    const first = Math.ceil((this.#firstSerial - index) / cameraCount) * cameraCount + index;
    for (let serial = first; serial < this.endSerial; serial += cameraCount) {
      events.push(this.#event(serial));
    }
    return events;
  }

  /** The first serial whose event was received at this time or later. */
  serialFrom(timeMs: number): number {
    let low = this.#firstSerial;
    let high = this.endSerial;
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (this.#event(middle).receivedAtMs < timeMs) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #event(serial: number): CameraEvent {
    const random = seededRandom(`${this.#plan.seed}/event/${serial}`);
    const index = serial % this.#plan.cameraCount;
    const receivedAtMs = toWholeSecond((serial + random.between(0, 1)) * this.#slotMs);
    const second =
      random.integer(1, 4) === 1 ? SECOND_SENSORS[index % SECOND_SENSORS.length] : null;
    const { title, category } = SENSOR_KINDS[second ?? 'camera_motion'];
    return {
      serial,
      cameraId: this.#plan.firstCameraId + index,
      title,
      category,
      source: second ? 'api' : 'smtp',
      occurredAtMs: receivedAtMs - random.integer(0, 3) * 1000,
      receivedAtMs,
    };
  }
}
