import { BoundedMap } from '../../kit/bounded-map.ts';
import { Refusal } from '../status.ts';
import { md5 } from './ids.ts';
import type { Setting } from './setting.ts';
import { MINUTE_MS } from './zone.ts';

const IDLE_LIFETIME_MS = 30 * MINUTE_MS;
const KEPT_SESSIONS = 1000;

export interface Session {
  token: string;
  pid: string;
  cookie: string;
  expiresAtMs: number;
}

/** The account's credentials and logins. Assumed: a new login leaves earlier ones valid. */
export class Sessions {
  readonly username = 'fleet-api';
  readonly password: string;
  readonly #setting: Setting;
  readonly #sessions = new BoundedMap<string, Session>(KEPT_SESSIONS);
  #opened = 0;

  constructor(setting: Setting) {
    this.#setting = setting;
    this.password = `howen-password-${md5(`${setting.seed}/password`).slice(0, 12)}`;
  }

  open(): Session {
    const token = md5(`${this.#setting.seed}/token/${this.#opened++}`);
    const session = {
      token,
      pid: md5(`${token}/pid`).repeat(3),
      cookie: md5(`${token}/cookie`).toUpperCase(),
      expiresAtMs: this.#setting.clock.now() + IDLE_LIFETIME_MS,
    };
    this.#sessions.set(token, session);
    return session;
  }

  /** Gives the token 30 more minutes. Assumed: a dead one gets 10004, an unknown one 10023. */
  use(token: string): Session {
    const session = this.#sessions.get(token);
    if (!session) throw new Refusal('badToken');
    const nowMs = this.#setting.clock.now();
    if (session.expiresAtMs <= nowMs) throw new Refusal('notLoggedIn');
    session.expiresAtMs = nowMs + IDLE_LIFETIME_MS;
    return session;
  }

  end(token: string): void {
    this.use(token).expiresAtMs = -Infinity;
  }

  endAll(): void {
    for (const session of this.#sessions.values()) session.expiresAtMs = -Infinity;
  }

  secrets(): string[] {
    const issued = [...this.#sessions.values()].flatMap(({ token, pid, cookie }) => [
      token,
      pid,
      cookie,
    ]);
    return [this.password, md5(this.password), ...issued];
  }
}
