// Finds out whether a Redis can do what Sightline needs. None of it depends on CONFIG, SCRIPT or INFO.
import { isCluster } from './client.ts';
import { sharedKey } from './keys.ts';
import { problemBehind, RedisProblemError, type RedisProblem } from './problems.ts';
import { defineScript, type Store } from './store.ts';

// The second key never exists. A cluster then refuses the script while their slot migrates, as it does others.
const WRITE = defineScript(`return redis.call('SET', KEYS[1], '', 'PX', 60000)`);

/** Enough that a node with only a part of the slots lacks one of them. */
const SLOTS_TRIED = 64;
const NEARLY_FULL = 0.9;

type Info = ReadonlyMap<string, string>;

function parseInfo(text: string): Info {
  const lines = text.matchAll(/^(\w+):(.*?)\r?$/gm);
  return new Map([...lines].map(([, name = '', value = '']) => [name, value]));
}

/** What each master says of itself. One that refuses INFO says nothing, and one that is away is left out. */
async function readInfos({ redis }: Store): Promise<Info[]> {
  const servers = isCluster(redis) ? redis.nodes('master') : [redis];
  const replies = await Promise.allSettled(servers.map((server) => server.info()));
  return replies.flatMap((reply) => {
    if (reply.status === 'fulfilled') return [parseInfo(reply.value)];
    return problemBehind(reply.reason)?.cause === 'denied-command' ? [new Map()] : [];
  });
}

/** Streams got exclusive ranges in 6.2, and clusters got sharded pub/sub in 7.0. */
export async function checkVersion(store: Store): Promise<void> {
  const oldest = isCluster(store.redis) ? '7.0' : '6.2';
  for (const info of await readInfos(store)) {
    const version = info.get('redis_version') ?? oldest;
    if (version.localeCompare(oldest, 'en', { numeric: true }) >= 0) continue;
    throw new RedisProblemError({
      cause: 'version',
      detail: `Redis ${version} is too old.`,
      fix: `Upgrade it to ${oldest} or later.`,
    });
  }
}

/** Throws if what was given as one server is a node of a cluster that has other masters. */
export async function checkHoldsAllKeys(store: Store): Promise<void> {
  if (isCluster(store.redis)) return;
  await store.pipeline((pipeline) => {
    for (let index = 0; index < SLOTS_TRIED; index++) pipeline.get(sharedKey(`probe:${index}`));
  });
}

/** Throws unless a script can write in the slot of each key, all of which must have a hash tag. */
export async function checkWrites(store: Store, keys: string[]): Promise<void> {
  await Promise.all(keys.map((key) => store.script(WRITE, [`${key}:probe`, `${key}:none`], [])));
}

function warningsFrom(info: Info, isClusterClient: boolean): RedisProblem[] {
  const warnings: RedisProblem[] = [];
  const policy = info.get('maxmemory_policy');
  if (policy === undefined) {
    warnings.push({
      cause: 'unknown-policy',
      detail: 'Redis does not tell through INFO whether it evicts keys.',
      fix: 'Allow INFO, or make sure yourself that `maxmemory-policy` is `noeviction`.',
    });
  } else if (policy !== 'noeviction') {
    warnings.push({
      cause: 'evicting',
      detail: `Redis evicts keys when it is full (\`maxmemory-policy ${policy}\`), and Sightline keeps more than a cache there.`,
      fix: 'Set `maxmemory-policy noeviction`.',
    });
  }
  const limit = Number(info.get('maxmemory'));
  if (limit > 0 && Number(info.get('used_memory')) > NEARLY_FULL * limit) {
    warnings.push({
      cause: 'nearly-full',
      detail: `Redis uses over ${NEARLY_FULL * 100}% of its \`maxmemory\`.`,
      fix: 'Raise that, or lower `journal.maxEvents`.',
    });
  }
  if (info.get('cluster_enabled') === '1' && !isClusterClient) {
    warnings.push({
      cause: 'cluster-node',
      detail: 'Redis is a node of a cluster. As a URL it works only while it is the one master.',
      fix: 'List it in `redis.cluster` as HOST:PORT, in place of a URL.',
    });
  }
  return warnings;
}

/** What works now, and may do harm later. Each cause comes once. */
export async function serverWarnings(store: Store): Promise<RedisProblem[]> {
  const infos = await readInfos(store);
  const all = infos.flatMap((info) => warningsFrom(info, isCluster(store.redis)));
  return [...new Map(all.map((warning) => [warning.cause, warning])).values()];
}
