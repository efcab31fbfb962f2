import { quoted, SightlineError } from '@sightline/base';
import type { GeofenceRecord } from '@sightline/geofences';
import type { OperationContext } from '@sightline/graph';
import { archiveOf } from '../reports/scope.ts';

/** Gives a geofence as the caller may see it, or null if it may not. */
export type GeofenceView = (record: GeofenceRecord | undefined) => GeofenceRecord | null;

/** Throws without an archive. Afterwards the process has every change to geofences and groups. */
export async function viewOf(context: OperationContext): Promise<GeofenceView> {
  archiveOf(context);
  const { caller, platform } = context;
  await Promise.all([platform.geofences.current(), platform.deviceSettings.current()]);

  let own = caller.groups && new Set(caller.groups);
  if (caller.accountIds) {
    const inAccounts = [...platform.deviceSettings.members]
      .filter(([name]) => own?.has(name) ?? true)
      .filter(([, ids]) => [...ids].some((id) => context.maySeeDevice(id)));
    own = new Set(inAccounts.map(([name]) => name));
  }
  return (record) => {
    if (!own || !record?.groups) return record ?? null;
    const groups = record.groups.filter((name) => own.has(name));
    return groups.length > 0 ? { ...record, groups } : null;
  };
}

export function noSuchGeofence(id: string): SightlineError {
  const message = `There is no geofence ${quoted(id)}. \`geofences\` lists the ids.`;
  return new SightlineError('NOT_FOUND', message);
}

/** A geofence causes events for its devices, so only a caller that sees them all may change it. */
export function checkMayChange({ caller }: OperationContext, groups: string[] | null): void {
  if (caller.accountIds) {
    throw new SightlineError(
      'FORBIDDEN',
      'A geofence spans accounts, so a caller that is limited to accounts cannot change one.',
    );
  }
  const own = caller.groups;
  if (own && !groups?.every((name) => own.includes(name))) {
    throw new SightlineError(
      'FORBIDDEN',
      'A caller that is limited to groups can change only a geofence whose `groups` are all its own.',
    );
  }
}
