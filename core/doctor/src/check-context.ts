import {
  DAY_MS,
  readHistory,
  type DeviceRecord,
  type EventDraft,
  type History,
  type RecordingDraft,
} from '@sightline/base';
import type { Feature } from '@sightline/schema';
import {
  Skip,
  type AccountServices,
  type ListedDevice,
  type CheckContext,
} from '@sightline/vendor';

const ROWS_WANTED = 20;
/** A vendor may page through other devices' rows, or through empty days. */
const MOST_CHUNKS = 2;

/** What one account's checks have found so far. */
export class AccountCheckContext implements CheckContext {
  readonly isServerRunning: boolean;
  /** The devices as the vendor listed them. The directory would drop a fix from the future. */
  listed: ListedDevice[] = [];
  events: EventDraft[] = [];
  recordings: RecordingDraft[] = [];
  readonly #services: AccountServices;

  constructor(services: AccountServices, isServerRunning: boolean) {
    this.#services = services;
    this.isServerRunning = isServerRunning;
  }

  devicesWith(feature: Feature): DeviceRecord[] {
    return this.#services.devices.all().filter(({ unsupported }) => !unsupported[feature]);
  }

  device(feature: Feature): DeviceRecord {
    const able = this.devicesWith(feature);
    const device = able.find(({ status }) => status.state === 'ONLINE') ?? able[0];
    if (device) return device;
    const [first] = this.#services.devices.all();
    throw new Skip(first?.unsupported[feature] ?? 'The account has no device.');
  }

  event(): EventDraft {
    if (this.events[0]) return this.events[0];
    throw new Skip('No event was read to ask about.');
  }

  recording(): RecordingDraft {
    if (this.recordings[0]) return this.recordings[0];
    throw new Skip('No recording was read to ask about.');
  }

  async sample<Row>(history: History<Row>, device: DeviceRecord): Promise<Row[]> {
    const to = this.#services.clock.now();
    const query = { from: to - DAY_MS, to, wanted: ROWS_WANTED };
    let chunks = 0;
    for await (const { rows } of readHistory(history, [device], query)) {
      chunks += 1;
      if (rows.length > 0 || chunks >= MOST_CHUNKS) return rows;
    }
    return [];
  }
}
