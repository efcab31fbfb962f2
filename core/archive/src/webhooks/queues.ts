import { digest, SerialQueue, type EventRecord, type Instant } from '@sightline/base';
import type { Transaction } from '../database/driver.ts';
import { isAmong, keyOf, sql, type Sql } from '../database/sql.ts';
import type { ArchiveParts } from '../parts.ts';
import type { Span } from '../spans.ts';
import { UserTable } from '../user-table.ts';
import {
  addAttempts,
  deleteAttemptsOfAccount,
  readAttempts,
  type AttemptRecord,
} from './attempts.ts';
import { readOutbox, takeFromOutbox, versionOf, type OutboxEntry } from './outbox.ts';
import {
  changeStatus,
  EMPTY_QUEUE,
  readStatus,
  readStatuses,
  withMissed,
  withoutSpan,
  type QueueStatus,
} from './status.ts';

/** One version of one event, waiting for one endpoint. */
export interface WebhookMessage {
  /** Names this place in the queue. A replay of the message gets a new one. */
  number: number;
  /** The same whenever this version is sent to this endpoint. */
  id: string;
  dueAt: Instant;
  failures: number;
  /** Null until the message is due, and if the event has expired. */
  event: EventRecord | null;
}

export interface MessageOutcome {
  message: WebhookMessage;
  /** Null if nothing was sent. */
  attempt: AttemptRecord | null;
  /** `done` and `abandoned` take the message out of the queue. */
  next: 'done' | 'abandoned' | { retryAt: Instant };
  pauseUntil?: Instant | undefined;
}

interface MessageRow {
  number: number;
  id: string;
  is_end: number;
  due_at: Instant;
  failures: number;
  record: string | null;
}

/** The name of the user table of endpoints. Its lock also guards their queues. */
export const WEBHOOK_ENDPOINTS = 'webhook endpoints';

const LOCK = new UserTable(WEBHOOK_ENDPOINTS).lock;
/** The due time of a new event, so that it goes before retries and replays. */
const AT_ONCE = 0;

/** The messages that wait for each webhook endpoint, and how sending them has gone. */
export class WebhookQueues {
  readonly #parts: ArchiveParts;
  /** Writers that waited for the lock in the database would each hold one of its connections. */
  readonly #writes = new SerialQueue();

  constructor(parts: ArchiveParts) {
    this.#parts = parts;
  }

  statuses(): Promise<Map<string, QueueStatus>> {
    return readStatuses(this.#parts.database);
  }

  status(endpointId: string): Promise<QueueStatus | null> {
    return readStatus(this.#parts.database, endpointId);
  }

  attempts(endpointId: string, count: number): Promise<AttemptRecord[]> {
    return readAttempts(this.#parts.database, endpointId, count);
  }

  outbox(count: number): Promise<OutboxEntry[]> {
    return readOutbox(this.#parts.database, count);
  }

  /** Makes the queue if it is new. Call this and the next four in the transaction that changes the endpoint. */
  async open(transaction: Transaction, endpoint: string, enabledAt: Instant | null): Promise<void> {
    const status = JSON.stringify((await readStatus(transaction, endpoint)) ?? EMPTY_QUEUE);
    const row = { endpoint, enabled_at: enabledAt, status };
    await transaction.insert('webhook_queues', [row], ['endpoint']);
  }

  /** Begins the schedule of every waiting message anew. */
  async restart(transaction: Transaction, endpoint: string): Promise<void> {
    await transaction.run(sql`
      UPDATE webhook_messages SET due_at = ${this.#parts.clock.now()}, failures = 0
      WHERE endpoint = ${endpoint} AND failures > 0`);
    await changeStatus(transaction, endpoint, (status) => {
      status.failure = null;
      status.pausedUntil = 0;
    });
  }

  forgetMissed(transaction: Transaction, endpoint: string, span: Span): Promise<void> {
    return changeStatus(transaction, endpoint, (status) => {
      status.overflowed = withoutSpan(status.overflowed, span);
      status.abandoned = withoutSpan(status.abandoned, span);
    });
  }

  async remove(transaction: Transaction, endpoint: string): Promise<void> {
    for (const table of [sql`webhook_queues`, sql`webhook_messages`, sql`webhook_attempts`]) {
      await transaction.run(sql`DELETE FROM ${table} WHERE endpoint = ${endpoint}`);
    }
  }

  /** Deletes the messages and attempts about an account's events. Call it while those are still stored. */
  async forgetAccount(transaction: Transaction, accountId: string): Promise<void> {
    const isOwn = (table: Sql): Sql => sql`EXISTS (
      SELECT 1 FROM events WHERE events.key = ${table}.key AND account_id = ${accountId})`;
    await transaction.run(sql`DELETE FROM webhook_outbox WHERE ${isOwn(sql`webhook_outbox`)}`);
    for (const endpoint of (await readStatuses(transaction)).keys()) {
      await deleteAttemptsOfAccount(transaction, endpoint, accountId);
      await changeStatus(transaction, endpoint, async (status) => {
        const removed = await transaction.all(sql`
          DELETE FROM webhook_messages
          WHERE endpoint = ${endpoint} AND ${isOwn(sql`webhook_messages`)} RETURNING number`);
        status.waiting -= removed.length;
      });
    }
  }

  /** Takes entries out of the outbox, and puts each in the queues of the endpoints that want it. */
  distribute(
    entries: OutboxEntry[],
    wantedBy: ReadonlyMap<string, OutboxEntry[]>,
    mostWaiting: number,
  ): Promise<void> {
    return this.#write(async (transaction) => {
      const numbers = entries.map(({ number }) => number);
      const taken = await takeFromOutbox(transaction, numbers);
      for (const [endpoint, wanted] of wantedBy) {
        const events = wanted.flatMap(({ number, news }) =>
          news && taken.has(number) ? [news.event] : [],
        );
        if (events.length > 0) await add(transaction, endpoint, events, AT_ONCE, mostWaiting);
      }
    });
  }

  replay(endpoint: string, events: EventRecord[], mostWaiting: number): Promise<void> {
    const now = this.#parts.clock.now();
    return this.#write((transaction) => add(transaction, endpoint, events, now, mostWaiting));
  }

  /** Ends a replay. Its commit also brings the replay's earlier ones to disk. */
  noteReplayed(endpoint: string, span: Span): Promise<void> {
    return this.#parts.database.durableTransaction(LOCK, (transaction) =>
      this.forgetMissed(transaction, endpoint, span),
    );
  }

  /** The messages that are due soonest, other than those with these numbers. */
  async next(
    endpoint: string,
    except: number[],
    count: number,
    now: Instant,
  ): Promise<WebhookMessage[]> {
    const rows = await this.#parts.database.all<MessageRow>(sql`
      SELECT number, id, is_end, due_at, failures, record
      FROM (
        SELECT * FROM webhook_messages
        WHERE endpoint = ${endpoint} AND NOT (${isAmong(sql`number`, except)})
        ORDER BY due_at, number LIMIT ${count}) AS soonest
      LEFT JOIN events ON events.key = soonest.key AND due_at <= ${now}
      ORDER BY due_at, number`);
    return rows.map(({ number, id, failures, record, ...row }) => ({
      number,
      id,
      dueAt: row.due_at,
      failures,
      event: record === null ? null : versionOf(record, row.is_end),
    }));
  }

  /** Stores outcomes, which are in the order in which they came. */
  settle(endpoint: string, outcomes: MessageOutcome[]): Promise<void> {
    return this.#write((transaction) =>
      changeStatus(transaction, endpoint, async (status) => {
        await applyToMessages(transaction, status, outcomes);
        for (const { attempt, pauseUntil = 0 } of outcomes) {
          status.pausedUntil = Math.max(status.pausedUntil, pauseUntil);
          if (!attempt) continue;
          const { problem, sentAt } = attempt;
          status.failure = problem ? { since: status.failure?.since ?? sentAt, problem } : null;
        }
        const attempts = outcomes.flatMap(({ attempt }) => attempt ?? []);
        await addAttempts(transaction, endpoint, attempts);
      }),
    );
  }

  #write(work: (transaction: Transaction) => Promise<void>): Promise<void> {
    return this.#writes.run(() => this.#parts.database.transaction(LOCK, work));
  }
}

/** A message replaces a waiting one with the same id. A full queue drops its oldest. */
function add(
  transaction: Transaction,
  endpoint: string,
  events: EventRecord[],
  dueAt: Instant,
  mostWaiting: number,
): Promise<void> {
  const byId = new Map(
    events.map((event) => [digest([endpoint, event.id, event.endedAt !== null]), event]),
  );
  const rows = [...byId].map(([id, event]) => ({
    endpoint,
    id,
    key: keyOf(event.id),
    is_end: Number(event.endedAt !== null),
    occurred_at: event.occurredAt > 0 ? Math.floor(event.occurredAt) : 0,
    due_at: dueAt,
    failures: 0,
  }));
  return changeStatus(transaction, endpoint, async (status) => {
    const replaced = await transaction.all(
      sql`DELETE FROM webhook_messages WHERE ${isAmong(sql`id`, [...byId.keys()])} RETURNING number`,
    );
    await transaction.insert('webhook_messages', rows);
    status.waiting += rows.length - replaced.length;
    if (status.waiting <= mostWaiting) return;

    const dropped = await transaction.all<{ occurred_at: Instant }>(sql`
      DELETE FROM webhook_messages WHERE number IN (
        SELECT number FROM webhook_messages WHERE endpoint = ${endpoint}
        ORDER BY number LIMIT ${status.waiting - mostWaiting})
      RETURNING occurred_at`);
    status.waiting -= dropped.length;
    const occurredAts = dropped.map((row) => row.occurred_at);
    status.overflowed = withMissed(status.overflowed, occurredAts);
  });
}

/** A message may be gone already: replaced by a replay, or dropped from a full queue. */
async function applyToMessages(
  transaction: Transaction,
  status: QueueStatus,
  outcomes: MessageOutcome[],
): Promise<void> {
  const ended = new Map<number, MessageOutcome>();
  for (const outcome of outcomes) {
    const { message, next } = outcome;
    if (typeof next === 'string') {
      ended.set(message.number, outcome);
      continue;
    }
    await transaction.run(sql`
      UPDATE webhook_messages SET due_at = ${next.retryAt}, failures = ${message.failures + 1}
      WHERE number = ${message.number}`);
  }
  if (ended.size === 0) return;
  const removed = await transaction.all<{ number: number; occurred_at: Instant }>(sql`
    DELETE FROM webhook_messages WHERE ${isAmong(sql`number`, [...ended.keys()])}
    RETURNING number, occurred_at`);
  status.waiting -= removed.length;
  const occurredAts = removed
    .filter(({ number }) => ended.get(number)?.next === 'abandoned')
    .map((row) => row.occurred_at);
  status.abandoned = withMissed(status.abandoned, occurredAts);
}
