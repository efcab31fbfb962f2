// Assumed: every field name in this file, but for `is_online`, `connectivity_state`,
// `last_connected_timestamp`, `last_heartbeat_timestamp`, `last_ack_message` and `process_history`.
// Each is an envelope's `data` or a row in it, and a list has `total` beside it. Times are Unix seconds.
import { eventRow, fleetRow, taskReport } from '../documented/replies.ts';
import { gps, unixSeconds, type Shape } from '../documented/values.ts';
import { TASK_STATES, type Hook } from '../documented/vocabulary.ts';
import type { MediaStore } from '../media-store.ts';
import type { Device } from '../state/device.ts';
import type { Asset, CameraEvent } from '../state/events.ts';
import type { Fleet } from '../state/fleet.ts';
import type { Task } from '../state/tasks.ts';
import type { Trip } from '../state/trips.ts';
import { healthItems } from './message-parts.ts';

/** Both logins and the switch. The token is a JWT, and only its `exp` tells when it ends. */
export function loginData(token: string | undefined, fleets?: Fleet[]): Shape {
  return { access_token: token, fleets: fleets?.map(fleetRow) };
}

/** GET /V2/devices, /V2/fleet/device/list and /portal/V1/get-device-detail. */
export function deviceRow(device: Device): Shape {
  const { lastFix, connectivity } = device;
  return {
    device_id: device.id,
    cid: device.cid,
    serial_number: device.serialNumber,
    name: device.name,
    model: device.model,
    imei1: String(350_000_000_000_000 + device.number),
    imei2: null,
    app_version: '11.2.24.56',
    firmware_version: 'R43.1.0',
    fleet_id: device.fleet.id,
    fleet_name: device.fleet.name,
    vehicle_id: device.vehicleId,
    driver_id: device.driver.id,
    cameras: device.cameras,
    is_online: connectivity === 'online',
    connectivity_state: connectivity,
    last_connected_timestamp: unixSeconds(device.lastConnectedMs),
    last_heartbeat_timestamp: unixSeconds(device.lastHeartbeatMs),
    last_gps: { ...gps(lastFix), timestamp: unixSeconds(lastFix.atMs) },
  };
}

/** GET /V2/driver/GetAllDrivers and /V2/trips/TripRecognizeInfo/{trip_id}. */
export function driverRow({ driver, number }: Device): Shape {
  return {
    driver_id: driver.id,
    driver_name: driver.name,
    employee_id: `E${1000 + number}`,
    email: `driver${number}@example.com`,
    phone: null,
    rfid: (0xee_56_00 + number).toString(16),
    avatar: null,
  };
}

/** All four health reports. */
export function healthRow(device: Device): Shape {
  return {
    cid: device.cid,
    device_id: device.id,
    name: device.name,
    model: device.model,
    attention: Object.values(device.health).includes('unhealthy'),
    reported_at: unixSeconds(device.lastHeartbeatMs),
    report: healthItems(device),
  };
}

/** POST /V2/event/GetVideoDetail. Files show once they are uploaded, and their URLs expire. */
export function eventAssets(event: CameraEvent, media: MediaStore): Shape {
  const files = (fileType: Asset['fileType']): Shape[] =>
    event.assets
      .filter((asset) => event.uploaded && asset.fileType === fileType)
      .map(({ captureMode }) => ({
        capture_mode: captureMode,
        ...media.link(`${event.ticket}/${captureMode}`, fileType),
        ...(fileType === 'VIDEO' && {
          start_time: unixSeconds(event.video.startMs),
          end_time: unixSeconds(event.video.endMs),
        }),
      }));
  return { ticket: event.ticket, videos: files('VIDEO'), snapshots: files('SNAPSHOT') };
}

/** GET /V2/event/detailV2 and /V2/event/StorageList. */
export function eventDetail(event: CameraEvent, media: MediaStore): Shape {
  return {
    ...eventRow(event),
    ...eventAssets(event, media),
    gps: gps(event.fix),
    task_id: event.taskId ?? null,
  };
}

/** POST /V2/devices/GetTimeline */
export function timelineRow(device: Device, atMs: number, media: MediaStore): Shape {
  const timestamp = unixSeconds(atMs);
  const link = media.link(`${device.cid}/${timestamp}`, 'SNAPSHOT');
  return { timestamp, capture_mode: 'C_F', ...link };
}

/** GET /V2/trips and /V2/trip. What only the end tells is null while the trip is under way. */
export function tripRow({ id, device, startMs, endMs, ...trip }: Trip): Shape {
  const finished = endMs !== undefined;
  return {
    trip_id: id,
    device_cid: device.cid,
    device_name: device.name,
    driver_id: device.driver.id,
    driver_name: device.driver.name,
    status: finished ? 'finished' : 'ongoing',
    start_timestamp: unixSeconds(startMs),
    end_timestamp: finished ? unixSeconds(endMs) : null,
    /** Kilometres. */
    mileage: finished ? Math.round(trip.distanceMeters) / 1000 : null,
    /** Kilometres an hour, unlike the speed in a `gps` object. */
    max_speed: finished ? trip.maxSpeedKph : null,
    start_gps: gps(device.fixAt(startMs)),
    last_gps: gps(finished ? device.fixAt(endMs) : device.lastFix),
  };
}

/** The answer to a clip request, and to every command but wake-up. */
export function taskCreated(task: Task): Shape {
  return { task_id: task.id };
}

/** GET /V2/event/taskResult/{taskId} and POST /V2/devices/ListTasks/{cid}. */
export function taskRow(task: Task): Shape {
  const history = task.reports.map((report) => taskReport(task, report));
  return {
    task_id: task.id,
    device_cid: task.device.cid,
    type: task.kind,
    task_state: TASK_STATES[task.state],
    created_at: unixSeconds(task.createdAtMs),
    /** The event that holds the files, once there are any. */
    ticket: task.ticket ?? null,
    last_ack_message: history.at(-1) ?? null,
    process_history: history,
  };
}

/** GET /webhook lists only the hooks that are subscribed. */
export function webhookRow({ hook, url }: { hook: Hook; url: string }): Shape {
  return { hook_name: hook, url };
}

/** GET /V2/configuration, which has no envelope. The names of the settings are the manual's. */
export function configuration(): Shape {
  const settings = {
    vr_videoSnapshots: true,
    system_acc_off_keep_record_second: 600,
    system_keep_record_during_suspend_debounce: true,
    system_record_on_wake_up_enable: false,
  };
  return { Passenger: settings, Medium: settings, Heavy: settings };
}
