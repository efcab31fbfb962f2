import { hasCode } from '@sightline/base';
import type { Job } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import { SHORTEST_POLL_MS, type Mode } from '../client/quota.ts';
import { readDirectoryEarly } from '../directory.ts';
import type { EventFeed } from './feed.ts';
import { Pace } from './pace.ts';

/** Does the work for each in turn. What is wrong with one alone is returned, and stops no other. */
export async function forEachCamera<Item>(
  client: AngelcamClient,
  items: Iterable<Item>,
  work: (item: Item) => Promise<void>,
  whileAllIsWell?: () => void,
): Promise<Error | undefined> {
  let failure: Error | undefined;
  for (const item of items) {
    try {
      await work(item);
      if (!failure) whileAllIsWell?.();
    } catch (error) {
      if (hasCode(error, 'NOT_FOUND')) await readDirectoryEarly(client);
      else if (hasCode(error, 'VENDOR_REFUSED', 'VENDOR_BAD_RESPONSE')) failure ??= error;
      else throw error;
    }
  }
  return failure;
}

/**
 * Reads every camera's events, the longest unread first. It stands in for core's catch-up, which
 * starts over when it is interrupted: here a round costs a call a camera, and may take many hours.
 */
export function sweepJob(client: AngelcamClient, feed: EventFeed, modeOf: () => Mode): Job {
  const { devices } = client.services;
  const pace = new Pace(client, 'sweep', modeOf);
  return {
    name: 'catch-up',
    priority: 'alarm',
    everyMs: () => Math.max(pace.refillMs(), SHORTEST_POLL_MS[modeOf()]),
    async run(session) {
      await feed.liveSince();
      await devices.current();
      const readUntil = await feed.readUntil.all();
      await feed.readUntil.delete(...[...readUntil.keys()].filter((id) => !devices.get(id)));
      const cameras = devices
        .all()
        .filter(({ unsupported }) => !unsupported.EVENTS)
        .sort((a, b) => (readUntil.get(a.sourceId) ?? 0) - (readUntil.get(b.sourceId) ?? 0));
      const failure = await forEachCamera(
        client,
        cameras,
        (camera) => feed.read(camera, session, pace),
        () => session.healthy(),
      );
      if (failure) throw failure;
    },
  };
}
