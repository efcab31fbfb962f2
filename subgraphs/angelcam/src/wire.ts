import { MINUTE_MS, parseRfc3339, SECOND_MS, type Instant } from '@sightline/base';
import { listOrNull, orNull, wireId, wireNumber, wireText, wireUrl } from '@sightline/vendor';
import { z } from 'zod';

const time = z.string().transform(parseRfc3339).pipe(z.number('not an RFC 3339 time'));
const text = orNull(wireText);
const flag = orNull(z.boolean());

/** Leaves out the items that cannot be read. */
function listOf<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return listOrNull(item).transform((items) => items ?? []);
}

export function wireTime(instant: Instant): string {
  return new Date(instant).toISOString();
}

/** Undefined leaves a parameter or a field out of a call. */
export function optionalWireTime(instant: Instant | null | undefined): string | undefined {
  return instant == null ? undefined : wireTime(instant);
}

export const wirePage = z.looseObject({
  count: orNull(wireNumber),
  next: z.string().nullish(),
  results: z.array(z.unknown()),
});

const messagesByField = z.record(z.string(), z.unknown());

/** For a 400 the OpenAPI file's schema has one object, and its example a list of them. */
export const wireRefusal = z.looseObject({
  detail: z.union([z.string(), z.array(messagesByField), messagesByField]),
});

export const wireToken = z.looseObject({
  access_token: z.string().min(1),
  refresh_token: z.string().min(1),
  expires_in: orNull(wireNumber),
});

export const wireOAuthRefusal = z.looseObject({ error: z.string() });

export const wireUser = z.looseObject({
  id: wireId,
  email: z.string(),
  first_name: text,
  last_name: text,
  phone: text,
  my_cameras_count: orNull(wireNumber),
  shared_cameras_count: orNull(wireNumber),
});
export type WireUser = z.output<typeof wireUser>;

export const wireCamera = z.looseObject({
  id: wireId,
  name: text,
  type: text,
  status: text,
  snapshot: orNull(z.looseObject({ url: wireUrl })),
  live_snapshot: orNull(wireUrl),
  streams: listOf(z.looseObject({ format: z.string(), url: wireUrl })),
  // The schema has objects, and its examples have bare codes.
  applications: listOf(
    z.union([z.string(), z.looseObject({ code: z.string() }).transform(({ code }) => code)]),
  ),
  tags: listOf(wireText),
  audio_enabled: flag,
  has_recording: flag,
  event_api_hash: text,
});
export type WireCamera = z.output<typeof wireCamera>;

/** An ISO 8601 duration of minutes and seconds, such as PT1M30S, in milliseconds. */
const shortDuration = z
  .string()
  .regex(/^PT(\d{1,2}M)?(\d{1,3}S)?$/)
  .transform((duration) => {
    const minutes = Number(/(\d+)M/.exec(duration)?.[1] ?? 0);
    const seconds = Number(/(\d+)S/.exec(duration)?.[1] ?? 0);
    return minutes * MINUTE_MS + seconds * SECOND_MS;
  });

export const wireSensor = z.looseObject({
  id: wireId,
  name: wireText,
  camera: orNull(wireId),
  incident_delay: orNull(shortDuration),
});

export const wireIncident = z.looseObject({ id: wireId });

export const wireEvent = z
  .looseObject({
    title: text,
    category: text,
    source: text,
    occurred_at: orNull(time),
    received_at: orNull(time),
  })
  // A sensor gives the first time, and Angelcam the second.
  .transform((event) => ({ ...event, occurred_at: event.occurred_at ?? event.received_at }))
  .refine(
    (event): event is typeof event & { occurred_at: Instant } => event.occurred_at !== null,
    'no time',
  );
export type WireEvent = z.output<typeof wireEvent>;

export const wireRecording = z.looseObject({
  id: wireId,
  status: text,
  retention: text,
  record_queue_capacity: orNull(wireNumber),
  deactivated_at: orNull(time),
  recording_start: orNull(time),
  recording_end: orNull(time),
});
export type WireRecording = z.output<typeof wireRecording>;

/** One object in the OpenAPI file, and a list in the playback example. */
export const wireSharedRecordings = z.union([
  wirePage.transform(({ results }) => results),
  z.looseObject({ id: wireId }).transform((recording): unknown[] => [recording]),
]);

/** No field is required. A reply that has fields, but none of a timeline's, is something else. */
export const wireTimeline = z
  .looseObject({ start: text, end: text, segments: z.array(z.unknown()).nullish() })
  .refine(
    ({ start, end, segments, ...others }) =>
      Boolean(start ?? end) || segments !== undefined || Object.keys(others).length === 0,
    'not a timeline',
  );
export const wireSegment = z.looseObject({ start: time, end: time });
export const wireLink = z.looseObject({ url: wireUrl });

const controls = z.object({ base_url: wireUrl, play: wireUrl, pause: wireUrl, speed: wireUrl });

/** The OpenAPI file has the controls in `stream_controls`, and the example at the top level. */
export const wireStream = z
  .looseObject({ url: wireUrl, format: text, stream_controls: orNull(controls) })
  .transform((stream) => ({
    url: stream.url,
    format: stream.format,
    controls: stream.stream_controls ?? controls.safeParse(stream).data ?? null,
  }));
export type WireStream = z.output<typeof wireStream>;

export const wireStreamInfo = z
  .looseObject({
    current_position: orNull(time),
    current_time: orNull(time),
    speed: orNull(wireNumber),
  })
  .transform((info) => ({ at: info.current_position ?? info.current_time, speed: info.speed }))
  .pipe(z.object({ at: z.number('no position'), speed: z.number().nullable() }));

export const wireClip = z.looseObject({
  id: wireId,
  name: text,
  status: z.string(),
  start: time,
  end: time,
  created_at: orNull(time),
  download_url: orNull(wireUrl),
});
export type WireClip = z.output<typeof wireClip>;

export const wireMethod = z.looseObject({
  id: wireNumber,
  name: text,
  type: z.string(),
  http_method: text,
  url: text,
  email: text,
  arrow_client: text,
  signature_private_key: text,
});
export type WireMethod = z.output<typeof wireMethod>;

export const wireRule = z.looseObject({
  id: wireNumber,
  notification_method: wireNumber,
  message_type: z.string(),
  allowed_cameras: listOf(wireId),
  allowed_arrow_clients: listOf(wireId),
});
export type WireRule = z.output<typeof wireRule>;

// The guide does not say whether `affected_cameras` holds ids or objects.
const cameraId = z.union([wireId, z.looseObject({ id: wireId }).transform(({ id }) => id)]);

/** A body does not name its kind, so its fields tell. */
export const wireWebhook = z.union([
  z
    .looseObject({
      incident_id: wireId,
      title: text,
      incident_category: text,
      sensor_name: text,
      incident_false_alarm: flag,
    })
    .transform((body) => ({
      incident: {
        id: body.incident_id,
        category: body.incident_category,
        title: body.title,
        sensorName: body.sensor_name ?? '',
        isFalseAlarm: body.incident_false_alarm,
      },
    })),
  z
    .looseObject({ camera_id: wireId, online: z.boolean() })
    .transform((body) => ({ cameraId: body.camera_id, isOnline: body.online })),
  z
    .looseObject({ affected_cameras: z.array(cameraId), online: z.boolean() })
    .transform((body) => ({ cameraIds: body.affected_cameras, isOnline: body.online })),
]);
