// Replies whose shapes are assumed. Their names come from the table, so each account has its own.
import { listOrNull, orNull, wireId, wireNumber, wireUrl } from '@sightline/vendor';
import { z } from 'zod';
import type { FieldNames } from './field-names.ts';
import { gpsFields } from './notifications.ts';
import { assetInfo, taskReport } from './published.ts';
import { maybeFlag, maybeId, maybeNumber, maybeText, unixTime } from './values.ts';

// oxlint-disable-next-line typescript/explicit-function-return-type -- the schemas define the type
export function assumedShapes(names: FieldNames) {
  const maybeTime = orNull(unixTime);
  const gps = orNull(names.read('gps', { ...gpsFields, timestamp: maybeTime }));
  const healthItem = names.read('healthItem', {
    type: maybeText,
    status: z.string(),
    solution: maybeText,
  });
  const file = names.read('file', {
    url: wireUrl,
    capture_mode: maybeText,
    file_size: maybeNumber,
    start_time: maybeTime,
    end_time: maybeTime,
  });

  return {
    login: names.read('login', { access_token: maybeId, token: maybeId }),
    device: names.read('device', {
      cid: wireId,
      serial_number: maybeId,
      name: maybeId,
      model: maybeText,
      fleet_id: orNull(wireNumber.pipe(z.int().positive())),
      driver_id: maybeId,
      firmware_version: maybeText,
      app_version: maybeText,
      cameras: listOrNull(z.string()),
      last_heartbeat_timestamp: maybeTime,
      last_gps: gps,
    }),
    vehicleDevice: orNull(names.read('vehicleDevice', { cid: wireId })),
    driver: names.read('driver', {
      driver_id: wireId,
      driver_name: maybeText,
      employee_id: maybeText,
      email: maybeText,
      phone: maybeText,
      rfid: maybeText,
    }),
    health: names.read('health', {
      cid: wireId,
      report: names
        .read('healthReport', {
          sd_card: orNull(healthItem),
          location: orNull(healthItem),
          sensor: orNull(healthItem),
          main_cameras: listOrNull(healthItem),
          aux_cameras: listOrNull(healthItem),
        })
        .refine((report) => Object.values(report).some(Boolean), 'has no known part')
        .nullable(),
    }),
    troubleCode: orNull(names.read('troubleCode', { ecu: maybeText, description: maybeText })),
    eventDetail: names.read('eventDetail', {
      driver_id: maybeId,
      driver_name: maybeText,
      car_id: maybeId,
      trip_id: maybeId,
      asset_info: assetInfo,
      expired: maybeFlag,
    }),
    files: names
      .read('files', { videos: z.array(file).nullish(), snapshots: z.array(file).nullish() })
      .refine(
        ({ videos, snapshots }) => videos !== undefined || snapshots !== undefined,
        'has no list of videos or snapshots',
      ),
    upload: names.read('upload', { ticket: wireId, device_cid: wireId, timestamp: unixTime }),
    timeline: names.read('timeline', { timestamp: unixTime, url: wireUrl, file_size: maybeNumber }),
    trip: names.read('trip', {
      device_cid: wireId,
      start_timestamp: unixTime,
      end_timestamp: maybeTime,
      mileage: maybeNumber,
      max_speed: maybeNumber,
      start_gps: gps,
      last_gps: gps,
      driver_name: maybeText,
    }),
    taskId: names.read('taskId', { task_id: wireId }),
    task: names.read('task', {
      task_state: wireNumber,
      ticket: maybeId,
      last_ack_message: orNull(taskReport),
    }),
    webhook: names.read('webhook', { hook_name: z.string(), url: maybeText }),
  };
}

export type AssumedShapes = ReturnType<typeof assumedShapes>;
export type Assumed<Name extends keyof AssumedShapes> = z.output<AssumedShapes[Name]>;
