import {
  asSightlineError,
  backoffMs,
  hasCode,
  MINUTE_MS,
  SECOND_MS,
  type Instant,
} from '@sightline/base';
import type { HowenFeed } from '@sightline/schema';
import type { CatchUp, FeedStatus, Job, JobSession } from '@sightline/vendor';
import { OPERATIONS } from '../client/operations.ts';
import type { Session } from '../client/transport.ts';
import { Backlog } from './backlog.ts';
import { Intake, type IntakeParts } from './intake.ts';
import { storeFeed } from './kept-state.ts';
import { Poller } from './poller.ts';
import { PushSocket } from './socket.ts';

const CATCH_UP_EVERY_MS = 5 * MINUTE_MS;
const CATCH_UP_OVERLAP_MS = 10 * MINUTE_MS;
/** A connection that lasts this long ends the back-off. */
const STEADY_MS = 10 * SECOND_MS;
/** So many short connections in a row are no better than a refusal. */
const MOST_SHORT_CONNECTIONS = 3;

const LATE_ADVICE =
  'Neither the WebSocket nor the alarm history brings them. `howenFeed` says why the WebSocket is down.';

interface Ending {
  reason: unknown;
  wasRejected: boolean;
  subscribedAt: Instant | null;
}

/** Keeps an account live: by its WebSocket, and by polling whenever that cannot be used. */
export class LiveFeed {
  readonly #parts: IntakeParts;
  readonly #poller: Poller;
  readonly #intakes = new WeakMap<AbortSignal, Intake>();
  #mode: HowenFeed['mode'] = 'CONNECTING';
  #ownership: AbortSignal | undefined;
  #failures = 0;
  /** When the socket last stopped pushing. */
  #pushedUntil: Instant | null = null;

  constructor(parts: IntakeParts) {
    this.#parts = parts;
    this.#poller = new Poller(parts.account);
  }

  get jobs(): Job[] {
    return [
      {
        name: 'push',
        priority: 'alarm',
        everyMs: () => backoffMs(this.#failures, SECOND_MS, MINUTE_MS),
        run: (session) => this.#push(session),
      },
      {
        name: 'poll',
        everyMs: () => this.#pauseMs(Infinity),
        run: (session) => this.#poll(session),
      },
    ];
  }

  get catchUp(): CatchUp {
    return {
      everyMs: () => this.#pauseMs(CATCH_UP_EVERY_MS),
      overlapMs: CATCH_UP_OVERLAP_MS,
      history: { perBatch: (_, query) => this.#parts.catchUp.read(query) },
    };
  }

  status(caughtUpTo: Instant | null): FeedStatus {
    const { account, pushTimes } = this.#parts;
    const known = [caughtUpTo, this.#pushedUntil].filter((at) => at !== null);
    const readUntil = known.length > 0 ? Math.max(...known) : null;
    const isPushed = this.#mode === 'PUSHED';
    return {
      readUntil: isPushed ? 'now' : readUntil,
      advice: LATE_ADVICE,
      problem: isPushed ? pushTimes.problem(account.services.clock.now()) : null,
    };
  }

  #pauseMs(whilePushedMs: number): number {
    return this.#mode === 'POLLING'
      ? this.#parts.account.config.pollSeconds * SECOND_MS
      : whilePushedMs;
  }

  /** Trips and unwritten states outlive a connection, but not the ownership. */
  #intake(session: JobSession): Intake {
    const intake = this.#intakes.get(session.signal) ?? new Intake(this.#parts, session);
    this.#intakes.set(session.signal, intake);
    return intake;
  }

  async #poll(session: JobSession): Promise<void> {
    if (this.#mode !== 'POLLING') return;
    this.#parts.catchUp.expectLateAlarms();
    await this.#poller.poll(this.#intake(session));
  }

  /** A socket that fails is no problem of the account, because polling takes over. */
  async #push(job: JobSession): Promise<void> {
    const { client, services } = this.#parts.account;
    await this.#resetAfterTakeover(job);
    const session = await client.session();
    await services.budget.take();
    const { reason, wasRejected, subscribedAt } = await this.#listen(session, job);
    job.signal.throwIfAborted();
    if (hasCode(reason, 'STORE_UNAVAILABLE')) throw reason;

    const problem = services.secrets.redact(asSightlineError(reason).message);
    if (subscribedAt !== null) await storeFeed(services, { mode: 'CONNECTING', problem });

    const wasSteady = subscribedAt !== null && services.clock.now() - subscribedAt >= STEADY_MS;
    this.#failures = wasSteady ? 1 : this.#failures + 1;
    const mayWorkNow = wasRejected ? await this.#isReplaced(session) : subscribedAt !== null;
    const mode = mayWorkNow && this.#failures < MOST_SHORT_CONNECTIONS ? 'CONNECTING' : 'POLLING';
    const isNews = subscribedAt !== null || mode !== this.#mode;
    services.logger[isNews ? 'warn' : 'debug']({ problem, mode }, 'The WebSocket is down');
    await this.#enter({ mode, problem }, mode === 'POLLING' ? ['poll', 'catch-up'] : []);
  }

  /** The stored mode is the last owner's, whose socket is gone. */
  async #resetAfterTakeover({ signal }: JobSession): Promise<void> {
    if (this.#ownership === signal) return;
    await this.#enter({ mode: 'CONNECTING' }, []);
    this.#ownership = signal;
  }

  async #listen(session: Session, job: JobSession): Promise<Ending> {
    const { account, catchUp } = this.#parts;
    const intake = this.#intake(job);
    let subscribedAt: Instant | null = null;
    job.signal.throwIfAborted();

    const socket: PushSocket = new PushSocket(account, session, {
      onPush(action, payload) {
        const write = intake.push(action, payload);
        if (write) backlog.add(write);
      },
      onSubscribed: () => {
        subscribedAt = account.services.clock.now();
        job.healthy();
        catchUp.expectLateAlarms();
        // Nothing is pushed twice: history has the missed alarms, and the list the rest.
        backlog.add(this.#enter({ mode: 'PUSHED' }, ['catch-up', 'directory', 'poll']));
      },
    });
    const backlog = new Backlog(socket);
    const stop = (): void => socket.end(job.signal.reason);
    job.signal.addEventListener('abort', stop);
    const reason = await socket.ended();
    job.signal.removeEventListener('abort', stop);
    if (this.#mode === 'PUSHED') {
      this.#mode = 'CONNECTING';
      this.#pushedUntil = account.services.clock.now();
    }
    return { reason, wasRejected: socket.wasRejected, subscribedAt };
  }

  /**
   * The socket does not say why it rejects a session, and logins are scarce. So the HTTP API
   * decides: a call to it logs in again only if the token is dead.
   */
  async #isReplaced(session: Session): Promise<boolean> {
    const { client } = this.#parts.account;
    await client.search(OPERATIONS.devices, { pageNum: '1', pageCount: '1' }, null);
    return (await client.session()).token !== session.token;
  }

  async #enter(feed: HowenFeed, jobsToWake: string[]): Promise<void> {
    const { services } = this.#parts.account;
    const isChange = feed.mode !== this.#mode;
    this.#mode = feed.mode;
    const wakes = isChange ? jobsToWake.map((name) => services.wake(name)) : [];
    await Promise.all([storeFeed(services, feed), ...wakes]);
  }
}
