import { z } from 'zod';
import { incidentOf, type Incident } from '../model/events.ts';
import { INCIDENT_TTL_MS } from '../model/happenings.ts';
import type { Message } from '../model/notifications.ts';
import { SPACE_IDS, type World } from '../model/world.ts';
import { found } from '../wire/errors.ts';
import { instant, positiveInteger, queryOf } from '../wire/input.ts';
import { HOUR_MS, secondsTime } from '../wire/times.ts';
import { linkWith, offsetPage, pageSizeOf, type Call, type Operations } from './call.ts';
import { snapshotOf } from './camera-object.ts';

const listQuery = z.object({
  start: instant.default(-Infinity),
  end: instant.default(Infinity),
  ordering: z.enum(['asc', 'desc']).default('desc'),
});

function pastIncident(world: World, id: number): Incident | undefined {
  const event = world.events.history.get(id);
  return event && incidentOf(event, SPACE_IDS.default);
}

/** It names neither camera nor sensor. */
function presentIncident(world: World, { id, first, last, eventCount }: Incident): object {
  const nowMs = world.clock.now();
  const closesAtMs = last.receivedAtMs + INCIDENT_TTL_MS;
  const isShareable = nowMs < first.receivedAtMs + HOUR_MS;
  const camera = first.cameraId === null ? undefined : world.cameras.get(first.cameraId);
  return {
    id,
    created_at: secondsTime(first.receivedAtMs),
    verified_at: null,
    closed_at: nowMs < closesAtMs ? null : secondsTime(closesAtMs),
    first_event_occurred_at: secondsTime(first.occurredAtMs),
    last_event_occurred_at: secondsTime(last.occurredAtMs),
    event_count: eventCount,
    incident_sharing_url: isShareable ? `${world.origins.login}/incident/${id}/` : null,
    snapshot: camera ? snapshotOf(world, camera, first.receivedAtMs) : null,
  };
}

/** The past can hold millions of incidents, so only those of the page are computed. */
function listIncidents(call: Call): object {
  const { world, spaceId } = call;
  const { history, incidents } = world.events;
  const { start, end, ordering } = queryOf(call.request, listQuery);
  const firstPast = history.serialFrom(start);
  const pastCount =
    spaceId === SPACE_IDS.default ? Math.max(0, history.serialFrom(end + 1) - firstPast) : 0;
  const recent = [...incidents.values()]
    .filter((incident) => incident.spaceId === spaceId)
    .filter(({ first }) => first.receivedAtMs >= start && first.receivedAtMs <= end);
  const length = pastCount + recent.length;

  function at(position: number): Incident {
    const index = ordering === 'asc' ? position : length - 1 - position;
    return found(
      index < pastCount ? pastIncident(world, firstPast + index) : recent[index - pastCount],
    );
  }
  const slice = (from: number, to: number): Incident[] =>
    Array.from({ length: Math.min(to, length) - from }, (_, step) => at(from + step));
  return offsetPage(call, { length, slice }, (incident) => presentIncident(world, incident));
}

/** `action_url` names the camera, but nothing ties a message to an incident id. */
function presentMessage({ origins }: World, message: Message): object {
  const action = {
    action_url: `${origins.login}/camera/${message.cameraId}/`,
    action_label: 'Show camera',
  };
  return {
    id: message.id,
    created_at: secondsTime(message.createdAtMs),
    title: message.title,
    type: message.type,
    short_message: message.text,
    long_message: message.text,
    is_read: false,
    show_detail: message.cameraId === null,
    ...(message.cameraId === null ? {} : action),
  };
}

function listMessages(call: Call): object {
  const query = queryOf(call.request, z.object({ next: positiveInteger.default(Infinity) }));
  const messages = [...call.world.notifications.messages.values()].toReversed();
  const remaining = messages.filter(({ id }) => id <= query.next);
  const limit = pageSizeOf(call);
  const following = remaining[limit];
  return {
    count: messages.length,
    next: following ? linkWith(call, { next: String(following.id) }) : null,
    previous: null,
    results: remaining.slice(0, limit).map((message) => presentMessage(call.world, message)),
  };
}

export const incidentOperations: Operations = {
  'GET /rts/': {
    scopes: ['rts_settings_access'],
    answer: () => ({
      incident_ttl: 'PT1M',
      is_armed: true,
      next_arming: null,
      next_disarming: null,
    }),
  },

  'GET /rts/incidents/': { scopes: ['incidents_access'], answer: listIncidents },

  'GET /rts/incidents/:incident/': {
    scopes: ['incidents_access'],
    answer({ world, path, spaceId }) {
      const id = Number(path['incident']);
      const incident = world.events.incidents.get(id) ?? pastIncident(world, id);
      return presentIncident(world, found(incident?.spaceId === spaceId ? incident : undefined));
    },
  },

  'GET /rts/messages/': { scopes: ['messages_access'], answer: listMessages },

  'GET /rts/messages/:message/': {
    scopes: ['messages_access'],
    answer: ({ world, path }) =>
      presentMessage(world, found(world.notifications.messages.get(Number(path['message'])))),
  },
};
