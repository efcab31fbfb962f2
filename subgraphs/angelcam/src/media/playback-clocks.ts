import { hasCode, SECOND_MS, sleep, withScope } from '@sightline/base';
import type { AngelcamPlaybackPosition } from '@sightline/schema';
import { SubscriptionQueue } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import { positionOf, type Playback } from './playbacks.ts';

type Watcher = SubscriptionQueue<AngelcamPlaybackPosition>;

interface Watch {
  watchers: Set<Watcher>;
  stop: AbortController;
}

const TICK_MS = 2 * SECOND_MS;
const MOST_FAILURES_IN_A_ROW = 5;

/** Polls each watched playback once for all of its subscribers on this replica. */
export class PlaybackClocks {
  readonly #client: AngelcamClient;
  readonly #watches = new Map<string, Watch>();

  constructor(client: AngelcamClient) {
    this.#client = client;
  }

  /** `checkAccess` runs before positions are sent, and its failure ends the subscription. */
  async subscribe(
    playback: Playback,
    checkAccess: () => Promise<unknown> | undefined,
  ): Promise<Watcher> {
    const first = await positionOf(this.#client, playback);
    const { watchers, stop } = this.#watches.get(playback.id) ?? this.#start(playback);
    const watcher: Watcher = new SubscriptionQueue({
      limit: 1,
      prepare: checkAccess,
      // With a key, a slow client loses positions and not its subscription.
      keyOf: () => playback.id,
      onClose: () => {
        watchers.delete(watcher);
        if (watchers.size > 0) return;
        this.#watches.delete(playback.id);
        stop.abort();
      },
    });
    watchers.add(watcher);
    watcher.push(first);
    return watcher;
  }

  #start(playback: Playback): Watch {
    const watch: Watch = { watchers: new Set(), stop: new AbortController() };
    this.#watches.set(playback.id, watch);
    // Not under the first subscriber's operation, whose deadline would end it.
    withScope({ priority: 'background' }, () => this.#poll(playback, watch)).catch(
      (error: unknown) => {
        for (const watcher of watch.watchers) watcher.end(error);
      },
    );
    return watch;
  }

  async #poll(playback: Playback, { watchers, stop }: Watch): Promise<void> {
    let failures = 0;
    for (;;) {
      await sleep(this.#client.services.clock, TICK_MS, stop.signal);
      try {
        const position = await positionOf(this.#client, playback);
        failures = 0;
        for (const watcher of watchers) watcher.push(position);
      } catch (error) {
        if (hasCode(error, 'NOT_FOUND') || ++failures >= MOST_FAILURES_IN_A_ROW) throw error;
      }
    }
  }

  close(): void {
    for (const { watchers } of this.#watches.values()) {
      for (const watcher of watchers) watcher.end();
    }
  }
}
