import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf, SECOND_MS, type Clock } from '@sightline/base';
import { fileProblem, onFile } from '@sightline/base/system-errors';
import type { MediaLinks } from '@sightline/media';
import { defineScript, sharedKey, type Bus, type Store } from '@sightline/store';

interface RevocationParts {
  links: MediaLinks;
  store: Store;
  bus: Bus;
  clock: Clock;
  dataDir: string;
  signal: AbortSignal;
}

/** The key that holds the links' generation, and the channel that announces a new one. */
const GENERATION = sharedKey('link-generation');
/** The embedded Redis forgets at a restart, which links outlive. */
const FILE_NAME = 'link-generation';
const COMPARE_EVERY_MS = SECOND_MS;

// ARGV: a generation, and the channel. It stores and announces one that is newer, and gives the newest.
const RAISE = defineScript(`
  local stored = redis.call('GET', KEYS[1]) or '0'
  if tonumber(ARGV[1]) <= tonumber(stored) then return stored end
  redis.call('SET', KEYS[1], ARGV[1])
  publish(ARGV[2], ARGV[1])
  return ARGV[1]`);

/** Keeps the generation of media links alike on all replicas. A link of an earlier one is refused. */
export class LinkRevocations {
  readonly #parts: RevocationParts;
  readonly #path: string;
  #hasGap = false;

  constructor(parts: RevocationParts) {
    const { store, bus, links, dataDir, signal } = parts;
    this.#parts = parts;
    this.#path = join(dataDir, FILE_NAME);
    bus.listen(GENERATION, {
      onMessage: (generation) => links.raiseGeneration(Number(generation)),
      onGap: () => {
        this.#hasGap = true;
        this.#compare();
      },
    });
    if (store.isEmbedded) return;
    const comparing = setInterval(() => this.#compare(), COMPARE_EVERY_MS).unref();
    signal.addEventListener('abort', () => clearInterval(comparing));
  }

  /** Await it before the first link is made or opened. */
  async load(): Promise<void> {
    const { store, bus, links } = this.#parts;
    if (store.isEmbedded) return links.raiseGeneration(await this.#readFile());
    await bus.flush(GENERATION);
    await this.#raise(links.generation);
  }

  /** Ends every link that has been made. With the embedded Redis, that holds from the next start. */
  async revokeAll(): Promise<void> {
    const { store, links, clock } = this.#parts;
    // Going by the time keeps it above a generation that Redis has lost and a replica still knows.
    const next = Math.max(clock.now(), links.generation + 1);
    if (!store.isEmbedded) return this.#raise(next);
    await onFile(this.#path, () => writeFile(this.#path, String(next), { flush: true }));
  }

  /** A replica that knows a newer generation than Redis puts it back, so a loss revives no link. */
  async #raise(generation: number): Promise<void> {
    const { store, links } = this.#parts;
    const newest = await store.script<string>(RAISE, [GENERATION], [generation, GENERATION]);
    links.raiseGeneration(Number(newest));
  }

  /** Redis evicts a key without a word, so a generation that has revoked anything is always compared. */
  #compare(): void {
    if (!this.#hasGap && this.#parts.links.generation === 0) return;
    this.#hasGap = false;
    this.load().catch(() => (this.#hasGap = true));
  }

  #readFile(): Promise<number> {
    return readFile(this.#path, 'utf8').then(Number, (error: unknown) => {
      if (['ENOENT', 'ENOTDIR'].includes(codeOf(error))) return 0;
      throw new Error(fileProblem(this.#path, error), { cause: error });
    });
  }
}
