import { access, constants, mkdir } from 'node:fs/promises';
import type { Platform } from '../platform.ts';
import { Cipher, digest } from '../secrecy/cipher.ts';
import { Errands } from '../tokens/errands.ts';
import { Login, type LoginRules, type StoredLogin } from '../tokens/login.ts';
import { Vault } from '../tokens/vault.ts';

/** A vault gives null both for nothing and for what it cannot decrypt. This tells the two apart. */
class WatchfulCipher extends Cipher {
  hasFailed = false;

  override open(sealed: string): ReturnType<Cipher['open']> {
    const opened = super.open(sealed);
    this.hasFailed = opened === null;
    return opened;
  }
}

/** The place where a server keeps one token: its Redis, or the file beside the embedded one. */
export class ServerLogin<Token> {
  readonly #cipher: WatchfulCipher;
  /** Reads apart from `#login`, whose vault also gives a value that it has failed to store. */
  readonly #vault: Vault<StoredLogin<Token>>;
  readonly #login: Login<Token>;
  readonly #rules: LoginRules<Token>;
  readonly #folder: string | null;

  constructor(server: Platform, accountId: string, rules: LoginRules<Token>) {
    this.#rules = rules;
    this.#folder = server.isEmbedded ? server.settings.dataDir : null;
    this.#cipher = new WatchfulCipher(server.settings.secrets, `tokens:${accountId}`);
    const place = {
      ...server,
      accountId,
      name: rules.name ?? 'login',
      backupDir: this.#folder,
      cipher: this.#cipher,
    };
    this.#vault = new Vault(place);
    this.#login = new Login(rules, {
      ...server,
      accountId,
      vault: new Vault(place),
      errands: new Errands(),
    });
  }

  /** Writes nothing, not even to encrypt the token under a newer secret. */
  async read(): Promise<StoredLogin<Token> | 'unreadable' | null> {
    const stored = await this.#vault.read();
    return stored ?? (this.#cipher.hasFailed ? 'unreadable' : null);
  }

  async holds(token: Token): Promise<boolean> {
    const stored = await this.#vault.read().catch(() => null);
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
