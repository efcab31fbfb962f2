export type Portal = 'fleet' | 'master';

export type Connectivity = 'online' | 'standby' | 'offline' | 'waking_up';

export const HOOKS = [
  'EVENT_TRIGGERED',
  'TRIP_STARTED',
  'TRIP_FINISHED',
  'GPS_UPDATE',
  'ASSET_UPLOADED',
  'TASK_UPDATE',
  'DEVICE_STATUS_UPDATE',
  'DEVICE_PROVISIONED',
] as const;
export type Hook = (typeof HOOKS)[number];

export const CAPTURE_MODES = ['C_F', 'C_I', 'C_R', 'C_E', 'GRID', 'S_F_I'] as const;
export type CaptureMode = (typeof CAPTURE_MODES)[number];

export type Severity = 'Minor' | 'Moderate' | 'Severe';

export type HealthStatus =
  | 'healthy'
  | 'unhealthy'
  | 'unknown'
  | 'not support'
  | 'not reported'
  | 'no equipped';

export const TASK_STATES = {
  upcoming: 0,
  processing: 1,
  success: 2,
  failed: 3,
  clipping: 4,
  uploading: 5,
  partial: 6,
  removed: 7,
} as const;
export type TaskState = keyof typeof TASK_STATES;

export const CAMERA_CODES = {
  D_S00000: null,
  D_E20001: 'Video is not existing',
  D_E20002: 'Videos merges fail',
  D_E20003: 'Clip process is busy',
  D_E20004: 'Device is busy on uploading events',
  D_E20005: 'Failed to get ticket from server',
  D_E20006: '2nd SDCard is unmounted',
  D_E20007: 'The task is finished but failed',
  D_E20009: 'Insufficient internal flash storage space',
  D_E20010: 'Upload time expired',
} as const;
export type CameraCode = keyof typeof CAMERA_CODES;

/** The `state_number` of a camera's progress is the index. */
export const CAMERA_STAGES = [
  'Preparing to clip',
  'Starting clipping',
  'Clipping successful',
  'Clipping failed',
  'Video not found',
  'Preparing to upload',
  'Uploading success',
  'Upload time expired',
] as const;
export type CameraStage = (typeof CAMERA_STAGES)[number];
