import { isLate, type Fix } from './world/fix.ts';
import type { Vehicle } from './world/fleet.ts';
import { guid } from './world/ids.ts';
import type { World } from './world/world.ts';
import type { Zone } from './world/zone.ts';

export type Shape = Record<string, unknown>;

function degrees(value: number): number {
  return Number(value.toFixed(7));
}

export function locationShape(fix: Fix, zone: Zone): Record<string, string> {
  return {
    mode: String(fix.mode),
    dtu: zone.format(fix.atMs),
    direct: String(Math.round(fix.headingDegrees)),
    satellites: String(fix.satellites),
    speed: String(fix.speedKph),
    altitude: String(fix.altitudeMeters),
    precision: String(fix.precisionMeters),
    longitude: String(degrees(fix.longitude)),
    latitude: String(degrees(fix.latitude)),
  };
}

export function metersToday({ fleet, zone }: World, vehicle: Vehicle, atMs: number): number {
  const drive = fleet.driveOf(vehicle);
  const atMidnight = drive.stateAt(zone.midnightBefore(atMs));
  return Math.max(0, drive.stateAt(atMs).odometerMeters - atMidnight.odometerMeters);
}

export function mileageShape(world: World, vehicle: Vehicle, fix: Fix, unitMeters: number): Shape {
  return {
    todayDay: String(Math.round(metersToday(world, vehicle, fix.atMs) / unitMeters)),
    total: String(Math.round(fix.odometerMeters / unitMeters)),
  };
}

/** The payload of an 80003. Assumed: `stateJson` and `lastStatusJson` hold the same. */
export function stateShape(world: World, vehicle: Vehicle, fix: Fix, zone: Zone): Shape {
  const modules = Object.entries(fix.modules).map(
    ([name, state]) => [name, String(state)] as const,
  );
  return {
    deviceID: vehicle.id,
    location: locationShape(fix, zone),
    module: { ...Object.fromEntries(modules), record: `0x${fix.recordingBits.toString(16)}` },
    basic: { key: fix.ignition ? '1' : '0' },
    storage: fix.disks.map((disk, index) => ({
      index: String(index),
      status: String(disk.status),
      total: String(disk.totalMegabytes),
      free: String(disk.freeMegabytes),
    })),
    mileage: mileageShape(world, vehicle, fix, 1),
  };
}

/** The fields that HTTP rows share. Unlike in a push, the coordinates are numbers. */
export function positionFields(fix: Fix, zone: Zone): Shape {
  return {
    ...locationShape(fix, zone),
    longitude: degrees(fix.longitude),
    latitude: degrees(fix.latitude),
    altitude: fix.altitudeMeters,
  };
}

/** A row of `getDeviceStatus` or `getApiTrackList`. */
export function statusRow(world: World, vehicle: Vehicle, fix: Fix): Shape {
  const { dtu, ...position } = positionFields(fix, world.zone);
  return {
    guid: guid(world.seed, 'fix', vehicle.id, fix.atMs),
    deviceguid: vehicle.id,
    deviceName: vehicle.name,
    ...position,
    createtime: dtu,
    urgency: '0',
    stateJson: JSON.stringify(stateShape(world, vehicle, fix, world.zone)),
    overSpeed: '0',
    accState: fix.ignition ? '1' : '0',
    lowSpeed: '0',
    recordState: String(fix.recordingBits),
    ioState: String(fix.inputBits),
    oilVolume: fix.fuelLitres,
    videoMaskState: String(fix.videoMaskedBits),
    videoLostState: String(fix.videoLostBits),
    tempeAndHumidity: fix.temperatures.map(String),
    isLater: isLate(fix) ? 1 : 0,
    reportTime: world.zone.format(fix.reportedAtMs),
  };
}

/** `alarmGps`: longitude first, and zeros for want of a fix. */
export function alarmGps(fix: Fix): string {
  return fix.mode === 0 ? '0,0' : `${degrees(fix.longitude)},${degrees(fix.latitude)}`;
}
