import type { Clock, Logger } from '@sightline/base';
import { ArchivedAccounts } from './accounts.ts';
import { Backlog } from './coverage/backlog.ts';
import { Coverage } from './coverage/coverage.ts';
import { Database, type DatabaseOptions } from './database/database.ts';
import { DeviceNumbers } from './devices.ts';
import { EventCounts } from './events/counts.ts';
import { EventStore } from './events/event-store.ts';
import { FixStore } from './fixes/fix-store.ts';
import { FixInbox } from './fixes/inbox.ts';
import { Sightings } from './fixes/sightings.ts';
import type { ArchiveParts, ArchiveRules, Kind } from './parts.ts';
import { Recorder } from './recorder.ts';
import { Activity } from './trips/activity.ts';
import { TripRefresher } from './trips/refresh.ts';
import { TripStore } from './trips/trip-store.ts';
import { Visits } from './visits/visits.ts';
import { WebhookQueues } from './webhooks/queues.ts';

export interface ArchiveOptions extends DatabaseOptions {
  clock: Clock;
  rules: ArchiveRules;
}

/** All that is kept beyond the present. Any number of processes may open the same one. */
export class Archive {
  readonly database: Database;
  readonly rules: ArchiveRules;
  readonly accounts: ArchivedAccounts;
  readonly coverage: Coverage;
  readonly fixes: FixStore;
  readonly inbox: FixInbox;
  readonly sightings: Sightings;
  readonly visits: Visits;
  readonly events: EventStore;
  readonly eventCounts: EventCounts;
  readonly trips: TripStore;
  readonly tripRefresher: TripRefresher;
  readonly activity: Activity;
  readonly webhooks: WebhookQueues;
  readonly #parts: ArchiveParts;
  readonly #logger: Logger;
  readonly #recorders = new Map<string, Recorder>();

  static async open(options: ArchiveOptions): Promise<Archive> {
    return new Archive(await Database.open(options), options);
  }

  private constructor(database: Database, { clock, rules, logger }: ArchiveOptions) {
    const devices = new DeviceNumbers(database);
    const parts = { database, devices, clock, rules, openedAt: clock.now() };
    this.#parts = parts;
    this.#logger = logger;
    this.database = database;
    this.rules = rules;
    this.accounts = new ArchivedAccounts(parts);
    this.coverage = new Coverage(parts);
    this.fixes = new FixStore(parts);
    this.inbox = new FixInbox(parts, this.fixes);
    this.sightings = new Sightings(parts, this.inbox);
    this.visits = new Visits(parts, this.inbox);
    this.events = new EventStore(parts);
    this.eventCounts = new EventCounts(parts);
    this.trips = new TripStore(parts);
    this.tripRefresher = new TripRefresher(parts, this.fixes);
    this.activity = new Activity(parts);
    this.webhooks = new WebhookQueues(parts);
  }

  /** What this process has taken in and not yet stored. */
  get waitingBytes(): number {
    return [...this.#recorders.values()].reduce((sum, each) => sum + each.waitingBytes, 0);
  }

  recorder(accountId: string): Recorder {
    const { trips, coverage } = this;
    let recorder = this.#recorders.get(accountId);
    if (!recorder) {
      const logger = this.#logger.child({ accountId });
      recorder = new Recorder({ ...this.#parts, trips, coverage, logger }, accountId);
      this.#recorders.set(accountId, recorder);
    }
    return recorder;
  }

  backlog(accountId: string, kind: Kind): Backlog {
    return new Backlog(this.#parts, accountId, kind);
  }

  /** Deletes a little of what has expired, in short transactions. Returns whether there may be more. */
  async expire(): Promise<boolean> {
    let hasMore = false;
    for (const store of [this.fixes, this.inbox, this.events, this.trips]) {
      hasMore = (await store.expire()) || hasMore;
    }
    return hasMore;
  }

  async close(): Promise<void> {
    await Promise.all([...this.#recorders.values()].map((recorder) => recorder.close()));
    await this.database.close();
  }
}
