import { MINUTE_MS, SECOND_MS, type Instant } from '@sightline/base';
import type { DeviceState } from '@sightline/schema';
import type { AccountServices, Records } from '@sightline/vendor';
import { stateOf } from '../mapping/devices.ts';
import type { StatusMessage } from '../wire/notifications.ts';

/** A fix has the camera's time and the vendor's "online" has the vendor's, so they are kept apart. */
const MESSAGE_KINDS = ['fix', 'online', 'heartbeat', 'wake-up'] as const;
type MessageKind = (typeof MESSAGE_KINDS)[number];

/** The state that a device goes to if it stays silent, and when. */
interface Timeout {
  state: DeviceState;
  at: Instant;
}

interface TimeoutRule {
  /** The timer runs from the latest of these. */
  kinds: MessageKind[];
  afterMs: number;
  to: DeviceState;
}

interface WakeUpTimes {
  /** Before the call, so that an ONLINE that comes during it is the newer. */
  askedAt: Instant;
  /** After the call, which may have waited for the budget or a login. The camera's time runs from here. */
  takenAt: Instant;
  /** How much later than the camera's deadline the timer is to run out. */
  slackMs: number;
}

const FIX_LASTS_MS = 30 * SECOND_MS;
const HEARTBEAT_EVERY_MS = 20 * MINUTE_MS;
/** The vendor's limit equals the gap between heartbeats, so any delay of one would otherwise show. */
const DELIVERY_SLACK_MS = MINUTE_MS;
export const WAKE_UP_LASTS_MS = 5 * SECOND_MS;
/** A failed delivery comes again after an hour, and a camera's clock may be ten minutes fast. */
const REDELIVERED_FROM_MS = 50 * MINUTE_MS;

const TIMEOUT_RULES: Partial<Record<DeviceState, TimeoutRule>> = {
  ONLINE: { kinds: ['fix', 'online'], afterMs: FIX_LASTS_MS, to: 'STANDBY' },
  STANDBY: {
    kinds: ['fix', 'online', 'heartbeat'],
    afterMs: HEARTBEAT_EVERY_MS + DELIVERY_SLACK_MS,
    to: 'OFFLINE',
  },
  WAKING_UP: { kinds: ['wake-up'], afterMs: WAKE_UP_LASTS_MS, to: 'OFFLINE' },
};

/** Holds when the latest message of a kind arrived. */
function arrivalKey(kind: MessageKind, sourceId: string): string {
  return `${kind} ${sourceId}`;
}

/** Holds the time that it gave itself, by which a repeat is known. */
function dateKey(kind: MessageKind, sourceId: string): string {
  return `dated ${kind} ${sourceId}`;
}

/**
 * When each device's messages last arrived. Any replica notes that in Redis, and the owner's timers
 * read it. An arrival is stored before the state that it brings, so a timer that sees one finds both.
 */
export class Connectivity {
  readonly #services: AccountServices;
  readonly #times: Records<Instant>;

  constructor(services: AccountServices) {
    this.#services = services;
    this.#times = services.records('last heard');
  }

  /** The vendor's rule goes by when a fix is received, whatever the camera's clock says. */
  async takeFix(sourceId: string, recordedAt: Instant, arrivedAt: Instant): Promise<void> {
    const { clock, ingest } = this.#services;
    if (arrivedAt - recordedAt >= REDELIVERED_FROM_MS) return;
    const latestAt = await this.#noteArrival('fix', sourceId, recordedAt, arrivedAt);
    if (clock.now() - latestAt < FIX_LASTS_MS) {
      await ingest.statuses([{ sourceId, state: 'ONLINE' }]);
    }
  }

  async takeStatus(message: StatusMessage, arrivedAt: Instant): Promise<void> {
    const { clock, ingest } = this.#services;
    const { device_cid: sourceId, changed_by: cause } = message;
    const since = Math.min(message.changed_at, arrivedAt);
    // A delivery that failed comes again hours later, and says nothing of the present.
    if (clock.now() - since >= HEARTBEAT_EVERY_MS) return;

    const state = stateOf(message.new_status);
    const isChange = state !== stateOf(message.previous_status);
    const note = (kind: MessageKind): Promise<Instant> =>
      this.#noteArrival(kind, sourceId, since, arrivedAt);
    if (cause === 'heartbeat' || state === 'STANDBY') await note('heartbeat');
    if (state === 'ONLINE' && cause !== 'heartbeat') await note('online');
    if (state === 'WAKING_UP' && isChange) await note('wake-up');

    // The time has whole seconds. A wake-up precedes the rest of its second, and the others may end it.
    const observedAt = state === 'WAKING_UP' ? since : Math.min(since + SECOND_MS - 1, arrivedAt);
    if (await this.hasTimedOutSince(sourceId, state, observedAt)) return;
    await ingest.statuses([{ sourceId, state, since, observedAt }]);
  }

  /** The vendor need not tell of a wake-up, since that is no message from the camera. */
  async noteWakeUp(sourceId: string, { askedAt, takenAt, slackMs }: WakeUpTimes): Promise<void> {
    await this.#noteArrival('wake-up', sourceId, takenAt, takenAt + slackMs);
    await this.#services.ingest.statuses([{ sourceId, state: 'WAKING_UP', observedAt: askedAt }]);
  }

  /** Takes the times at which, by the device list, the vendor received heartbeats. */
  async noteHeartbeats(heartbeats: [sourceId: string, at: Instant][]): Promise<void> {
    const nowMs = this.#services.clock.now();
    const entries = heartbeats
      .filter(([, at]) => nowMs - at < HEARTBEAT_EVERY_MS + DELIVERY_SLACK_MS)
      .map(([sourceId, at]) => [arrivalKey('heartbeat', sourceId), Math.min(at, nowMs)] as const);
    const stored = await this.#times.getMany(entries.map(([key]) => key));
    await this.#times.setMany(entries.filter(([, at], index) => at > (stored[index] ?? 0)));
  }

  /** Null for a state that has no timer, or of which only the device list has told. */
  async nextTimeout(sourceId: string, state: DeviceState): Promise<Timeout | null> {
    const rule = TIMEOUT_RULES[state];
    if (!rule) return null;
    const times = await this.#times.getMany(rule.kinds.map((kind) => arrivalKey(kind, sourceId)));
    const known = times.filter((time) => time !== null);
    return known.length === 0 ? null : { state: rule.to, at: Math.max(...known) + rule.afterMs };
  }

  /** Whether a state has run out since it was observed. To store it then would undo the timer's work. */
  async hasTimedOutSince(
    sourceId: string,
    state: DeviceState,
    observedAt: Instant,
  ): Promise<boolean> {
    const timeout = await this.nextTimeout(sourceId, state);
    return timeout !== null && timeout.at > observedAt && timeout.at <= this.#services.clock.now();
  }

  async forget(sourceIds: string[]): Promise<void> {
    for (const kind of MESSAGE_KINDS) {
      await this.#times.delete(
        ...sourceIds.flatMap((id) => [arrivalKey(kind, id), dateKey(kind, id)]),
      );
    }
  }

  /** Gives the latest arrival of this kind. A repeated or overtaken message does not move it. */
  async #noteArrival(
    kind: MessageKind,
    sourceId: string,
    datedAt: Instant,
    arrivedAt: Instant,
  ): Promise<Instant> {
    const keys = [arrivalKey(kind, sourceId), dateKey(kind, sourceId)] as const;
    const [lastArrival, lastDate] = await this.#times.getMany(keys);
    // One date from the future must not make all later messages look like repeats.
    const date = Math.min(datedAt, arrivedAt);
    if (date <= (lastDate ?? 0)) return lastArrival ?? 0;
    const arrival = Math.max(arrivedAt, lastArrival ?? 0);
    await this.#times.setMany([
      [keys[0], arrival],
      [keys[1], date],
    ]);
    return arrival;
  }
}
