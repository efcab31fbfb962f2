import type { Geofence } from '@sightline/geofences';
import {
  checkRange,
  decodeCursor,
  encodeCursor,
  type OperationContext,
  type VisitReportParent,
} from '@sightline/graph';
import type { Position, QueryVisitsArgs } from '@sightline/schema';
import { select, type Selection } from '../devices/filter.ts';
import { selectedDevices } from '../devices/list.ts';
import { pageOf, pageSize } from '../paging.ts';
import { archiveOf, coverageOf, scopeOf } from '../reports/scope.ts';
import { TIME_AND_ID } from '../reports/trips.ts';
import { noSuchGeofence, viewOf } from './access.ts';

/** Leaves the devices that the geofence is for. */
function narrowed(selection: Selection, { record: { groups } }: Geofence): Selection {
  const { isInGroups, settings } = selection;
  if (!groups) return selection;
  return {
    ...selection,
    isInGroups: (id) => settings.isInAny(id, groups) && (isInGroups?.(id) ?? true),
  };
}

export async function listVisits(
  context: OperationContext,
  { geofenceId, from, to, after, ...args }: QueryVisitsArgs,
): Promise<VisitReportParent> {
  const archive = archiveOf(context);
  const first = pageSize(args.first);
  checkRange(from, to);
  const view = await viewOf(context);
  const geofence = context.platform.geofences.index.get(geofenceId);
  if (!geofence || !view(geofence.record)) throw noSuchGeofence(geofenceId);
  const owner = `visits ${geofenceId}`;
  const last = after == null ? null : decodeCursor(after, owner, TIME_AND_ID);
  const selection = narrowed(select(context, args.filter), geofence);
  const scope = await scopeOf(selection);

  const positions = new Map<string, Position>();
  for (const { id, position, unsupported } of selectedDevices(selection)) {
    if (position && !unsupported.TRACK) positions.set(id, position);
  }
  const found = await archive.visits.list(
    { scope, geofence, range: { from, to }, positions },
    last && { enteredAt: last[0], deviceId: last[1] },
    first + 1,
  );
  return {
    ...pageOf(found, first, after, ({ enteredAt, deviceId }) =>
      encodeCursor(owner, [enteredAt, deviceId]),
    ),
    readCoverage: () => archive.coverage.gaps(scope, 'fixes', { from, to }).then(coverageOf),
  };
}
