import {
  HOUR_MS,
  SECOND_MS,
  type Instant,
  type TaskOutcome,
  type TaskRecord,
} from '@sightline/base';
import type { Account } from '../client.ts';
import { isComplete, readDownloads } from '../history/downloads.ts';
import { completed, handleOf, pollDownload } from './downloads.ts';

interface Running {
  requestedAt: Instant;
  polledAt: Instant;
  /** When it next gets a progress call of its own. */
  progressDueAt: Instant;
}

/** The list takes one of this many of the account's calls at most, and progress calls another. */
const GAPS_PER_POLL = 5;
/** Up to this many downloads, the list saves no call. */
const FEW_DOWNLOADS = 2;
/** Core polls at least every half hour, so such a task has ended in some other way. */
const FORGET_AFTER_MS = HOUR_MS;
/** The server's clock dates the list's rows. */
const CLOCK_SLACK_MS = HOUR_MS;

/**
 * Follows running downloads. One call lists which of them are complete, but only a call for each
 * tells its progress or that it has failed, so those are made in turn.
 */
export class DownloadPoller {
  readonly everyMs: number;
  readonly #account: Account;
  readonly #running = new Map<string, Running>();

  constructor(account: Account) {
    this.#account = account;
    this.everyMs = Math.max(SECOND_MS, GAPS_PER_POLL * account.config.requestGapMs);
  }

  /** Puts a download at the end of the turn. */
  add({ id, requestedAt }: TaskRecord): Running {
    const now = this.#account.services.clock.now();
    this.#running.delete(id);
    const progressDueAt = now + (this.#running.size + 1) * this.everyMs;
    const running = { requestedAt, polledAt: now, progressDueAt };
    this.#running.set(id, running);
    return running;
  }

  remove({ id }: TaskRecord): void {
    this.#running.delete(id);
  }

  async poll(task: TaskRecord): Promise<TaskOutcome> {
    const now = this.#account.services.clock.now();
    for (const [id, { polledAt }] of this.#running) {
      if (polledAt < now - FORGET_AFTER_MS) this.#running.delete(id);
    }
    const running = this.#running.get(task.id) ?? this.add(task);
    running.polledAt = now;

    const isOwnTurn = this.#running.size <= FEW_DOWNLOADS || running.progressDueAt <= now;
    let outcome = isOwnTurn ? null : await this.#outcomeInList(task);
    if (!outcome) {
      this.add(task);
      outcome = await pollDownload(this.#account, task);
    }
    if (outcome.state !== 'RUNNING') this.remove(task);
    return outcome;
  }

  /** Null for a download that the list lacks: it was deleted, or first asked for long ago. */
  async #outcomeInList(task: TaskRecord): Promise<TaskOutcome | null> {
    const request = { group: 'downloads', key: 'running', ttlMs: this.everyMs };
    const listed = await this.#account.services.cache.remember(request, () => this.#readList());
    const handle = handleOf(task);
    const found = listed.find(({ id }) => id === handle.taskId);
    if (!found) return null;
    if (found.isComplete) return completed(task);
    return { state: 'RUNNING', handle: JSON.stringify(handle), problem: task.problem ?? undefined };
  }

  async #readList(): Promise<{ id: string; isComplete: boolean }[]> {
    const now = this.#account.services.clock.now();
    const oldest = Math.min(now, ...Array.from(this.#running.values(), (each) => each.requestedAt));
    const range = { from: oldest - CLOCK_SLACK_MS, to: now + CLOCK_SLACK_MS };
    const listed = [];
    try {
      for await (const page of readDownloads(this.#account, '', range)) {
        listed.push(...page.map(({ row }) => ({ id: row.guid, isComplete: isComplete(row) })));
      }
    } catch (error) {
      // Each download that the list lacks is asked about on its own.
      this.#account.services.logger.debug({ error }, 'Could not list the running downloads');
    }
    return listed;
  }
}
