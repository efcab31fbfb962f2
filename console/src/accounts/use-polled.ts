import { useMemo } from 'react';
import { catchError, defer, exhaustMap, filter, map, of, scan, timer, type Observable } from 'rxjs';
import { useReading } from '../api/use-reading.ts';

interface Polled<Value> {
  /** The last answer, also after a failure. */
  value?: Value;
  error?: unknown;
}

/** Only for fields that never call a vendor. It rests while the page is hidden. */
export function usePolled<Value>(read: () => Observable<Value>, everyMs: number): Polled<Value> {
  const source = useMemo(
    () =>
      timer(0, everyMs).pipe(
        filter((round) => round === 0 || !document.hidden),
        exhaustMap(() =>
          defer(read).pipe(
            map((value): Polled<Value> => ({ value, error: undefined })),
            catchError((error: unknown) => of({ error })),
          ),
        ),
        scan((last: Polled<Value>, next) => ({ ...last, ...next }), {}),
      ),
    [read, everyMs],
  );
  return useReading(source).value ?? {};
}
