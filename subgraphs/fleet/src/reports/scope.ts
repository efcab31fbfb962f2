import type { Archive, DeviceScope, Gap } from '@sightline/archive';
import { SightlineError, splitId, type DeviceRecord } from '@sightline/base';
import type { OperationContext } from '@sightline/graph';
import type { Coverage } from '@sightline/schema';
import { refresh, type Selection } from '../devices/filter.ts';
import { selectedDevices } from '../devices/list.ts';

export function archiveOf({ platform }: OperationContext): Archive {
  if (platform.archive) return platform.archive;
  throw new SightlineError(
    'UNSUPPORTED',
    'This server has no archive. Set `archive.database` to a PostgreSQL URL, or to `embedded` for a single process.',
  );
}

/** A selection as the archive takes it. As in `selects`, a removed device still matches by its id. */
export async function scopeOf(selection: Selection): Promise<DeviceScope> {
  await refresh(selection);
  const { accounts, ids, test } = selection;
  const named = ids && [...ids].filter((id) => accounts.has(splitId(id).accountId));
  const deviceIds = test ? selectedDevices(selection).map(({ id }) => id) : named;
  return { accountIds: [...accounts.keys()], deviceIds };
}

/** For a row of a scope, whose accounts' devices have been refreshed. */
export function listedDevice(
  context: OperationContext,
  deviceId: string | null,
): DeviceRecord | null {
  const { accountId, rest } = splitId(deviceId ?? '');
  return context.findAccount(accountId)?.devices.get(rest) ?? null;
}

export function coverageOf(gaps: Gap[]): Coverage {
  return { isComplete: gaps.length === 0, gaps };
}
