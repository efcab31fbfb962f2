import { DAY_MS, hasCode, type DeviceRecord, type Instant, type TripDraft } from '@sightline/base';
import type { Ingest, Records } from '@sightline/vendor';
import type { VisionMaxClient } from '../client.ts';
import { withBriefCalls } from '../client/brief-calls.ts';
import { operationNamed } from '../client/operations.ts';
import { isFailureOfOnePart } from '../client/refusals.ts';
import { readTrip, readTripStartedAt } from '../history/trips.ts';
import { tripOf } from '../mapping/trips.ts';
import type { TripMessage } from '../wire/notifications.ts';

interface TripNotification {
  message: TripMessage;
  device: DeviceRecord;
  raw: unknown;
  arrivedAt: Instant;
}

/** A trip whose end or distance the vendor has yet to give. */
export interface IncompleteTrip {
  sourceId: string;
  startedAt: Instant;
  /** The query of the vendor's own link to it. */
  detail?: Record<string, string> | null;
  /** When it was first and last asked for, once the list of recent trips no longer had it. */
  asked?: { firstAt: Instant; lastAt: Instant };
}

const MOST_LOOK_UPS_AT_A_TIME = 50;
const GIVE_UP_AFTER_MS = DAY_MS;

export function tripKey({ sourceId, startedAt }: IncompleteTrip): string {
  return `${sourceId} ${startedAt}`;
}

function isComplete({ endedAt, distanceMeters }: TripDraft): boolean {
  return endedAt !== null && distanceMeters !== null;
}

/** The pause is half the time that the trip has been asked for, so a day costs few calls. */
function isDue({ asked }: IncompleteTrip, now: Instant): boolean {
  return !asked || now - asked.lastAt >= (asked.lastAt - asked.firstAt) / 2;
}

/** All that the message itself tells. Its `gps` is where the vehicle is now. */
function tripOfMessage({ message, raw }: TripNotification, endedAt: Instant | null): TripDraft {
  const gps = message.gps && { ...message.gps, timestamp: null };
  const row = {
    device_cid: message.device_cid,
    start_timestamp: message.timestamp,
    end_timestamp: endedAt,
    start_gps: endedAt === null ? gps : null,
    last_gps: gps,
    mileage: null,
    max_speed: null,
    driver_name: null,
  };
  return tripOf(row, raw);
}

/** The query of a URL that names the trip detail on the account's own host. No other is followed. */
function detailQuery(client: VisionMaxClient, url: string | null): Record<string, string> | null {
  if (!url || !URL.canParse(url)) return null;
  const { origin, pathname, searchParams } = new URL(url);
  const own = new URL(client.config.baseUrl + operationNamed('TRIP_DETAIL').path);
  return origin === own.origin && pathname === own.pathname
    ? Object.fromEntries(searchParams)
    : null;
}

/** Announces trips, and follows each until the vendor has its end and its distance. */
export class TripUpdates {
  readonly #client: VisionMaxClient;
  readonly #incomplete: Records<IncompleteTrip>;

  constructor(client: VisionMaxClient) {
    this.#client = client;
    this.#incomplete = client.services.records('incomplete trips');
  }

  /** The message has all that matters of a start. The vendor's record adds the driver. */
  async takeStart(notification: TripNotification): Promise<void> {
    const { cache, ingest } = this.#client.services;
    const known = await this.#followAndLookUp(notification);
    await cache.forget(notification.device.sourceId);
    await ingest.trip({
      ...tripOfMessage(notification, null),
      driverName: known?.driverName ?? null,
    });
  }

  /** The message does not say when the trip ended. Until the vendor's record does, its arrival stands in. */
  async takeEnd(notification: TripNotification): Promise<void> {
    const { cache, ingest } = this.#client.services;
    const known = await this.#followAndLookUp(notification);
    if (known?.endedAt) return this.#announceEnd(known, ingest);

    const endedAt = Math.max(notification.arrivedAt, notification.message.timestamp);
    const { start = null, driverName = null } = known ?? {};
    await cache.forget(notification.device.sourceId);
    const guess = { ...tripOfMessage(notification, endedAt), start, driverName };
    await ingest.trip(guess, { isGuess: true });
  }

  /** By `tripKey`. */
  incomplete(): Promise<Map<string, IncompleteTrip>> {
    return this.#incomplete.all();
  }

  /** Takes rows of the trip list. What happened before `from` is announced only if it was awaited. */
  async takeListed(
    trips: TripDraft[],
    { from, awaited }: { from: Instant; awaited: Map<string, IncompleteTrip> },
    ingest: Ingest,
  ): Promise<void> {
    const toFollow = trips.filter((trip) => !isComplete(trip) && !awaited.has(tripKey(trip)));
    await this.#incomplete.setMany(
      toFollow.map(({ sourceId, startedAt }) => [
        tripKey({ sourceId, startedAt }),
        { sourceId, startedAt },
      ]),
    );
    await Promise.all(
      trips.map(async (trip) => {
        if (trip.endedAt && awaited.has(tripKey(trip))) await this.#announceEnd(trip, ingest);
        else if ((trip.endedAt ?? trip.startedAt) >= from) await ingest.trip(trip);
      }),
    );
  }

  /** Asks for trips one by one. One that the vendor closes with an end long past is in no recent list. */
  async lookUpUnlisted(trips: IncompleteTrip[], ingest: Ingest): Promise<void> {
    const { clock, devices } = this.#client.services;
    const now = clock.now();
    const due = trips
      .filter((trip) => isDue(trip, now))
      .sort((a, b) => (a.asked?.lastAt ?? 0) - (b.asked?.lastAt ?? 0));
    for (const trip of due.slice(0, MOST_LOOK_UPS_AT_A_TIME)) {
      const device = devices.get(trip.sourceId);
      const asked = { firstAt: trip.asked?.firstAt ?? now, lastAt: now };
      if (!device || now - asked.firstAt > GIVE_UP_AFTER_MS) {
        await this.#incomplete.delete(tripKey(trip));
        continue;
      }
      await this.#incomplete.set(tripKey(trip), { ...trip, asked });
      const known = await this.#lookUp(device, trip).catch((error: unknown) => {
        if (isFailureOfOnePart(error)) return null;
        throw error;
      });
      if (known?.endedAt) await this.#announceEnd(known, ingest);
    }
  }

  /** A look-up that fails is left to the trips job, so that the vendor is not told to wait an hour. */
  async #followAndLookUp({ device, message }: TripNotification): Promise<TripDraft | null> {
    const detail = detailQuery(this.#client, message.detail);
    const trip = { sourceId: device.sourceId, startedAt: message.timestamp, detail };
    await this.#incomplete.set(tripKey(trip), trip);
    return withBriefCalls(() => this.#lookUp(device, trip)).catch((error: unknown) => {
      if (hasCode(error, 'STORE_UNAVAILABLE')) throw error;
      return null;
    });
  }

  async #lookUp(device: DeviceRecord, trip: IncompleteTrip): Promise<TripDraft | null> {
    if (device.unsupported.TRIPS) return null;
    return trip.detail
      ? readTrip(this.#client, device, trip.detail)
      : readTripStartedAt(this.#client, device, trip.startedAt);
  }

  async #announceEnd(trip: TripDraft, ingest: Ingest): Promise<void> {
    await this.#client.services.cache.forget(trip.sourceId);
    await ingest.trip(trip);
    if (isComplete(trip)) await this.#incomplete.delete(tripKey(trip));
  }
}
