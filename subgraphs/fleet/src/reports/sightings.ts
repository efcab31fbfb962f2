import { distance, pointOf } from '@sightline/archive';
import { badInput, type DeviceRecord } from '@sightline/base';
import {
  checkRange,
  type OperationContext,
  type SightingParent,
  type SightingReportParent,
} from '@sightline/graph';
import type { CircleInput, QuerySightingsArgs } from '@sightline/schema';
import { select } from '../devices/filter.ts';
import { selectedDevices } from '../devices/list.ts';
import { pageSize } from '../paging.ts';
import { archiveOf, coverageOf, listedDevice, scopeOf } from './scope.ts';

const LARGEST_RADIUS_METERS = 50_000;

export function checkCircle(
  { latitude, longitude, radiusMeters }: CircleInput,
  largestMeters: number,
): void {
  if (Math.abs(latitude) > 90) throw badInput('`latitude` must be from -90 to 90.');
  if (Math.abs(longitude) > 180) throw badInput('`longitude` must be from -180 to 180.');
  if (radiusMeters <= 0 || radiusMeters > largestMeters) {
    throw badInput(
      `\`radiusMeters\` must be more than 0 and at most ${largestMeters}, and is ${radiusMeters}.`,
    );
  }
}

function isFixed({ place, unsupported }: DeviceRecord): boolean {
  return place !== null || unsupported.TRACK !== undefined;
}

function nearestFirst(a: SightingParent, b: SightingParent): number {
  return (
    a.distanceMeters - b.distanceMeters || a.from - b.from || (a.device.id < b.device.id ? -1 : 1)
  );
}

export async function findSightings(
  context: OperationContext,
  { area, from, to, ...args }: QuerySightingsArgs,
): Promise<SightingReportParent> {
  const archive = archiveOf(context);
  const first = pageSize(args.first);
  checkCircle(area, LARGEST_RADIUS_METERS);
  checkRange(from, to);
  const selection = select(context, args.filter);
  const scope = await scopeOf(selection);

  const found: SightingParent[] = [];
  for (const { deviceId, ...pass } of await archive.sightings.find(scope, area, { from, to })) {
    const device = listedDevice(context, deviceId);
    if (device && !isFixed(device)) found.push({ ...pass, device });
  }
  // A fixed device is taken to have been at its place always.
  for (const device of selectedDevices(selection)) {
    if (!isFixed(device) || !device.location) continue;
    const distanceMeters = distance(pointOf(device.location), pointOf(area));
    if (distanceMeters <= area.radiusMeters) {
      found.push({ device, from, to, closestAt: from, distanceMeters });
    }
  }
  for (const sighting of found) {
    sighting.distanceMeters = Math.round(sighting.distanceMeters * 10) / 10;
  }
  return {
    nodes: found.sort(nearestFirst).slice(0, first),
    totalCount: found.length,
    readCoverage: () => archive.coverage.gaps(scope, 'fixes', { from, to }).then(coverageOf),
  };
}
