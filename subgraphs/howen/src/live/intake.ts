import {
  isValidFix,
  MINUTE_MS,
  type DeviceRecord,
  type EventDraft,
  type History,
  type Instant,
  type TrackPoint,
} from '@sightline/base';
import type { Position } from '@sightline/schema';
import { Batcher, isAhead, LiveTrips, type Ingest, type JobSession } from '@sightline/vendor';
import type { Account } from '../client.ts';
import type { AlarmCatchUp } from '../history/catch-up.ts';
import { statusOf, type Access } from '../mapping/access.ts';
import { eventOfPush } from '../mapping/events.ts';
import { ignitionInState, reportOf } from '../mapping/fixes.ts';
import { recentTime } from '../mapping/wall-time.ts';
import { pushedAlarm } from '../wire/alarms.ts';
import { isFields, textOf } from '../wire/fields.ts';
import { ACTION, pushedAccess } from '../wire/frames.ts';
import { holdAlarm } from './held-alarms.ts';
import { storeNetworks } from './kept-state.ts';
import type { PushTimes } from './push-times.ts';
import { StateBuffer } from './state-buffer.ts';

export interface IntakeParts {
  account: Account;
  /** A cleaned track. */
  track: History<TrackPoint>;
  catchUp: AlarmCatchUp;
  pushTimes: PushTimes;
}

/** A write, or null for a push that needs none. */
type Outcome = Promise<void> | null;

const ASK_FOR_DIRECTORY_EVERY_MS = MINUTE_MS;

/** Stores what pushes and polls bring, for as long as this replica owns the account. */
export class Intake {
  readonly #account: Account;
  readonly #catchUp: AlarmCatchUp;
  readonly #pushTimes: PushTimes;
  readonly #ingest: Ingest;
  readonly #trips: LiveTrips;
  readonly #states: StateBuffer;
  readonly #networks: Batcher<Access>;
  #askedForDirectoryAt = -Infinity;

  constructor({ account, track, catchUp, pushTimes }: IntakeParts, { signal, ingest }: JobSession) {
    const { services } = account;
    this.#account = account;
    this.#catchUp = catchUp;
    this.#pushTimes = pushTimes;
    this.#ingest = ingest;
    this.#states = new StateBuffer(services, signal);
    this.#networks = new Batcher((accesses) => storeNetworks(services, accesses));
    this.#trips = new LiveTrips({
      track,
      rules: services.settings.trips,
      clock: services.clock,
      signal,
      publish: (trip) => ingest.trip(trip),
      onError: (error) => services.logger.warn({ error }, 'Could not follow a trip'),
    });
  }

  push(action: string | null, payload: unknown): Outcome {
    if (action === ACTION.status) return this.#status(payload);
    if (action === ACTION.alarm) return this.#alarm(payload);
    if (action === ACTION.access) return this.#access(payload);
    return this.#skip('frame', 'Its action is unknown.');
  }

  fix(device: DeviceRecord, position: Position, now: Instant): Outcome {
    // Ingest counts and drops a fix from the future. Trips must not wait for its time to come.
    if (!isAhead(position.recordedAt, now)) this.#trips.accept(device, position);
    return isValidFix(position) ? this.#ingest.position(device.sourceId, position) : null;
  }

  async accesses(accesses: Access[], observedAt: Instant): Promise<void> {
    const { config, services } = this.#account;
    const listed = accesses.filter(({ sourceId }) => services.devices.get(sourceId));
    // The network goes first, so that whoever hears of the status finds it.
    await this.#networks.addAll(listed);
    await this.#ingest.statuses(
      listed.map((access) => ({ ...statusOf(access, config.timeZone, observedAt), observedAt })),
    );
  }

  // The hot path: nothing here awaits, calls Redis or makes a promise of its own.
  #status(payload: unknown): Outcome {
    const sourceId = isFields(payload) ? textOf(payload.deviceID) : null;
    if (!isFields(payload) || sourceId === null) {
      return this.#skip('status push', 'It names no device.');
    }
    const { config, services } = this.#account;
    const device = services.devices.get(sourceId);
    if (!device) return this.#unlisted();

    const now = services.clock.now();
    const { location, module, storage, mileage } = payload;
    const hasLocation = isFields(location);
    const at = hasLocation ? recentTime(config.pushTimeZone, location.dtu, now) : now;
    if (at === null) return this.#skip('status push', 'Its time cannot be read.');

    const isLatest = at >= (device.position?.recordedAt ?? 0) && !isAhead(at, now);
    if (isLatest && (module ?? storage ?? mileage)) {
      this.#states.put(sourceId, { at, module, storage, mileage });
    }
    const position = hasLocation ? reportOf(location, at, ignitionInState(payload)) : null;
    if (position && isValidFix(position)) this.#pushTimes.note(sourceId, at, now);
    return position && this.fix(device, position, now);
  }

  #alarm(payload: unknown): Outcome {
    const { config, services } = this.#account;
    const alarm = services.wire.row(pushedAlarm, payload, 'alarm push');
    if (!alarm) return null;
    return this.#storeAlarm(eventOfPush(alarm, payload, config.pushTimeZone, services.clock.now()));
  }

  async #storeAlarm(event: EventDraft): Promise<void> {
    const { services } = this.#account;
    if (!services.devices.get(event.sourceId) && (await holdAlarm(services, event))) return;
    try {
      await this.#ingest.events([event]);
    } catch (error) {
      this.#catchUp.readAgainFrom(event.occurredAt);
      throw error;
    }
  }

  #access(payload: unknown): Outcome {
    const { wire, devices, clock } = this.#account.services;
    const pushed = wire.row(pushedAccess, payload, 'online push');
    if (!pushed) return null;
    if (!devices.get(pushed.deviceID)) return this.#unlisted();
    return this.accesses(
      [{ sourceId: pushed.deviceID, accessMode: pushed.accessMode }],
      clock.now(),
    );
  }

  /** The device is probably new, and the list has its status and fix too. */
  #unlisted(): Outcome {
    const { services } = this.#account;
    this.#skip('unlisted device', "The device is not in the account's list.");
    if (services.clock.now() - this.#askedForDirectoryAt < ASK_FOR_DIRECTORY_EVERY_MS) return null;
    this.#askedForDirectoryAt = services.clock.now();
    return services.wake('directory');
  }

  #skip(kind: string, reason: string): null {
    this.#account.services.wire.skip(kind, reason);
    return null;
  }
}
