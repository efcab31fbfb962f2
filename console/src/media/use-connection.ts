import { useId, useLayoutEffect } from 'react';
import { BehaviorSubject } from 'rxjs';
import { useSnapshot } from '../api/use-value.ts';

const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
/** A browser opens six HTTP/1.1 connections to a host, and queries need some too. */
const MOST_HELD = /^h[23]/.test(navigation?.nextHopProtocol ?? '') ? Infinity : 4;

/** The players that have a connection or wait for one, in order of asking. */
const queue = new BehaviorSubject<string[]>([]);

/** Whether a stream that keeps a connection for as long as it plays may open. Undefined until that is known. */
export function useConnection(isNeeded: boolean): boolean | undefined {
  const id = useId();
  useLayoutEffect(() => {
    if (!isNeeded) return undefined;
    queue.next([...queue.value, id]);
    return () => queue.next(queue.value.filter((other) => other !== id));
  }, [id, isNeeded]);
  const place = useSnapshot(queue, () => queue.value.indexOf(id));
  if (!isNeeded) return true;
  return place < 0 ? undefined : place < MOST_HELD;
}
