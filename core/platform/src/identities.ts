// The vendors, servers and users that one account id has named over time.
import { digest } from '@sightline/base';

export interface Identity {
  /** A digest of the vendor, the server and the user in the configuration. */
  configured: string;
  /** A digest of the user, where only the vendor can name it. Null until it has. */
  learned: string | null;
  /** Starts the names of its records and caches. It is empty for the account's first identity. */
  namespace: string;
  /** The `sourceId` of each device that it has listed since the account's identity first changed. */
  listed: string[];
}

/** The present one comes first. */
export type Identities = readonly [Identity, ...Identity[]];

function switchTo(
  known: readonly Identity[],
  configured: string,
  learned: string | null,
): Identities {
  const earlier = known.find(
    (each) => each.configured === configured && (learned === null || each.learned === learned),
  );
  // What was stored before any identity was recorded belongs to the first.
  const namespace = known.length === 0 ? '' : `${digest([configured, learned])}:`;
  const present = earlier ?? { configured, learned, namespace, listed: [] };
  return [present, ...known.filter((each) => each !== earlier)];
}

export function withConfigured(known: readonly Identity[], configured: string): Identities {
  return switchTo(known, configured, null);
}

export function withLearned(known: Identities, learned: string): Identities {
  const [present, ...earlier] = known;
  if (present.learned === null) return [{ ...present, learned }, ...earlier];
  return switchTo(known, present.configured, learned);
}

export function withListed([present, ...earlier]: Identities, sourceIds: string[]): Identities {
  return [{ ...present, listed: [...new Set([...present.listed, ...sourceIds])] }, ...earlier];
}

/** Gives the test of whether a device belongs to the present identity. */
export function ownDevices([present, ...earlier]: Identities): (sourceId: string) => boolean {
  const own = new Set(present.listed);
  if (present.namespace !== '') return (sourceId) => own.has(sourceId);
  // The first identity kept no list, so a return to it shows all that no other has listed.
  const others = new Set(earlier.flatMap(({ listed }) => listed));
  return (sourceId) => own.has(sourceId) || !others.has(sourceId);
}
