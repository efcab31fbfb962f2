// Assumed: everything in this file. These are the parts of notifications that the manual leaves open.
import type { Shape } from '../documented/values.ts';
import type { TaskState } from '../documented/vocabulary.ts';
import type { Device } from '../state/device.ts';

export const detailUrls = {
  event: (origin: string, ticket: string) => `${origin}/V2/event/detailV2?ticket=${ticket}`,
  file: (origin: string, ticket: string) => `${origin}/V2/event/GetVideoDetail?ticket=${ticket}`,
  trip: (origin: string, id: number) => `${origin}/V2/trip?trip_id=${id}`,
};

/** The manual shows only `ack`. */
export const TASK_UPDATE_STATES: Record<TaskState, string> = {
  upcoming: 'upcoming',
  processing: 'ack',
  clipping: 'clipping',
  uploading: 'uploading',
  success: 'success',
  partial: 'partial_success',
  failed: 'failed',
  removed: 'removed',
};

/** Of `changed_by`, the manual shows only `heartbeat`. */
export const CHANGED_BY = { fix: 'gps', heartbeat: 'heartbeat', wakeUp: 'wakeup' };

/** The statuses are the manual's. */
export function healthItems({ health }: Device): Shape {
  const item = (status: string, solution: string): Shape => ({
    status,
    solution: status === 'unhealthy' ? solution : null,
  });
  const support = 'Contact support.';
  return {
    sd_card: item(health.sdCard, 'Format the SD card, or replace it.'),
    location: item(health.location, 'Move the vehicle under open sky.'),
    sensor: item(health.sensor, support),
    aux_cameras: [{ type: 'DMS', ...item(health.auxCamera, support) }],
    main_cameras: [
      { type: 'C_F', ...item(health.frontCamera, support) },
      { type: 'C_I', ...item(health.cabinCamera, support) },
    ],
  };
}
