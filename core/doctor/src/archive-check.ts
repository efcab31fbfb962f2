import { explain, inspectArchive, type ArchiveTarget } from '@sightline/archive';
import { checkArchiveId, type Platform } from '@sightline/platform';
import { skipped, type Verdict } from '@sightline/vendor';

const FIX =
  'Put that right, or correct `archive.database`. A server goes on without the archive, and catches up afterwards.';

/** `reported` is the cause that a running server gives in its metrics, if it has one. */
export async function judgeArchive(
  target: ArchiveTarget | undefined,
  server: Platform | null,
  reported: string | null,
): Promise<Verdict> {
  if (!target) {
    return skipped('There is none, because `redis` is set and `archive.database` is not.');
  }
  const name = 'file' in target ? target.file : 'PostgreSQL';
  try {
    const identity = await inspectArchive(target);
    if (reported) {
      return {
        outcome: 'failed',
        detail: `The running server cannot use ${name}: ${reported}.`,
        fix: FIX,
      };
    }
    if (server) await checkArchiveId(server.store, identity?.id ?? '');
    return identity
      ? { outcome: 'ok', detail: `${name} can be read and written, in format ${identity.format}.` }
      : { outcome: 'note', detail: `The first start will make it in ${name}.` };
  } catch (error) {
    return { outcome: 'failed', detail: `${name} cannot be used: ${explain(error)}`, fix: FIX };
  }
}
