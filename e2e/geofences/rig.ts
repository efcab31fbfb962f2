import type { Position } from '@sightline/schema';
import { expect } from 'vitest';
import { drive, fixesOf, inputOf, type Step } from '../../core/geofences/test/scenarios.ts';
import type { ApiClient, Json } from '../harness/client.ts';
import { ManualClock } from '../harness/manual-clock.ts';
import { aDevice, startScripted, type ScriptedOptions } from '../harness/scripted.ts';

export type Server = Awaited<ReturnType<typeof startScripted>>;
export type Origin = [longitude: number, latitude: number];

export const NOW = Date.parse('2026-04-10T12:00:00Z');
/** Tracks begin just before a full hour, so that most span two of the archive's rows. */
export const START = Date.parse('2026-04-10T01:59:15Z');

export const SAVE = `mutation ($input: GeofenceInput!) {
  saveGeofence(input: $input) { id name geometry radiusMeters groups minDwellSeconds } }`;
export const DELETE = 'mutation ($id: ID!) { deleteGeofence(id: $id) }';
export const GEOFENCES = '{ geofences { id name geometry radiusMeters groups minDwellSeconds } }';
export const VISITS = `query ($id: ID!, $from: DateTime!, $to: DateTime!, $first: Int, $after: String, $filter: DeviceFilter) {
  visits(geofenceId: $id, from: $from, to: $to, first: $first, after: $after, filter: $filter) {
    nodes { deviceId device { id } enteredAt leftAt isPartial }
    pageInfo { hasNextPage endCursor } coverage { gaps { accountId reason } } } }`;
export const WHOLE_DAY = { from: new Date(NOW - 86_400_000), to: new Date(NOW) };

const LAST: Origin = [-70, -30];

const secondOf = (time: string) => Math.round((Date.parse(time) - START) / 1000);

/** A server with these devices in account `a`, and one more for `eventsSoFar`. */
export function start(sourceIds: string[], options: ScriptedOptions = {}) {
  const devices = { a: [...sourceIds, 'last'].map((sourceId) => aDevice(sourceId)) };
  return startScripted({ devices, clock: new ManualClock(NOW), ...options });
}

export async function save(api: ApiClient, input: object): Promise<string> {
  return (await api.query(SAVE, { input: { name: 'Depot', ...input } })).saveGeofence.id;
}

export function setGroups(api: ApiClient, sourceId: string, groups: string[]) {
  const input = [{ id: `a:${sourceId}`, groups }];
  return api.query('mutation ($input: [DeviceUpdate!]!) { updateDevices(input: $input) { id } }', {
    input,
  });
}

/** As a webhook does, on any replica. */
async function sendFixes(server: Server, sourceId: string, fixes: Position[]) {
  await Promise.all(fixes.map((fix) => server.services.a!.ingest.position(sourceId, fix)));
}

export function send(server: Server, sourceId: string, origin: Origin, steps: Step[]) {
  return sendFixes(server, sourceId, fixesOf(steps, origin, START));
}

/** Puts all that a replica has taken in into the archive's hours. */
export async function file({ platform }: Server) {
  await platform.archive!.recorder('a').flush();
  await platform.archive!.inbox.file('a');
}

let passes = 0;

/**
 * The geofence events in the journal, oldest first and with any repeats, by `sourceId`. Fixes are
 * looked at in order, so once a further device's pass is there, all before it are.
 */
export async function eventsSoFar(server: Server, api: ApiClient = server) {
  const { geofences, journal } = server.platform;
  await geofences.current();
  if (![...geofences.rows.values()].some(({ name }) => name === 'Last')) {
    await save(api, { name: 'Last', ...inputOf(40, LAST) });
  }
  const seconds = 600 * ++passes;
  await send(server, 'last', LAST, drive(seconds, -300, 300));
  async function read() {
    const events: Record<string, string[]> = {};
    for (const { event } of (await journal.readAfter('0-0', 10_000)).entries) {
      const kind = event.type === 'GEOFENCE_ENTER' ? 'enter' : 'exit';
      (events[event.sourceId] ??= []).push(
        `${kind} ${Math.round((event.occurredAt - START) / 1000)}`,
      );
    }
    return events;
  }
  await expect
    .poll(async () => (await read()).last, { timeout: 20_000 })
    .toContain(`exit ${seconds + 17}`);
  const { last: _, ...events } = await read();
  return events;
}

export async function visitsOf(api: ApiClient, id: string, more: object = {}) {
  const { visits } = await api.query(VISITS, { id, ...WHOLE_DAY, ...more });
  return visits.nodes.map(({ enteredAt, leftAt }: Json) => [
    secondOf(enteredAt),
    leftAt && secondOf(leftAt),
  ]);
}
