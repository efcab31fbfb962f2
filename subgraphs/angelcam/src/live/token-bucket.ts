import { sleep, type Instant } from '@sightline/base';
import type { AccountServices, Records } from '@sightline/vendor';

/** Spreads a job's calls evenly. It is stored, because a restart must not fill it. */
export class TokenBucket {
  readonly #services: AccountServices;
  readonly #name: string;
  readonly #fullAt: Records<Instant>;

  constructor(services: AccountServices, name: string) {
    this.#services = services;
    this.#name = name;
    this.#fullAt = services.records('pace');
  }

  /** Waits for a token. One is added every `gapMs`, and the bucket holds `size`. */
  async take(gapMs: number, size: number, signal: AbortSignal): Promise<void> {
    const { clock } = this.#services;
    const stored = (await this.#fullAt.get(this.#name)) ?? 0;
    // What was stored at a slower rate can make the bucket empty, but no more than that.
    const refillMs = Math.min(Math.max(stored - clock.now(), 0), size * gapMs);
    const fullAt = clock.now() + refillMs + gapMs;
    const waitMs = Math.floor(refillMs - (size - 1) * gapMs);
    if (waitMs > 0) await sleep(clock, waitMs, signal);
    await this.#fullAt.set(this.#name, Math.floor(fullAt));
  }
}
