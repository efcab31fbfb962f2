import { MINUTE_MS, SECOND_MS, type Instant } from '@sightline/base';
import type { DeviceState } from '@sightline/schema';
import type { AccountServices, Records } from '@sightline/vendor';
import { stateOf } from '../mapping/devices.ts';
import type { StatusMessage } from '../wire/notifications.ts';

const SIGNS = ['fix', 'heartbeat', 'wake-up'] as const;
type Sign = (typeof SIGNS)[number];
type Heard = readonly (readonly [sourceId: string, at: Instant])[];

/** The change that silence brings. */
interface Lapse {
  state: DeviceState;
  at: Instant;
}

interface WakeUpTimes {
  /** Before the call, so that an ONLINE that comes during it is the newer. */
  askedAt: Instant;
  /** After the call, which may have waited for the budget or a login. The camera's time runs from here. */
  takenAt: Instant;
}

const FIX_LASTS_MS = 30 * SECOND_MS;
const HEARTBEAT_LASTS_MS = 20 * MINUTE_MS;
export const WAKE_UP_LASTS_MS = 5 * SECOND_MS;

/** The vendor's rules: a state lasts so long after the latest of its signs. */
const LAPSES: Partial<Record<DeviceState, { signs: Sign[]; afterMs: number; to: DeviceState }>> = {
  ONLINE: { signs: ['fix'], afterMs: FIX_LASTS_MS, to: 'STANDBY' },
  STANDBY: { signs: ['fix', 'heartbeat'], afterMs: HEARTBEAT_LASTS_MS, to: 'OFFLINE' },
  WAKING_UP: { signs: ['wake-up'], afterMs: WAKE_UP_LASTS_MS, to: 'OFFLINE' },
};

function keyOf(sign: Sign, sourceId: string): string {
  return `${sign} ${sourceId}`;
}

/**
 * When each device was last heard. Any replica notes that in Redis, and the owner's timers read it.
 * A sign is stored before the state that it brings, so a timer that sees the state finds the sign.
 */
export class Connectivity {
  readonly #services: AccountServices;
  readonly #heardAt: Records<Instant>;

  constructor(services: AccountServices) {
    this.#services = services;
    this.#heardAt = services.records('last heard');
  }

  async hearFix(sourceId: string, recordedAt: Instant): Promise<void> {
    const { clock, ingest } = this.#services;
    await this.#note('fix', [[sourceId, recordedAt]]);
    if (clock.now() - recordedAt < FIX_LASTS_MS) {
      await ingest.statuses([{ sourceId, state: 'ONLINE' }]);
    }
  }

  async hearStatus(message: StatusMessage): Promise<void> {
    const { clock, ingest } = this.#services;
    const { device_cid: sourceId, changed_by: cause } = message;
    const since = Math.min(message.changed_at, clock.now());
    // A delivery that failed comes again hours later, and says nothing of the present.
    if (clock.now() - since >= HEARTBEAT_LASTS_MS) return;

    const state = stateOf(message.new_status);
    const isChange = state !== stateOf(message.previous_status);
    const heard: Heard = [[sourceId, since]];
    if (cause === 'heartbeat' || state === 'STANDBY') await this.#note('heartbeat', heard);
    if (state === 'ONLINE' && cause !== 'heartbeat') await this.#note('fix', heard);
    if (state === 'WAKING_UP' && isChange) await this.#note('wake-up', heard);

    // The time has whole seconds. A wake-up precedes the rest of its second, and the others may end it.
    const observedAt = state === 'WAKING_UP' ? since : Math.min(since + SECOND_MS - 1, clock.now());
    if (await this.hasLapsedSince(sourceId, state, observedAt)) return;
    await ingest.statuses([{ sourceId, state, since, observedAt }]);
  }

  /** The vendor need not tell of a wake-up, since that is no message from the camera. */
  async noteWakeUp(sourceId: string, { askedAt, takenAt }: WakeUpTimes): Promise<void> {
    await this.#note('wake-up', [[sourceId, takenAt]]);
    await this.#services.ingest.statuses([{ sourceId, state: 'WAKING_UP', observedAt: askedAt }]);
  }

  noteHeartbeats(heard: Heard): Promise<void> {
    return this.#note('heartbeat', heard);
  }

  /** Null for a state that does not lapse, or of which only the device list has told. */
  async nextLapse(sourceId: string, state: DeviceState): Promise<Lapse | null> {
    const rule = LAPSES[state];
    if (!rule) return null;
    const times = await this.#heardAt.getMany(rule.signs.map((sign) => keyOf(sign, sourceId)));
    const known = times.filter((time) => time !== null);
    return known.length === 0 ? null : { state: rule.to, at: Math.max(...known) + rule.afterMs };
  }

  /** Whether a state has run out since it was observed. To store it then would undo the timer's work. */
  async hasLapsedSince(
    sourceId: string,
    state: DeviceState,
    observedAt: Instant,
  ): Promise<boolean> {
    const lapse = await this.nextLapse(sourceId, state);
    return lapse !== null && lapse.at > observedAt && lapse.at <= this.#services.clock.now();
  }

  async forget(sourceIds: string[]): Promise<void> {
    for (const sign of SIGNS) await this.#heardAt.delete(...sourceIds.map((id) => keyOf(sign, id)));
  }

  /** Messages come out of order, so only a later time is kept. */
  async #note(sign: Sign, heard: Heard): Promise<void> {
    const nowMs = this.#services.clock.now();
    const entries = heard
      .filter(([, at]) => nowMs - at < HEARTBEAT_LASTS_MS)
      .map(([sourceId, at]) => [keyOf(sign, sourceId), Math.min(at, nowMs)] as const);
    const stored = await this.#heardAt.getMany(entries.map(([key]) => key));
    await this.#heardAt.setMany(entries.filter(([, at], index) => at > (stored[index] ?? 0)));
  }
}
