import { LRUCache } from 'lru-cache';

const HIDDEN = '[hidden]';
const SECRET_KEY = /(token|password|passwd|pwd|secret|api_?key|api_?hash)$/i;

// Hiding a shorter text would garble messages; hiding a short password in data would garble the data.
const SHORTEST_IN_MESSAGES = 4;
const SHORTEST_IN_DATA = 12;

function spellings(secret: string): string[] {
  return [secret, encodeURIComponent(secret.toWellFormed()), JSON.stringify(secret).slice(1, -1)];
}

function patternFor(secrets: string[], shortest: number): RegExp {
  const escaped = [
    ...new Set(secrets.filter(({ length }) => length >= shortest).flatMap(spellings)),
  ]
    .sort((a, b) => b.length - a.length)
    .map((text) => text.replaceAll(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(escaped.join('|') || '(?!)', 'g');
}

/** The last line of defence: knows every credential in use, and takes it out of text and data. */
export class Secrets {
  readonly #configured = new Set<string>();
  readonly #issued = new LRUCache<string, true>({ max: 2000 });
  #patterns: { messages: RegExp; data: RegExp } | undefined;

  addConfigured(secret: string): void {
    this.#configured.add(secret);
    this.#patterns = undefined;
  }

  /** For a token. One that has long been out of use is forgotten. */
  addIssued(secret: string): void {
    if (this.#issued.get(secret)) return;
    this.#issued.set(secret, true);
    this.#patterns = undefined;
  }

  redact(text: string): string {
    return text.replaceAll(this.#compiled().messages, HIDDEN);
  }

  /** A copy of a JSON value without keys that name a secret, and without secrets in its strings. */
  scrub(value: unknown): unknown {
    if (typeof value === 'string') {
      return value.length < SHORTEST_IN_DATA
        ? value
        : value.replaceAll(this.#compiled().data, HIDDEN);
    }
    if (Array.isArray(value)) return value.map((item) => this.scrub(item));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(
      Object.entries(value)
        .filter(([key]) => !SECRET_KEY.test(key))
        .map(([key, item]) => [key, this.scrub(item)]),
    );
  }

  #compiled(): { messages: RegExp; data: RegExp } {
    if (!this.#patterns) {
      const all = [...this.#configured, ...this.#issued.keys()];
      this.#patterns = {
        messages: patternFor(all, SHORTEST_IN_MESSAGES),
        data: patternFor(all, SHORTEST_IN_DATA),
      };
    }
    return this.#patterns;
  }
}
