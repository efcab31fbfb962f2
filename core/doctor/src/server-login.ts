import { Cipher, digest } from '@sightline/base';
import type { Platform } from '@sightline/platform';
import {
  checkTokenFolder,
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

/** One token that a server has stored: in its Redis, or in the file beside the embedded one. */
export class ServerLogin<Token> {
  readonly #cipher: FailureNotingCipher;
  /**
   * A second store for reading, because the one in `#login` also returns a token that it failed to
   * save.
   */
  readonly #tokenStore: TokenStore<StoredLogin<Token>>;
  readonly #login: Login<Token>;
  readonly #rules: LoginRules<Token>;
  readonly #folder: string | null;

  constructor(server: Platform, accountId: string, rules: LoginRules<Token>) {
    this.#rules = rules;
    this.#folder = server.isEmbedded ? server.settings.dataDir : null;
    this.#cipher = new FailureNotingCipher(server.settings.secrets, `tokens:${accountId}`);
    const storeParts = {
      ...server,
      accountId,
      name: rules.name ?? 'login',
      backupDir: this.#folder,
      cipher: this.#cipher,
    };
    this.#tokenStore = new TokenStore(storeParts);
    this.#login = new Login(rules, {
      ...server,
      accountId,
      tokenStore: new TokenStore(storeParts),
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
  async renew(isUnusable: (token: Token) => boolean): Promise<Token | null> {
    if (this.#folder) {
      // A refresh token works only once, so check first that the new one can be saved.
      await checkTokenFolder(this.#folder);
    }
    await this.#login.replace((present) =>
      present && !isUnusable(present) ? Promise.resolve(present) : this.#rules.obtain(present),
    );
    return this.#login.peek();
  }
}
