import { Failure } from '../assumed/failures.ts';
import { driverRow, eventAssets, eventDetail, timelineRow, tripRow } from '../assumed/replies.ts';
import { deviceHistory, eventTicket, timeline, tripDetail } from '../assumed/requests.ts';
import type { Call, Handlers } from '../call.ts';
import { MANUAL_SNAPSHOT, MANUAL_VIDEO } from '../documented/event-types.ts';
import { envelope, eventRow } from '../documented/replies.ts';
import { eventList } from '../documented/requests.ts';
import type { Shape } from '../documented/values.ts';
import type { CameraEvent } from '../state/events.ts';
import { sees } from '../state/fleets.ts';
import { onePage, rangeOf, wholeList } from './lists.ts';

const MINUTE_MS = 60_000;
/** Bounds the work of one trip list: 10,000 devices for a day, or 1,000 for ten. */
const MAX_DEVICE_MS = 10_000 * 86_401_000;

function eventWith(call: Call, { ticket }: { ticket: string }): CameraEvent {
  return call.own(call.cloud.events.find(ticket), 'Event');
}

function listEvents(call: Call): Shape {
  const { viewer } = call;
  const query = call.query(eventList);
  const events = call.cloud.events
    .between(rangeOf(query))
    .filter(({ device, type }) => sees(viewer, device) && (query.type?.includes(type) ?? true));
  return onePage(events, query, eventRow);
}

function listManualUploads(call: Call): Shape {
  const query = call.query(deviceHistory);
  const devices = new Set(call.devices(query.cid));
  const uploads = call.cloud.events
    .between(rangeOf(query))
    .filter(({ type }) => type === MANUAL_VIDEO || type === MANUAL_SNAPSHOT)
    .filter(({ device }) => devices.has(device));
  return onePage(uploads, query, (event) => eventDetail(event, call.cloud.media));
}

function listTrips(call: Call): Shape {
  const query = call.query(deviceHistory);
  const devices = call.devices(query.cid);
  const range = rangeOf(query);
  if (devices.length * call.cloud.trips.drivenMs(range) > MAX_DEVICE_MS) {
    throw new Failure('badRequest', 'Too many trips: give a cid or a shorter range.');
  }
  return onePage(call.cloud.trips.between(devices, range), query, tripRow);
}

/** One picture for each minute in which the engine ran. */
function listSnapshots(call: Call): Shape {
  const { clock, historyStartMs, media } = call.cloud;
  const body = call.json(timeline);
  const device = call.deviceByCid(body.cid);
  const { startMs, endMs } = rangeOf(body);
  const firstMs = Math.ceil(Math.max(startMs, historyStartMs) / MINUTE_MS) * MINUTE_MS;
  const timesMs: number[] = [];
  for (let atMs = firstMs; atMs <= Math.min(endMs, clock.now()); atMs += MINUTE_MS) {
    if (device.drive.stateAt(atMs).ignition) timesMs.push(atMs);
  }
  return wholeList(timesMs, (atMs) => timelineRow(device, atMs, media));
}

export const historyHandlers: Handlers = {
  'GET /V2/events': listEvents,
  'GET /V2/event/StorageList': listManualUploads,
  'GET /V2/event/detailV2': (call) =>
    envelope({ data: [eventDetail(eventWith(call, call.query(eventTicket)), call.cloud.media)] }),
  'POST /V2/event/GetVideoDetail': (call) => {
    // A notification's `file_detail` has the ticket in its query.
    const inQuery = call.request.url.searchParams.has('ticket');
    const event = eventWith(call, inQuery ? call.query(eventTicket) : call.json(eventTicket));
    return envelope({ data: eventAssets(event, call.cloud.media) });
  },
  'POST /V2/event/discard': (call) => {
    call.cloud.events.discard(eventWith(call, call.json(eventTicket)));
    return envelope();
  },
  'POST /V2/devices/GetTimeline': listSnapshots,

  'GET /V2/trips': listTrips,
  'GET /V2/trip': (call) => {
    const trip = call.own(call.cloud.trips.find(call.query(tripDetail).trip_id), 'Trip');
    return envelope({ data: tripRow(trip) });
  },
  'GET /V2/trips/TripRecognizeInfo/{trip_id}': (call) => {
    const trip = call.own(call.cloud.trips.find(Number(call.parameter)), 'Trip');
    return envelope({ data: driverRow(trip.device) });
  },
};
