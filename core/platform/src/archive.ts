import {
  Archive,
  WrongArchiveError,
  type ArchiveRules,
  type ArchiveTarget,
} from '@sightline/archive';
import type { Clock, Logger } from '@sightline/base';
import { sharedKey, type Markers, type Store } from '@sightline/store';

export interface ArchiveSettings {
  target: ArchiveTarget;
  rules: ArchiveRules;
}

const ID_KEY = sharedKey('archive');

/** Throws if the replicas of this Redis use another archive: each would hold a part of the past. */
export async function checkArchiveId(store: Store, id: string): Promise<void> {
  const known = await store.run((redis) => redis.get(ID_KEY));
  if (known === null || known === id) return;
  throw new WrongArchiveError(
    `This Redis is in use with another archive. Replicas must share one, in PostgreSQL. To change to this archive on purpose, stop every replica and delete the key ${ID_KEY} in Redis.`,
  );
}

export function openArchive(
  settings: ArchiveSettings,
  {
    store,
    markers,
    clock,
    logger,
  }: { store: Store; markers: Markers; clock: Clock; logger: Logger },
): Promise<Archive> {
  async function checkId(id: string): Promise<void> {
    await markers.keep(ID_KEY, id);
    await checkArchiveId(store, id);
  }
  return Archive.open({ ...settings, clock, logger, checkId });
}
