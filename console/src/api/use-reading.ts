import { useEffect, useState } from 'react';
import type { Observable } from 'rxjs';

export interface Reading<Value> {
  /** Undefined until the first value has come. */
  value?: Value;
  error?: unknown;
  retry: () => void;
}

/** The newest value of a source that takes several requests. A new source starts afresh, so memoize it. */
export function useReading<Value>(source: Observable<Value>): Reading<Value> {
  const [attempt, setAttempt] = useState(0);
  const [last, setLast] = useState<{ source: unknown; value?: Value; error?: unknown }>();
  useEffect(() => {
    const subscription = source.subscribe({
      next: (value) => setLast({ source, value }),
      error: (error: unknown) => setLast({ source, error }),
    });
    return () => subscription.unsubscribe();
  }, [source, attempt]);

  function retry(): void {
    setLast(undefined);
    setAttempt(attempt + 1);
  }
  return last?.source === source ? { value: last.value, error: last.error, retry } : { retry };
}
