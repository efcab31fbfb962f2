// The `message` of each of the eight hooks.
import { detailUrls, healthItems, TASK_UPDATE_STATES } from '../assumed/message-parts.ts';
import type { Device, Fix } from '../state/device.ts';
import type { Asset, CameraEvent } from '../state/events.ts';
import type { Task, TaskReport } from '../state/tasks.ts';
import type { Trip } from '../state/trips.ts';
import { gps, unixSeconds, type Shape } from './values.ts';
import { CAMERA_CODES, type Connectivity } from './vocabulary.ts';

function sender(device: Device): Shape {
  return { device_sn: device.serialNumber, device_cid: device.cid };
}

function captures(event: CameraEvent, fileType: Asset['fileType']): Shape {
  const assets = event.assets.filter((asset) => asset.fileType === fileType);
  return { count: assets.length, capture_mode: assets.map((asset) => asset.captureMode) };
}

export function eventTriggered(event: CameraEvent, origin: string): Shape {
  return {
    ...sender(event.device),
    gps: gps(event.fix),
    timestamp: unixSeconds(event.fix.atMs),
    event_type: event.type,
    event_name: event.name,
    ticket: event.ticket,
    severity_level: event.severity,
    task_id: event.taskId ?? null,
    detail: detailUrls.event(origin, event.ticket),
    snapshots: captures(event, 'SNAPSHOT'),
    video: captures(event, 'VIDEO'),
    nfc: { id: event.nfcId ?? null },
  };
}

/** For both trip hooks: in TRIP_FINISHED too, `timestamp` is when the trip started. */
export function tripChanged(trip: Trip, origin: string): Shape {
  return {
    ...sender(trip.device),
    gps: gps(trip.device.fixAt(trip.endMs ?? trip.startMs)),
    timestamp: unixSeconds(trip.startMs),
    detail: detailUrls.trip(origin, trip.id),
  };
}

function speedData({ speedKph, speedLimitKph }: Fix): Shape | null {
  if (speedLimitKph === undefined) return null;
  const speed = Math.round(speedKph);
  return {
    speed_limit: speedLimitKph,
    over_speed: Math.max(0, speed - speedLimitKph),
    speed,
    is_over_speed: speed > speedLimitKph,
  };
}

export function gpsUpdate(device: Device, fix: Fix): Shape {
  return {
    ...sender(device),
    gps: { ...gps(fix), satellites_in_use: 8, satellites_visible: 12 },
    timestamp: unixSeconds(fix.atMs),
    speed_data: speedData(fix),
  };
}

export function assetUploaded(event: CameraEvent, asset: Asset, origin: string): Shape {
  return {
    ...sender(event.device),
    timestamp: unixSeconds(event.fix.atMs),
    event_type: event.type,
    event_name: event.name,
    ticket: event.ticket,
    task_id: event.taskId ?? null,
    event_detail: detailUrls.event(origin, event.ticket),
    file_type: asset.fileType,
    capture_mode: asset.captureMode,
    file_detail: detailUrls.file(origin, event.ticket),
    latest_upload_speed: 512_000,
  };
}

export function taskUpdate(task: Task, report: TaskReport): Shape {
  return {
    ...sender(task.device),
    task_id: task.id,
    state: TASK_UPDATE_STATES[report.state],
    code: report.code,
    report_at: unixSeconds(report.atMs),
    desc: CAMERA_CODES[report.code] ?? '',
  };
}

export function statusUpdate(
  device: Device,
  change: { previous: Connectivity; by: string; atMs: number },
): Shape {
  return {
    ...sender(device),
    previous_status: change.previous,
    new_status: device.connectivity,
    changed_at: unixSeconds(change.atMs),
    changed_by: change.by,
    health: healthItems(device),
  };
}

export function deviceProvisioned(
  device: Device,
  move: { action: 'assign' | 'recall'; from: string; to: string; by: string; atMs: number },
): Shape {
  return {
    ...sender(device),
    device_meta_data: null,
    from: move.from,
    to: move.to,
    action: move.action,
    action_at: unixSeconds(move.atMs),
    action_by: move.by,
  };
}
