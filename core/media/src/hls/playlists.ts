import { send } from '@sightline/base';
import type { Exchange } from '../exchange.ts';
import { FORMATS } from '../formats.ts';

interface Fetch {
  playlist: Promise<string>;
  waiting: number;
  stop: AbortController;
}

export function sendPlaylist({ response }: Exchange, playlist: string): void {
  send(response, 200, playlist, { 'content-type': FORMATS.HLS.contentType });
}

/** Serves playlists. Equal fetches are made once, for as long as somebody waits. */
export class Playlists {
  readonly #fetches = new Map<string, Fetch>();

  async serve(
    exchange: Exchange,
    name: string,
    load: (signal: AbortSignal) => Promise<string>,
  ): Promise<void> {
    const { link, signal } = exchange;
    const key = `${link.streamKey} ${name}`;
    let fetch = this.#fetches.get(key);
    if (!fetch || fetch.stop.signal.aborted) {
      const stop = new AbortController();
      fetch = { playlist: load(stop.signal), waiting: 0, stop };
      this.#fetches.set(key, fetch);
    }

    const joined = fetch;
    const leave = (): void => {
      if (--joined.waiting === 0) joined.stop.abort();
    };
    joined.waiting++;
    signal.addEventListener('abort', leave);
    try {
      sendPlaylist(exchange, await joined.playlist);
    } finally {
      signal.removeEventListener('abort', leave);
      if (this.#fetches.get(key) === joined) this.#fetches.delete(key);
    }
  }
}
