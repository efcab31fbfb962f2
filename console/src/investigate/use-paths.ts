import { skipToken, useQuery } from '@apollo/client/react';
import { useMemo } from 'react';
import { PathsDocument } from '../generated/operations.ts';
import type { Camera } from './cameras.ts';
import type { PathPoint } from './path.ts';

/** A track that the archive lacks costs a vendor call, and more paths could not be told apart. */
export const MOST_PATHS = 12;

interface Paths {
  byId: ReadonlyMap<string, PathPoint[]>;
  error: unknown;
}

/** The paths of the vehicles that play, and of the first others. */
export function usePaths(
  cameras: Camera[],
  playing: Camera[],
  range: { from: string; to: string },
): Paths {
  const vehicles = [...new Set([...playing, ...cameras])].filter(({ isFixed }) => !isFixed);
  const ids = vehicles
    .slice(0, MOST_PATHS)
    .map(({ id }) => id)
    .sort();
  // With `all`, one vendor that fails leaves the others' paths.
  const { data, previousData, error } = useQuery(
    PathsDocument,
    ids.length > 0
      ? { variables: { ids, ...range }, fetchPolicy: 'no-cache', errorPolicy: 'all' }
      : skipToken,
  );
  // The paths that are drawn stay while one is added.
  const answer = data ?? previousData;
  const byId = useMemo(() => {
    const paths = (answer?.devices.nodes ?? []).map(({ id, track }) => {
      const points = track?.nodes.map((fix) => ({ ...fix, atMs: Date.parse(fix.recordedAt) }));
      return [id, points ?? []] as const;
    });
    return new Map(paths);
  }, [answer]);
  return { byId, error };
}
