import {
  HOUR_MS,
  SECOND_MS,
  type Chunk,
  type DeviceRecord,
  type HistoryQuery,
  type Instant,
} from '@sightline/base';
import type { AngelcamClient, Call } from '../client.ts';
import { eachPage, PAGE_SIZE, readPage, type Page } from '../client/pages.ts';
import { path } from '../client/paths.ts';
import { freshMs } from '../client/quota.ts';
import type { IncidentStore } from '../live/incident-store.ts';
import { LONGEST_LAG_MS } from '../live/pairing.ts';
import { toEvents, type CameraEvent, type EventRow } from '../mapping/events.ts';
import { wireEvent, wireTime, type WireEvent } from '../wire.ts';

type Camera = Pick<DeviceRecord, 'sourceId'>;

function groupOf({ sourceId }: Camera): string {
  return `events:${sourceId}`;
}

export function forgetEventPages(client: AngelcamClient, device: Camera): Promise<void> {
  return client.services.cache.forget(groupOf(device));
}

export function readEventPage(client: AngelcamClient, call: Call): Promise<Page<WireEvent>> {
  return readPage(client, wireEvent, call);
}

/** A camera's events, newest first, a page at a time. */
export async function* eventPages(
  client: AngelcamClient,
  { sourceId }: Camera,
  { from, to }: { from: Instant; to: Instant | null },
  read: (call: Call) => Promise<Page<WireEvent>>,
): AsyncIterable<{ rows: CameraEvent[]; reached: Instant }> {
  const first = {
    operation: 'event list',
    path: path`cameras/${sourceId}/events/`,
    // A second wider, since Angelcam does not say whether the ends count.
    query: {
      limit: PAGE_SIZE,
      start: wireTime(from - SECOND_MS),
      end: to === null ? undefined : wireTime(to + SECOND_MS),
    },
  };
  let held: EventRow[] = [];
  for await (const page of eachPage(client, first, read)) {
    const rows = [...held, ...page.rows];
    // The last second may go on in the next page, and its keys depend on all of its rows.
    const reached = page.next ? (rows.at(-1)?.row.occurred_at ?? Infinity) : -Infinity;
    held = rows.filter(({ row }) => row.occurred_at === reached);
    const whole = rows.filter(({ row }) => row.occurred_at !== reached && row.occurred_at >= from);
    yield { rows: toEvents(sourceId, whole), reached };
  }
}

/**
 * The range is widened: so that an incident near its edge finds its own row and not a neighbour, and
 * so that dashboards, which each have their own "now", ask the same.
 */
export async function* eventHistory(
  client: AngelcamClient,
  store: IncidentStore,
  device: DeviceRecord,
  { from, to, isForArchive }: HistoryQuery,
): AsyncIterable<Chunk<CameraEvent>> {
  const { cache, clock } = client.services;
  const ttlMs = freshMs(client.config.quota);
  const range = {
    from: Math.floor((from - LONGEST_LAG_MS) / HOUR_MS) * HOUR_MS,
    to: to + LONGEST_LAG_MS < clock.now() - ttlMs ? to + LONGEST_LAG_MS : null,
  };
  const pages = eventPages(client, device, range, (call) =>
    cache.remember({ group: groupOf(device), key: call.query, ttlMs }, () =>
      readEventPage(client, call),
    ),
  );
  const label = await store.labeller(device.sourceId, isForArchive);
  for await (const { rows, reached } of pages) {
    yield { rows: await label(rows), reached };
    if (reached < from) return;
  }
}
