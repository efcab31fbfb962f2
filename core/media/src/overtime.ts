import { digest, MINUTE_MS, SECOND_MS, type Clock, type Instant } from '@sightline/base';
import { LRUCache } from 'lru-cache';
import type { OpenedLink } from './links.ts';
import type { MediaStore } from './media-store.ts';

const STILL_PLAYING_MS = 2 * MINUTE_MS;
const SHARED_EVERY_MS = 10 * SECOND_MS;

/** Knows which links are being played, on any replica. Those outlive their expiry. */
export class Overtime {
  readonly #store: MediaStore;
  readonly #clock: Clock;
  readonly #sharedAt = new LRUCache<string, Instant>({ max: 20_000 });

  constructor(store: MediaStore, clock: Clock) {
    this.#store = store;
    this.#clock = clock;
  }

  async notePlaying(link: OpenedLink): Promise<void> {
    const now = this.#clock.now();
    const isNearExpiry = now >= link.expiresAt - STILL_PLAYING_MS;
    if (!isNearExpiry || now - (this.#sharedAt.get(link.sealed) ?? -Infinity) < SHARED_EVERY_MS) {
      return;
    }
    this.#sharedAt.set(link.sealed, now);
    await this.#store.write(link, nameOf(link), now, STILL_PLAYING_MS + SHARED_EVERY_MS);
  }

  async isPlaying(link: OpenedLink): Promise<boolean> {
    const playedAt = await this.#store.read<Instant>(link, nameOf(link));
    return this.#clock.now() - (playedAt ?? -Infinity) <= STILL_PLAYING_MS + SHARED_EVERY_MS;
  }
}

function nameOf({ sealed }: OpenedLink): string {
  return `played:${digest(sealed)}`;
}
