/**
 * Every field name that the vendor has not published, by the shape that it belongs to. These are
 * guesses, and an account's `fieldNames` can replace each. No other file may spell one on the wire.
 */
export const ASSUMED_FIELDS = {
  login: ['access_token', 'token'],
  deviceQuery: ['cid', 'offset'],
  device: [
    'cid',
    'serial_number',
    'name',
    'model',
    'fleet_id',
    'driver_id',
    'firmware_version',
    'app_version',
    'cameras',
    'last_heartbeat_timestamp',
    'last_gps',
  ],
  gps: ['lat', 'lng', 'alt', 'speed', 'direction', 'timestamp'],
  vehicleDevice: ['cid'],
  driver: ['driver_id', 'driver_name', 'employee_id', 'email', 'phone', 'rfid'],
  health: ['cid', 'report'],
  healthReport: ['sd_card', 'location', 'sensor', 'main_cameras', 'aux_cameras'],
  healthItem: ['type', 'status', 'solution'],
  troubleCode: ['ecu', 'description'],
  eventQuery: ['ticket'],
  eventDetail: ['driver_id', 'driver_name', 'car_id', 'trip_id', 'asset_info', 'expired'],
  files: ['videos', 'snapshots'],
  file: ['url', 'capture_mode', 'file_size', 'start_time', 'end_time'],
  uploadQuery: ['cid', 'since', 'until', 'order', 'offset', 'limit'],
  upload: ['ticket', 'device_cid', 'timestamp'],
  timelineQuery: ['cid', 'since', 'until'],
  timeline: ['timestamp', 'url', 'file_size'],
  tripQuery: ['cid', 'since', 'until', 'order', 'offset', 'limit', 'trip_id'],
  trip: [
    'device_cid',
    'start_timestamp',
    'end_timestamp',
    'mileage',
    'max_speed',
    'start_gps',
    'last_gps',
    'driver_name',
  ],
  clipRequest: ['start_time', 'end_time', 'capture_mode'],
  taskId: ['task_id'],
  task: ['task_state', 'ticket', 'last_ack_message'],
  webhook: ['hook_name', 'url'],
} as const;

export type Shape = keyof typeof ASSUMED_FIELDS;
export type FieldOf<Name extends Shape> = (typeof ASSUMED_FIELDS)[Name][number];
