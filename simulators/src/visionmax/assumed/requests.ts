// Assumed: every parameter in this file. Times are Unix seconds, and ranges include both ends.
// A GET takes them in its query, and a POST as JSON.
import { z } from 'zod';
import { eventList } from '../documented/requests.ts';
import { CAPTURE_MODES, HOOKS } from '../documented/vocabulary.ts';

const seconds = z.int().min(0).max(9_999_999_999);

/** GET /V2/devices, /V2/fleet/device/list and /portal/V1/get-device-detail. They have no pages. */
export const deviceList = z.object({ cid: z.string().optional() });

/** GET /V2/event/detailV2, POST /V2/event/GetVideoDetail and POST /V2/event/discard. */
export const eventTicket = z.object({ ticket: z.string().min(1) });

/** GET /V2/trips (those that overlap the range) and GET /V2/event/StorageList. */
export const deviceHistory = eventList.omit({ type: true }).extend({ cid: z.string().optional() });

/** GET /V2/trip */
export const tripDetail = z.object({ trip_id: z.coerce.number().int() });

/** POST /V2/devices/GetTimeline */
export const timeline = z
  .object({ cid: z.string(), since: seconds, until: seconds })
  .refine(({ since, until }) => since <= until && until - since <= 86_400, {
    path: ['until'],
    error: 'must be within 24 hours after since',
  });

/** POST /V2/event/videoClip/{sn} */
export const videoClip = z
  .object({
    start_time: seconds,
    end_time: seconds,
    capture_mode: z.array(z.enum(CAPTURE_MODES)).min(1).default(['S_F_I']),
  })
  .refine((clip) => clip.start_time < clip.end_time, {
    path: ['end_time'],
    error: 'must be after start_time',
  });

/** POST /V2/devices/CancelTask/{cid} */
export const cancelTask = z.object({ task_id: z.string() });

/** GET /V2/devices/obd2/{device}. The name is the manual's, and the values are not. */
export const obd2 = z.object({ time_unit: z.enum(['ms', 's']).default('ms') });

/** POST /webhook/subscribe */
export const subscribe = z.object({ hook_name: z.enum(HOOKS), url: z.url() });

/** POST /webhook/unsubscribe */
export const unsubscribe = subscribe.pick({ hook_name: true });
