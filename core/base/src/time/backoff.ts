/** The pause after this many failures in a row: doubling, with jitter so that replicas drift apart. */
export function backoffMs(failures: number, firstMs: number, longestMs: number): number {
  const pauseMs = Math.min(longestMs, firstMs * 2 ** (failures - 1));
  return Math.round(pauseMs * (0.8 + 0.2 * Math.random()));
}
