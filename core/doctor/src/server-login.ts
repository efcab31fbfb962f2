import { access, constants, mkdir } from 'node:fs/promises';
import { Cipher, digest } from '@sightline/base';
import type { Platform } from '@sightline/platform';
import {
  PendingLogins,
  Login,
  TokenStore,
  type LoginRules,
  type StoredLogin,
} from '@sightline/vendor';

/** A token store gives null both for nothing and for what it cannot decrypt. This tells the two apart. */
class FailureNotingCipher extends Cipher {
  hasFailed = false;

  override open(sealed: string): ReturnType<Cipher['open']> {
    const opened = super.open(sealed);
    this.hasFailed = opened === null;
    return opened;
  }
}

/** The place where a server keeps one token: its Redis, or the file beside the embedded one. */
export class ServerLogin<Token> {
  readonly #cipher: FailureNotingCipher;
  /** Reads apart from `#login`, whose token store also gives a value that it has failed to store. */
  readonly #tokenStore: TokenStore<StoredLogin<Token>>;
  readonly #login: Login<Token>;
  readonly #rules: LoginRules<Token>;
  readonly #folder: string | null;

  constructor(server: Platform, accountId: string, rules: LoginRules<Token>) {
    this.#rules = rules;
    this.#folder = server.isEmbedded ? server.settings.dataDir : null;
    this.#cipher = new FailureNotingCipher(server.settings.secrets, `tokens:${accountId}`);
    const place = {
      ...server,
      accountId,
      name: rules.name ?? 'login',
      backupDir: this.#folder,
      cipher: this.#cipher,
    };
    this.#tokenStore = new TokenStore(place);
    this.#login = new Login(rules, {
      ...server,
      accountId,
      tokenStore: new TokenStore(place),
      pendingLogins: new PendingLogins(),
    });
  }

  /** Writes nothing, not even to encrypt the token under a newer secret. */
  async read(): Promise<StoredLogin<Token> | 'unreadable' | null> {
    const stored = await this.#tokenStore.read();
    return stored ?? (this.#cipher.hasFailed ? 'unreadable' : null);
  }

  async holds(token: Token): Promise<boolean> {
    const stored = await this.#tokenStore.read().catch(() => null);
    return stored !== null && digest(stored.token) === digest(token);
  }

  /** Renews as a replica does, under the same lock, but stores no refusal. */
  async renew(spent: (token: Token) => boolean): Promise<Token | null> {
    if (this.#folder) {
      // The token that is given up works once, so its successor must have somewhere to go.
      await mkdir(this.#folder, { recursive: true, mode: 0o700 });
      await access(this.#folder, constants.W_OK);
    }
    await this.#login.replace((present) =>
      present && !spent(present) ? Promise.resolve(present) : this.#rules.obtain(present),
    );
    return this.#login.peek();
  }
}
