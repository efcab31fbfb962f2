import type { Archive, DeviceScope, Gap } from '@sightline/archive';
import type { DeviceRecord } from '@sightline/base';
import type { OperationContext } from '@sightline/graph';
import { noArchive } from '@sightline/platform';
import type { Coverage } from '@sightline/schema';
import { refresh, selects, type Selection } from '../devices/filter.ts';
import { selectedDevices } from '../devices/list.ts';

export function archiveOf({ platform }: OperationContext): Archive {
  if (platform.archive) return platform.archive;
  throw noArchive();
}

/** Null while the archive has no device of an earlier identity, because asking by account is quicker. */
async function devicesIfAnyHidden(selection: Selection): Promise<Set<string> | null> {
  const { accounts, archive, test } = selection;
  if (test || !archive || ![...accounts.values()].some(({ identity }) => identity.hasChanged)) {
    return null;
  }
  // If the archive is away, so is the read that follows, and some of those fall back on the journal.
  const known = await archive.accounts.deviceIds([...accounts.keys()]).catch(() => null);
  if (known?.every((id) => selects(selection, id))) return null;
  return new Set([...(known ?? []), ...selectedDevices(selection).map(({ id }) => id)]);
}

/** A selection as the archive takes it. As in `selects`, a removed device still matches by its id. */
export async function scopeOf(selection: Selection): Promise<DeviceScope> {
  await Promise.all([...selection.accounts.values()].map(({ identity }) => identity.claim()));
  await refresh(selection);
  const { accounts, ids, isInGroups, test, settings } = selection;
  const candidates =
    ids ?? (isInGroups && settings.rows.keys()) ?? (await devicesIfAnyHidden(selection));
  const named = candidates && [...candidates].filter((id) => selects(selection, id));
  const deviceIds = test ? selectedDevices(selection).map(({ id }) => id) : named;
  return { accountIds: [...accounts.keys()], deviceIds };
}

/** For a row of a scope, whose accounts' devices have been refreshed. */
export function listedDevice(
  context: OperationContext,
  deviceId: string | null,
): DeviceRecord | null {
  return deviceId === null ? null : context.listedDevice(deviceId);
}

export function coverageOf(gaps: Gap[]): Coverage {
  return { isComplete: gaps.length === 0, gaps };
}
