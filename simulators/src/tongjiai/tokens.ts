import { createHash } from 'node:crypto';
import type { SimulatorClock } from '../kit/clock.ts';

const KEPT_TOKENS = 1000;
const LIFETIME_MS = 3_600_000;

/** The account's login. Assumed: tokens are opaque, expire, and do not end one another. */
export class Tokens {
  readonly username = 'api';
  readonly password: string;
  readonly #seed: string;
  readonly #clock: SimulatorClock;
  #issued: { token: string; expiresAtMs: number }[] = [];
  #count = 0;

  constructor(seed: string, clock: SimulatorClock) {
    this.#seed = seed;
    this.#clock = clock;
    this.password = this.#secret('password');
  }

  issue(): string {
    const token = this.#secret(`token-${++this.#count}`);
    const expiresAtMs = this.#clock.now() + LIFETIME_MS;
    this.#issued = [...this.#issued, { token, expiresAtMs }].slice(-KEPT_TOKENS);
    return token;
  }

  accepts(token: unknown): boolean {
    const nowMs = this.#clock.now();
    return this.#issued.some((each) => each.token === token && nowMs < each.expiresAtMs);
  }

  expireAll(): void {
    for (const each of this.#issued) each.expiresAtMs = -Infinity;
  }

  secrets(): string[] {
    return [this.password, ...this.#issued.map(({ token }) => token)];
  }

  #secret(purpose: string): string {
    const digest = createHash('sha256').update(`${this.#seed} ${purpose}`).digest('hex');
    return `tongjiai-${purpose}-${digest.slice(0, 20)}`;
  }
}
