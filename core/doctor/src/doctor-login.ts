// Gets doctor a vendor token without invalidating a server's. docs/doctor.md has the table of
// cases.
import { digest, SightlineError, type Clock } from '@sightline/base';
import type { Platform } from '@sightline/platform';
import type { LoginRules, StoredLogin, Verdict } from '@sightline/vendor';
import { ServerLogin } from './server-login.ts';
import { uninterrupted } from './uninterrupted.ts';

/** `unseen` means that no server answered, but one with the embedded Redis may be on another port. */
export type ServerState = 'running' | 'stopped' | 'unseen';

interface DoctorLoginParts<Token> {
  accountId: string;
  rules: LoginRules<Token>;
  /** Null when the server's Redis cannot be reached. */
  server: Platform | null;
  serverState: ServerState;
  clock: Clock;
  report(verdict: Verdict): void;
}

const UNKNOWN_TOKEN =
  "The server's stored token cannot be read, and a new login could end it. Check `redis` and `secret`, and run doctor again.";
const SERVER_RENEWS =
  'The stored token has ended, is missing or is for other settings, and a new one could cost a server its own. Start or restart the server, which gets one, and run doctor again.';

const BORROWED: Verdict = {
  outcome: 'skipped',
  detail:
    "Doctor borrows the server's token, so as not to disturb it. The credentials in the file are the ones that obtained it.",
};
const BORROWED_WITH_OTHER_CREDENTIALS: Verdict = {
  outcome: 'warning',
  detail:
    "The credentials in the file are not the ones that obtained the server's token, and may be wrong. Trying them could end that token, so doctor borrows it.",
  fix: "Look at them again: the server's next login depends on them.",
};
const RENEWED: Verdict = {
  outcome: 'ok',
  detail:
    'The vendor gave a new token, which voids the earlier one. It is stored where the server will find it.',
};
const RENEWED_AND_LOST: Verdict = {
  outcome: 'failed',
  detail: 'The vendor gave a new token, which voids the earlier one, but it could not be stored.',
  fix: 'See that Redis, or else `dataDir`, can be written to. Then give the account a new refresh token.',
};

function refused(message: string): SightlineError {
  return new SightlineError('VENDOR_LOGIN_FAILED', message, { final: true });
}

export class DoctorLogin<Token> {
  readonly #parts: DoctorLoginParts<Token>;
  readonly #server: ServerLogin<Token> | null;
  readonly #credentials: string;

  constructor(parts: DoctorLoginParts<Token>) {
    const { server, accountId, rules } = parts;
    this.#parts = parts;
    this.#server = server && new ServerLogin(server, accountId, rules);
    this.#credentials = digest(rules.credentials);
  }

  /** `rejected` is the token that doctor has used so far. */
  async obtain(rejected: Token | null): Promise<Token> {
    const { rules, serverState } = this.#parts;
    const isHarmless = rules.secondLogin === 'harmless';
    const stored = this.#server ? await this.#server.read() : 'unreadable';
    if (stored === 'unreadable') {
      const isSafe = isHarmless || (serverState !== 'running' && rules.secondLogin !== 'revokes');
      if (isSafe) return this.#logIn();
      throw refused(UNKNOWN_TOKEN);
    }

    const own = stored?.identity === digest(rules.identity) ? stored : null;
    const isUnusable = (token: Token): boolean =>
      digest(token) === digest(rejected) || Boolean(rules.isExpired?.(token));
    const hasSameCredentials = own?.obtainedWith === this.#credentials;
    if (own?.token && !isUnusable(own.token) && !this.#mayTryCredentials(hasSameCredentials)) {
      this.#parts.report(hasSameCredentials ? BORROWED : BORROWED_WITH_OTHER_CREDENTIALS);
      return own.token;
    }

    this.#checkBackOff(own);
    if (rules.secondLogin === 'revokes') {
      if (!this.#mayRevoke(stored, own !== null)) throw refused(SERVER_RENEWS);
      // Stopping halfway would spend the old token and lose the new one.
      return uninterrupted(() => this.#renewForServer(isUnusable));
    }
    if (serverState === 'running' && stored?.token && !isHarmless) throw refused(SERVER_RENEWS);
    return this.#logIn();
  }

  /** Whether to try the file's credentials although a stored token would do. */
  #mayTryCredentials(hasSameCredentials: boolean): boolean {
    const { rules, serverState } = this.#parts;
    const isHarmless = rules.secondLogin === 'harmless';
    if (rules.secondLogin === 'revokes') return false;
    if (serverState === 'running') return isHarmless && !hasSameCredentials;
    return serverState === 'stopped' || isHarmless || !hasSameCredentials;
  }

  #mayRevoke(stored: StoredLogin<Token> | null, isOwn: boolean): boolean {
    const { serverState } = this.#parts;
    if (serverState === 'running') return false;
    // A server on the embedded Redis reads the token file only once, and would miss the new token.
    if (serverState === 'unseen') return stored === null;
    // The new token would take the place of one that is for other settings.
    return isOwn || !stored?.token;
  }

  /** While the server holds off its next login, one from doctor could prolong the vendor's ban. */
  #checkBackOff(stored: StoredLogin<Token> | null): void {
    const { refusal } = stored ?? {};
    if (!refusal || (refusal.untilMs ?? Infinity) <= this.#parts.clock.now()) return;
    if (refusal.code !== 'VENDOR_THROTTLED' && refusal.credentials !== this.#credentials) return;
    throw refused(`The server's last login failed, so doctor makes none yet. ${refusal.message}`);
  }

  async #logIn(): Promise<Token> {
    // With no earlier token, nothing of the server's can be refreshed or switched.
    const token = await this.#parts.rules.obtain(null);
    this.#parts.report({
      outcome: 'ok',
      detail: 'The vendor accepts the credentials in the file.',
    });
    return token;
  }

  async #renewForServer(isUnusable: (token: Token) => boolean): Promise<Token> {
    const server = this.#server;
    const token = await server?.renew(isUnusable);
    if (!server || !token) throw refused(UNKNOWN_TOKEN);
    this.#parts.report((await server.holds(token)) ? RENEWED : RENEWED_AND_LOST);
    return token;
  }
}
