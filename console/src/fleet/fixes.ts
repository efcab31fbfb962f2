import { useMemo } from 'react';
import { auditTime, map, share, type Observable } from 'rxjs';
import { retryWithBackOff, listen } from '../api/live.ts';
import { useSnapshot } from '../api/use-value.ts';
import { PositionsDocument, type FixFragment } from '../generated/operations.ts';
import { useDevice } from './directory.ts';

export type Fix = FixFragment;

/** Positions change too fast for Apollo's cache or for React's state, so they are kept here. */
export interface Fixes {
  /** By device id: the last few fixes, newest first. */
  trails: ReadonlyMap<string, readonly Fix[]>;
  /** Fires after fixes have come, a few times a second at most. The feed runs while it is observed. */
  changed: Observable<void>;
}

const TRAIL_LENGTH = 40;
const BATCH_MS = 400;

function followFixes(deviceId?: string): Fixes {
  const trails = new Map<string, Fix[]>();
  const filter = deviceId ? { ids: [deviceId] } : undefined;
  const changed = listen(PositionsDocument, { filter }).pipe(
    retryWithBackOff(),
    map(({ positions: { device, position } }) => {
      const trail = trails.get(device.id) ?? [];
      trail.unshift(position);
      if (trail.length > TRAIL_LENGTH) trail.pop();
      trails.set(device.id, trail);
    }),
    auditTime(BATCH_MS),
    share(),
  );
  return { trails, changed };
}

/** The fixes of one device, or of all. */
export function useFixes(deviceId?: string): Fixes {
  return useMemo(() => followFixes(deviceId), [deviceId]);
}

/** For a small component that shows one device's newest fix. Until the feed has one, it is the directory's. */
export function useFix({ trails, changed }: Fixes, deviceId: string): Fix | undefined {
  const heard = useSnapshot(changed, () => trails.get(deviceId)?.[0]);
  const listed = useDevice(deviceId)?.position;
  return heard ?? listed ?? undefined;
}
