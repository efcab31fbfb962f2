import { messageOf } from '@sightline/base';

/** Something that is wrong with Redis. Its texts hold no address or name, so anybody may read them. */
export interface RedisProblem {
  /** One word, for a metric's label. */
  cause: string;
  detail: string;
  fix: string;
}

export function describeProblem({ detail, fix }: RedisProblem): string {
  return `${detail} ${fix}`;
}

/** Stops a start. */
export class RedisProblemError extends Error {
  readonly problem: RedisProblem;

  constructor(problem: RedisProblem, options?: ErrorOptions) {
    super(describeProblem(problem), options);
    this.problem = problem;
  }
}

const RIGHTS_HELP = 'docs/redis.md lists the least rights.';

export const UNREACHABLE: RedisProblem = {
  cause: 'unreachable',
  detail: 'Redis cannot be used: it does not answer.',
  fix: 'Check that it runs, and `redis` in the configuration.',
};

export const FULL: RedisProblem = {
  cause: 'full',
  detail: 'Redis is full, and refuses writes.',
  fix: 'Raise its `maxmemory`, or restart Sightline with a lower `journal.maxEvents`.',
};

export function deniedCommands(names: string[]): RedisProblem {
  const list = names.join(', ').toUpperCase() || 'a command';
  return {
    cause: 'denied-command',
    detail: `Redis denies or has renamed ${list}, which Sightline needs.`,
    fix: `Allow what is missing. ${RIGHTS_HELP}`,
  };
}

/** Inside a script, Redis does not say which command it was. */
const DENIED_COMMAND =
  /NOPERM .*run the '([\w|]+)'|unknown command [`'](\w+)|can't run this command|Unknown Redis command/;

const BY_REPLY: [reply: RegExp, problem: RedisProblem][] = [
  [/\bOOM command not allowed/, FULL],
  [
    /\b(READONLY|MASTERDOWN) /,
    {
      cause: 'read-only',
      detail: 'Redis is a read-only replica.',
      fix: "Give the primary's address in `redis`, or use `redis.sentinels`.",
    },
  ],
  [
    /\bMISCONF /,
    {
      cause: 'disk',
      detail: 'Redis cannot write to its disk, and refuses writes.',
      fix: 'Its log has the cause, which is often a full disk.',
    },
  ],
  [
    /\bNOREPLICAS /,
    {
      cause: 'replicas',
      detail: 'Redis has too few replicas, and refuses writes.',
      fix: 'Start them, or lower its `min-replicas-to-write`.',
    },
  ],
  [
    /\bLOADING /,
    { cause: 'loading', detail: 'Redis is still loading its data.', fix: 'Wait for it.' },
  ],
  [
    /NOPERM .*channel|can't publish/,
    {
      cause: 'denied-channel',
      detail: "Redis's ACL user may not use Sightline's pub/sub channels.",
      fix: `Add \`&sightline:*\` to its rules. ${RIGHTS_HELP}`,
    },
  ],
  [
    /NOPERM .*\bkeys?\b|can't access at least one of the keys/,
    {
      cause: 'denied-key',
      detail: "Redis's ACL user may not use Sightline's keys.",
      fix: `Add \`~sightline:*\` to its rules. ${RIGHTS_HELP}`,
    },
  ],
  [
    /\bCLUSTERDOWN /,
    {
      cause: 'cluster-down',
      detail: 'The Redis Cluster has a slot that no node serves.',
      fix: 'Wait for the failover, or see `redis-cli --cluster check`.',
    },
  ],
  [
    /\b(TRYAGAIN|ASK) |Too many Cluster redirections|non local key/,
    {
      cause: 'migrating',
      detail: "The Redis Cluster is migrating a slot of Sightline's.",
      fix: 'Wait for it. If it has stalled, run `redis-cli --cluster fix`.',
    },
  ],
  [
    /^MOVED /,
    {
      cause: 'cluster-node',
      detail: 'Redis is one node of a cluster, and holds only some of the keys.',
      fix: 'List it in `redis.cluster` as HOST:PORT, in place of a URL.',
    },
  ],
  [
    /cluster support disabled/,
    {
      cause: 'no-cluster',
      detail: 'Redis is not a cluster.',
      fix: 'Give it as `redis.url`, in place of `redis.cluster`.',
    },
  ],
  [
    /DB index is out of range|invalid DB index|SELECT is not allowed/,
    {
      cause: 'database',
      detail: 'Redis has no database with the number that `redis` gives.',
      fix: "Leave `db` and the URL's path out, or raise `databases` in Redis.",
    },
  ],
];

/** What an error of Redis, or one that it has caused, stands for. Null if it is no known refusal. */
export function problemBehind(error: unknown): RedisProblem | null {
  if (error instanceof RedisProblemError) return error.problem;
  const message = messageOf(error);
  const denied = DENIED_COMMAND.exec(message);
  if (denied) return deniedCommands(denied.slice(1).filter(Boolean));
  const [, problem] = BY_REPLY.find(([reply]) => reply.test(message)) ?? [];
  return problem ?? (error instanceof Error && error.cause ? problemBehind(error.cause) : null);
}
