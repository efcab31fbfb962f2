// Replies whose field names the vendor has published.
import { randomUUID } from 'node:crypto';
import type { Device } from '../state/device.ts';
import type { CameraEvent } from '../state/events.ts';
import type { Fleet } from '../state/fleet.ts';
import type { Task, TaskReport } from '../state/tasks.ts';
import { tripIdAt } from '../state/trips.ts';
import { unixSeconds, type Shape } from './values.ts';
import { CAMERA_CODES, CAMERA_STAGES, type TaskState } from './vocabulary.ts';

// Assumed: the numbers of the severities, and how long an event's files are kept.
const SEVERITY_LEVELS = { Minor: 1, Moderate: 2, Severe: 3 };
const EXPIRY_DAYS = 60;

const TASK_STEPS: Partial<Record<TaskState, string>> = {
  processing: '(1/3)',
  clipping: '(2/3)',
  uploading: '(3/3)',
};

export function envelope(payload: Shape = {}): Shape {
  return {
    uq: randomUUID(),
    doc_version: '2025-Q4',
    result: true,
    code: 'S00000',
    message: 'Success',
    build: '1.0.0',
    ...payload,
  };
}

export function fleetRow({ id, name }: Fleet): Shape {
  return { id, name, depth: 0 };
}

export function eventRow(event: CameraEvent): Shape {
  const { device, fix } = event;
  const videos = event.assets.filter((asset) => event.uploaded && asset.fileType === 'VIDEO');
  return {
    ticket: event.ticket,
    // Not the ticket, which is the only id that a notification shares with this row.
    uuid: `${event.ticket.slice(0, 9)}ffff${event.ticket.slice(13)}`,
    type: event.type,
    type_name: event.name,
    severity_level: SEVERITY_LEVELS[event.severity],
    timestamp: unixSeconds(fix.atMs),
    lat: Number(fix.latitude.toFixed(6)),
    lng: Number(fix.longitude.toFixed(6)),
    device_cid: device.cid,
    name: device.name,
    car_id: device.vehicleId,
    trip_id: tripIdAt(device, fix.atMs),
    recording_id: videos.length > 0 ? event.ticket.slice(0, 8) : null,
    driver_id: device.driver.id,
    driver_name: device.driver.name,
    asset_info: { uploading: !event.uploaded, has_video: videos.length > 0 },
    // Assumed: the values of this field and of `expiry`, which is in days.
    upload_status: event.uploaded ? 'completed' : 'uploading',
    videos_count: videos.length,
    expired: false,
    expiry: EXPIRY_DAYS,
  };
}

export function vehicleRow(device: Device): Shape {
  return {
    vehicle_id: device.vehicleId,
    vehicle_name: device.name,
    vin: device.vin,
    year: 2019 + (device.number % 6),
    make: device.vehicle.make,
    model: device.vehicle.model,
    type: device.vehicle.type,
    license_plate: `CO-${1000 + device.number}`,
    // Assumed: kilometres, and the fields inside `device` and `groups`.
    odometer: odometerKm(device),
    status: 1,
    device: { device_id: device.id, cid: device.cid, serial_number: device.serialNumber },
    groups: [{ id: device.fleet.id, name: 'Default' }],
  };
}

function odometerKm(device: Device): number {
  return Math.round(device.drive.stateAt(device.lastFix.atMs).odometerMeters / 1000);
}

/** An entry of `process_history`, and also `last_ack_message`. */
export function taskReport(task: Task, { state, stage, code, atMs }: TaskReport): Shape {
  const progress = (task.clip?.captureModes ?? []).map((camId) => ({
    camId,
    state: stage,
    report_at: unixSeconds(atMs),
    state_number: CAMERA_STAGES.indexOf(stage),
  }));
  return {
    code,
    desc: CAMERA_CODES[code],
    state: task.clip ? 'video processing' : null,
    report_at: unixSeconds(atMs),
    state_desc: TASK_STEPS[state] ?? null,
    progress_status: progress,
  };
}

export function obd2Row(device: Device, timeUnit: 'ms' | 's'): Shape {
  const { atMs, speedKph } = device.lastFix;
  const { ignition } = device.drive.stateAt(atMs);
  const faulty = device.number % 7 === 0;
  const dtcs = { P0100: { ecu: 'Engine', description: 'Mass air flow circuit malfunction' } };
  return {
    timestamp: timeUnit === 'ms' ? atMs : unixSeconds(atMs),
    vin: device.vin,
    // The vendor's spelling.
    engin_status: Number(ignition),
    fuel_level: 30 + ((device.number * 13) % 65),
    fuel_rate: ignition ? 1 + Math.round(speedKph / 10) : 0,
    speed: Math.round(speedKph),
    rpm: ignition ? 750 + Math.round(speedKph * 25) : 0,
    engine_hours: Math.round(odometerKm(device) / 40),
    trip_hours: ignition ? 0.1 : 0,
    odometer: odometerKm(device),
    mil_status: Number(faulty),
    dtc: faulty ? 'P0100' : '',
    battery_voltage: ignition ? 14.1 : 12.6,
    coolant_temperature: 88,
    engine_load: ignition ? 35 : 0,
    intake_temperature: 24,
    intake_pressure: 83,
    throttle_position: Math.round(speedKph / 3),
    engine_oil_level: 90,
    mass_air_flow: ignition ? 2.5 : 0,
    decoded_dtc: { mil: Number(faulty), dtcs: faulty ? dtcs : {}, vin: device.vin },
    dongle_mac_address: '02:00:5E:10:00:01',
  };
}
