import { randomUUID } from 'node:crypto';
import {
  badInput,
  groupNameProblem,
  labelProblem,
  normalizeGroups,
  normalizeLabel,
  quoted,
} from '@sightline/base';
import { cornerCount, parseGeometry, type GeofenceRecord } from '@sightline/geofences';
import type { OperationContext } from '@sightline/graph';
import type { GeofenceInput } from '@sightline/schema';
import { checkCircle } from '../reports/sightings.ts';
import { checkMayChange, noSuchGeofence, viewOf, type GeofenceView } from './access.ts';

type Rows = ReadonlyMap<string, GeofenceRecord>;

const MOST_GEOFENCES = 20_000;
/** Of all geofences together. Every process holds them in memory. */
const MOST_CORNERS = 1_000_000;
const LONGEST_NAME = 200;
const MOST_GROUPS = 100;
const LARGEST_RADIUS_METERS = 1_000_000;
const LONGEST_DWELL_SECONDS = 7 * 24 * 3600;

function checkName(given: string): string {
  const name = normalizeLabel(given);
  const problem = labelProblem(name, LONGEST_NAME);
  if (problem) throw badInput(`\`name\` ${problem}.`);
  return name;
}

function checkGroups(given: readonly string[]): string[] {
  const groups = normalizeGroups(given);
  if (groups.length === 0 || groups.length > MOST_GROUPS) {
    throw badInput(
      `\`groups\` must have from 1 to ${MOST_GROUPS} names, and has ${groups.length}. For all devices, leave it out.`,
    );
  }
  for (const name of groups) {
    const problem = groupNameProblem(name);
    if (problem) throw badInput(`The group ${quoted(name, 40)} ${problem}.`);
  }
  return groups;
}

function checkDwell(seconds: number): number {
  if (seconds >= 0 && seconds <= LONGEST_DWELL_SECONDS) return seconds;
  throw badInput(
    `\`minDwellSeconds\` must be from 0 to ${LONGEST_DWELL_SECONDS}, and is ${seconds}.`,
  );
}

function checkShape({
  circle,
  geometry,
}: GeofenceInput): Pick<GeofenceRecord, 'geometry' | 'radiusMeters'> {
  if ((circle == null) === (geometry == null)) {
    throw badInput('Give exactly one of `circle` and `geometry`.');
  }
  if (!circle) return { geometry: parseGeometry(geometry), radiusMeters: null };
  checkCircle(circle, LARGEST_RADIUS_METERS);
  const { latitude, longitude, radiusMeters } = circle;
  return { geometry: { type: 'Point', coordinates: [longitude, latitude] }, radiusMeters };
}

function checkRoom(rows: Rows, record: GeofenceRecord): void {
  if (!rows.has(record.id) && rows.size >= MOST_GEOFENCES) {
    throw badInput(`There may be at most ${MOST_GEOFENCES} geofences. Delete some first.`);
  }
  let corners = cornerCount(record.geometry);
  if (corners === 0) return;
  for (const { id, geometry } of rows.values()) {
    if (id !== record.id) corners += cornerCount(geometry);
  }
  if (corners > MOST_CORNERS) {
    throw badInput(
      `All geofences together may have at most ${MOST_CORNERS} corners, and this makes ${corners}.`,
    );
  }
}

/** Throws unless the geofence exists and the caller may change it. */
function checkStored(context: OperationContext, view: GeofenceView, rows: Rows, id: string): void {
  const stored = rows.get(id);
  if (!stored || !view(stored)) throw noSuchGeofence(id);
  checkMayChange(context, stored.groups);
}

export async function saveGeofence(
  context: OperationContext,
  input: GeofenceInput,
): Promise<GeofenceRecord> {
  const { geofences, clock } = context.platform;
  const view = await viewOf(context);
  const groups = input.groups ? checkGroups(input.groups) : null;
  checkMayChange(context, groups);
  const record = {
    id: input.id ?? `geofence.${randomUUID()}`,
    name: checkName(input.name),
    ...checkShape(input),
    groups,
    minDwellSeconds: checkDwell(input.minDwellSeconds ?? 0),
    savedAt: clock.now(),
  };
  await geofences.change((rows) => {
    if (input.id != null) checkStored(context, view, rows, input.id);
    checkRoom(rows, record);
    return new Map([[record.id, record]]);
  });
  return record;
}

export async function deleteGeofence(context: OperationContext, id: string): Promise<string> {
  const view = await viewOf(context);
  await context.platform.geofences.change((rows) => {
    checkStored(context, view, rows, id);
    return new Map([[id, null]]);
  });
  return id;
}
