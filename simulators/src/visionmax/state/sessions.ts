import { randomUUID } from 'node:crypto';
import { SignJWT } from 'jose';
import { BoundedMap } from '../../kit/bounded-map.ts';
import type { SimulatorClock } from '../../kit/clock.ts';
import { unixSeconds } from '../documented/values.ts';
import type { Portal } from '../documented/vocabulary.ts';
import { derive } from './derive.ts';
import type { Viewer } from './fleets.ts';

export interface Session {
  token: string;
  viewer: Viewer;
  /** Whether the master was given it for one fleet. */
  delegated: boolean;
  expiresAtMs: number;
}

const KEPT_SESSIONS = 10_000;

/** The API key, a user for each portal, and the tokens that they were given. */
export class Sessions {
  readonly apiKey: string;
  readonly users: Record<Portal, { email: string; password: string }>;
  readonly #sessions = new BoundedMap<string, Session>(KEPT_SESSIONS);
  readonly #clock: SimulatorClock;
  readonly #signingKey: Buffer;
  readonly #lifetimeMs: number;

  constructor(seed: string, clock: SimulatorClock, lifetimeMs: number) {
    const user = (portal: Portal): Sessions['users'][Portal] => ({
      email: `${portal}-${derive(seed, 'email', 6)}@example.com`,
      password: `vmx-password-${derive(seed, `${portal} password`, 20)}`,
    });
    this.apiKey = `vmx-key-${derive(seed, 'key', 32)}`;
    this.users = { fleet: user('fleet'), master: user('master') };
    this.#clock = clock;
    this.#signingKey = Buffer.from(derive(seed, 'tokens', 64), 'hex');
    this.#lifetimeMs = lifetimeMs;
  }

  /** A lifetime of its own makes it a delegated token. */
  async issue(viewer: Viewer, delegatedForMs?: number): Promise<string> {
    const expiresAtMs = this.#clock.now() + (delegatedForMs ?? this.#lifetimeMs);
    const token = await new SignJWT(viewer === 'master' ? {} : { fleet_id: viewer.id })
      .setProtectedHeader({ alg: 'HS256', typ: 'JWT' })
      .setJti(randomUUID())
      .setIssuedAt(unixSeconds(this.#clock.now()))
      .setExpirationTime(unixSeconds(expiresAtMs))
      .sign(this.#signingKey);
    const delegated = delegatedForMs !== undefined;
    this.#sessions.set(token, { token, viewer, delegated, expiresAtMs });
    return token;
  }

  /** The live session that an Authorization header names. */
  find(authorization = ''): Session | undefined {
    const [, token = ''] = /^Bearer (.+)$/.exec(authorization) ?? [];
    const session = this.#sessions.get(token);
    return session && session.expiresAtMs > this.#clock.now() ? session : undefined;
  }

  revoke(session: Session): void {
    session.expiresAtMs = -Infinity;
  }

  revokeAll(): void {
    for (const session of this.#sessions.values()) this.revoke(session);
  }

  secrets(): string[] {
    const { fleet, master } = this.users;
    return [this.apiKey, fleet.password, master.password, ...this.#sessions.keys()];
  }
}
