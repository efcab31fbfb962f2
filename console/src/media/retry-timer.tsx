import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { fire } from '../api/fire.ts';

/** Time to read a failure's cause before a retry takes it off the screen. */
export const READING_MS = 10_000;

/** Retries once, unless it leaves the page first. */
export function RetryTimer({
  afterMs,
  onRetry,
}: {
  afterMs: number;
  onRetry: () => unknown;
}): ReactNode {
  const retry = useEffectEvent(() => fire(onRetry()));
  useEffect(() => {
    const timer = setTimeout(() => retry(), afterMs);
    return () => clearTimeout(timer);
  }, [afterMs]);
  return null;
}
