import { hasCode, SECOND_MS, sleep, type Clock, type SightlineError } from '@sightline/base';
import { Budget, type Progress } from '@sightline/vendor';

/** Enough for a minute's window that a running server keeps filling, and not for a day's. */
const LONGEST_WAIT_SECONDS = 180;

/** A budget that waits for quota, and prints that it does, where the server's would throw. */
export class WaitingBudget extends Budget {
  readonly #clock: Clock;
  readonly #progress: Progress;
  #pauses = 0;

  constructor(parts: ConstructorParameters<typeof Budget>[0], progress: Progress) {
    super(parts);
    this.#clock = parts.clock;
    this.#progress = progress;
  }

  override async take(): Promise<void> {
    let waitedSeconds = 0;
    for (;;) {
      try {
        return await super.take();
      } catch (error) {
        waitedSeconds += await this.#waitAfter(
          error,
          waitedSeconds,
          "the account's quota is used up",
        );
      }
    }
  }

  override pause(pauseMs: number): Promise<SightlineError> {
    this.#pauses += 1;
    return super.pause(pauseMs);
  }

  /** Work whose call the vendor turns away as one too many gets a second try, after the pause. */
  async retrying<T>(work: () => Promise<T> | T): Promise<T> {
    const pausesBefore = this.#pauses;
    try {
      return await work();
    } catch (error) {
      if (this.#pauses === pausesBefore) throw error;
      await this.#waitAfter(error, 0, 'the vendor asks for a pause');
      return work();
    }
  }

  /** Gives the seconds that it waited. Throws the error if waiting cannot help. */
  async #waitAfter(error: unknown, waitedSeconds: number, reason: string): Promise<number> {
    const seconds =
      hasCode(error, 'VENDOR_THROTTLED', 'RATE_LIMITED') && error.details.retryAfterSeconds;
    if (!seconds || waitedSeconds + seconds > LONGEST_WAIT_SECONDS) throw error;
    this.#progress.wait(seconds, reason);
    await sleep(this.#clock, seconds * SECOND_MS);
    return seconds;
  }
}
