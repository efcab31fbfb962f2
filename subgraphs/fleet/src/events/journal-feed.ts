import type { Span } from '@sightline/archive';
import { sortKey, type Journal, type JournalEntry } from '@sightline/store';
import { selects } from '../devices/filter.ts';
import { meets, type EventConditions } from './filter.ts';

const ENTRIES_PER_READ = 1000;

/** Yields the journal's matching events in parts, newest first, from behind a sort key. */
async function* partsOf(
  journal: Journal,
  conditions: EventConditions,
  range: Span,
  after: string | null,
  firstCount: number,
): AsyncIterable<JournalEntry[]> {
  const { types, devices } = conditions;
  for (let [before, count] = [after, firstCount]; ; count = ENTRIES_PER_READ) {
    const entries = await journal.list({
      ...range,
      before,
      count,
      matches: (type, deviceId) => (types?.includes(type) ?? true) && selects(devices, deviceId),
    });
    // The journal's index knows an event's type and device, and nothing else.
    yield entries.filter(({ event }) => meets(conditions, event));
    const last = entries.at(-1);
    if (!last || entries.length < count) return;
    before = sortKey(last.event);
  }
}

export async function listJournal(
  journal: Journal,
  conditions: EventConditions,
  range: Span,
  before: string | null,
  count: number,
): Promise<JournalEntry[]> {
  const found: JournalEntry[] = [];
  for await (const entries of partsOf(journal, conditions, range, before, count)) {
    if (found.push(...entries) >= count) break;
  }
  return found.slice(0, count);
}

export async function countJournal(
  journal: Journal,
  conditions: EventConditions,
  range: Span,
): Promise<number> {
  const { types, severities, within, devices } = conditions;
  let count = 0;
  if (severities || within) {
    for await (const entries of partsOf(journal, conditions, range, null, ENTRIES_PER_READ)) {
      count += entries.length;
    }
    return count;
  }
  // Refusing every event makes the journal go through its whole index, and read no entry.
  await journal.list({
    ...range,
    before: null,
    count: 1,
    matches(type, deviceId) {
      if ((types?.includes(type) ?? true) && selects(devices, deviceId)) count += 1;
      return false;
    },
  });
  return count;
}
