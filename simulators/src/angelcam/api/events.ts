import { z } from 'zod';
import { sendJson } from '../../kit/http-server.ts';
import { newestFirst } from '../model/events.ts';
import { joinOrRaiseIncident, recordEvent } from '../model/happenings.ts';
import type { CameraEvent } from '../model/history.ts';
import { SlidingWindow } from '../model/quota.ts';
import type { Sensor } from '../model/sensors.ts';
import { ROOT_LOCATION_ID, type World } from '../model/world.ts';
import { refusal, throttled } from '../wire/errors.ts';
import { bodyOf, instant, queryOf } from '../wire/input.ts';
import type { Routes } from '../wire/router.ts';
import { MINUTE_MS, secondsTime } from '../wire/times.ts';
import { cameraOf, linkWith, pageSizeOf, type Call, type Operations } from './call.ts';

const SUBMISSIONS_PER_MINUTE = 10;

const cursor = z
  .string()
  .transform((text) => Buffer.from(text, 'base64url').toString().split('/').map(Number))
  .pipe(z.tuple([z.number(), z.number()], 'Invalid cursor'))
  .transform(([occurredAtMs, serial]) => ({ occurredAtMs, serial }));

const listQuery = z.object({
  start: instant.default(-Infinity),
  end: instant.default(Infinity),
  cursor: cursor.optional(),
});

const submission = z.object({
  hash: z.string(),
  title: z.string().optional(),
  occurred_at: instant.optional(),
});

function present(event: CameraEvent): object {
  return {
    camera: event.cameraId,
    site: event.cameraId === null ? ROOT_LOCATION_ID : null,
    title: event.title,
    category: event.category,
    source: event.source,
    occurred_at: secondsTime(event.occurredAtMs),
    received_at: secondsTime(event.receivedAtMs),
  };
}

/** Forward only, and `offset` is ignored. Assumed: the cursor's form, and that both ends count. */
function list(call: Call): object {
  const { id } = cameraOf(call);
  const { start, end, cursor: after } = queryOf(call.request, listQuery);
  const matching = call.world.events
    .ofCamera(id)
    .filter(({ occurredAtMs }) => occurredAtMs >= start && occurredAtMs <= end);
  const remaining = after ? matching.filter((event) => newestFirst(after, event) < 0) : matching;
  const page = remaining.slice(0, pageSizeOf(call));
  const last = remaining.length > page.length ? page.at(-1) : undefined;
  const next = last && Buffer.from(`${last.occurredAtMs}/${last.serial}`).toString('base64url');
  return {
    count: matching.length,
    next: next ? linkWith(call, { cursor: next }) : null,
    previous: null,
    results: page.map(present),
  };
}

/** A shared camera has no event list. */
export const eventOperations: Operations = {
  'GET /cameras/:camera/events/': { scopes: ['event_access'], answer: list },
};

/** A camera's own hash stands for its first sensor. */
function sensorOfHash(world: World, hash: string): Sensor {
  const camera = world.cameras.all().find(({ eventHash }) => eventHash === hash);
  const sensor = world.sensors
    .all()
    .find((each) => (camera ? each.camera === camera.id : each.hash === hash));
  if (!sensor) throw refusal(400, 'invalid', 'Invalid hash');
  return sensor;
}

/** Where sensors report. The hash is the only authentication, and has a limit of its own. */
export function eventSubmissionRoutes(world: World): Routes {
  const windows = new Map<string, SlidingWindow>();

  function submit({ hash, title, occurred_at }: z.infer<typeof submission>): object {
    const sensor = sensorOfHash(world, hash);
    const nowMs = world.clock.now();
    const window = windows.get(hash) ?? new SlidingWindow(SUBMISSIONS_PER_MINUTE, MINUTE_MS);
    windows.set(hash, window);
    if (window.waitMs(nowMs) > 0) throw throttled(window.waitMs(nowMs));
    window.record(nowMs);

    const detection = { title: title ?? null, occurredAtMs: occurred_at ?? nowMs };
    // A disabled sensor's event reaches no camera and no incident.
    const event = recordEvent(world, sensor.enabled ? sensor.camera : null, sensor, detection);
    if (sensor.enabled) joinOrRaiseIncident(world, sensor, event);
    return present(event);
  }

  return {
    'POST /v1/events/': ({ request, response }) =>
      sendJson(response, 201, submit(bodyOf(request, submission))),
    'GET /v1/events/': ({ request, response }) =>
      sendJson(response, 201, submit(queryOf(request, submission.omit({ occurred_at: true })))),
  };
}
