import { DAY_MS, type EventRecord, type Instant, type MediaDraft } from '@sightline/base';
import { reuseMs } from '@sightline/vendor';
import type { Account } from '../client.ts';
import { OPERATIONS } from '../client/operations.ts';
import { formatOfFile } from '../mapping/file-kinds.ts';
import { searchBounds, type Range } from '../mapping/wall-time.ts';
import { evidenceFile, evidenceRow } from '../wire/files.ts';
import { list } from '../wire/replies.ts';
import type { FileTarget } from './targets.ts';

interface Evidence {
  alarmId: string;
  path: string;
  channel: number | null;
  url: string;
}

export function dayOf(instant: Instant): Range {
  const from = Math.floor(instant / DAY_MS) * DAY_MS;
  return { from, to: from + DAY_MS - 1 };
}

/** Reads a device's whole day, so that a page of its events costs one call and not one for each. */
export function evidenceOfDay(
  { config, services, client }: Account,
  sourceId: string,
  at: Instant,
): Promise<Evidence[]> {
  const { evidence } = OPERATIONS;
  const { wire } = services;
  const day = dayOf(at);
  const request = {
    group: sourceId,
    key: [evidence.name, day.from],
    ttlMs: reuseMs(services, day.to),
  };
  return services.cache.remember(request, async () => {
    const [startTime, endTime] = searchBounds(config.timeZone, day);
    const parameters = {
      conditionName: sourceId,
      startTime,
      endTime,
      alarmType: '',
      scheme: client.scheme,
    };
    const values = wire.reply(list, await client.search(evidence, parameters, []), evidence.name);
    // The condition is a keyword, which other devices' ids and names may hold too.
    const alarms = wire
      .rows(evidenceRow, values, evidence.name)
      .filter(({ row }) => row.deviceID === sourceId);
    return alarms.flatMap(({ row: alarm }) =>
      wire.rows(evidenceFile, alarm.alarmFile ?? [], evidence.name).flatMap(({ row: file }) => {
        // Channels count from 1, yet the file of an active-safety alarm may have 0.
        const found = {
          alarmId: alarm.alarmGuid,
          path: file.filePath,
          channel: file.channel || null,
        };
        return file.downUrl === null ? [] : { ...found, url: file.downUrl };
      }),
    );
  });
}

export async function eventMedia(account: Account, event: EventRecord): Promise<MediaDraft[]> {
  const files = await evidenceOfDay(account, event.sourceId, event.occurredAt);
  const links = files.flatMap(({ alarmId, path, channel }) => {
    const target: FileTarget = { kind: 'evidence', at: event.occurredAt, path };
    return alarmId === event.key ? { ...formatOfFile(path), channel, target } : [];
  });
  // A client that takes the first gets one that plays.
  return links.toSorted((a, b) => Number(a.format === 'OTHER') - Number(b.format === 'OTHER'));
}
