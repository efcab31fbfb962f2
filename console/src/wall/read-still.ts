import { mergeMap, Observable, Subject } from 'rxjs';
import { parseTime, SECOND_MS } from '../format/time.ts';
import { refusalIn } from '../media/explain.ts';

export interface Still {
  image: ImageBitmap;
  takenAtMs?: number;
  /** The last renewal failed, so this is an older picture. */
  isStale: boolean;
}

/** A first picture may take 25 seconds, and a browser has six connections for these and all its queries. */
const AT_ONCE = 3;
const TIMEOUT_MS = 40 * SECOND_MS;

const waiting = new Subject<() => Promise<void>>();
waiting.pipe(mergeMap((job) => job(), AT_ONCE)).subscribe();

/** An `img` would show the picture too, but hide when it was taken and why it failed. */
async function fetchStill(url: string, signal: AbortSignal): Promise<Still> {
  const response = await fetch(url, {
    signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]),
  });
  if (!response.ok) throw new Error(await refusalIn(response));
  return {
    image: await createImageBitmap(await response.blob()),
    takenAtMs: parseTime(response.headers.get('last-modified')),
    isStale: response.headers.has('sightline-problem'),
  };
}

/** Reads one picture when its turn comes. Unsubscribing gives the turn up. */
export function readStill(url: string): Observable<Still> {
  return new Observable((subscriber) => {
    const leaving = new AbortController();
    waiting.next(async () => {
      try {
        subscriber.next(await fetchStill(url, leaving.signal));
        subscriber.complete();
      } catch (error) {
        subscriber.error(error);
      }
    });
    return () => leaving.abort();
  });
}
