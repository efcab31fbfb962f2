import { fork, spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { freePort, type Site } from '@sightline/e2e/site';
import type { Pids } from './cpu.ts';
import { createDatabase, type Database, type StoreName } from './load/archive.ts';
import { withSite } from './sites.ts';

export interface Server {
  url: string;
  process: ChildProcess;
  /** Its own process and Redis, whose CPU time counts as the server's. */
  pids: Pids;
  stop(): Promise<void>;
}

export interface Usage {
  cpuMs: number;
  residentBytes: number;
  peakResidentBytes: number;
  /** Objects and Buffers, with garbage unless it was collected first. */
  heapBytes: number;
  /** Of the event loop, since the last question. */
  longestTurnCpuMs: number;
}

/** `collect` collects the garbage first, and `watch` begins to time the event loop's turns. */
export type Question = 'ask' | 'collect' | 'watch';

const PROBE = ['--expose-gc', '--import', new URL('usage-probe.ts', import.meta.url).href];
const SIGHTLINE = fileURLToPath(new URL('../../cli/src/main.ts', import.meta.url));
const ENV = { ...process.env, NODE_ENV: 'production', APOLLO_TELEMETRY_DISABLED: '1' };
export const SECRET = randomBytes(24).toString('hex');
const CLIENT = { id: 'bench', secret: SECRET, scopes: ['read'] };

// Every limit is checked. These two are set above the load that one caller makes here.
const LIMITS = { requestsPerMinute: 2_000_000, socketsPerCaller: 10_000 };

export async function until(
  what: string,
  isDone: () => boolean | Promise<boolean>,
  { withinMs = 120_000, everyMs = 5 } = {},
): Promise<void> {
  const giveUpAt = performance.now() + withinMs;
  while (!(await isDone())) {
    if (performance.now() > giveUpAt) throw new Error(`Gave up waiting for ${what}.`);
    await sleep(everyMs);
  }
}

export async function fetchToken({ url }: Server): Promise<string> {
  const body = new URLSearchParams({
    grant_type: 'client_credentials',
    client_id: CLIENT.id,
    client_secret: CLIENT.secret,
    scope: 'read',
  });
  const answer = (await (await fetch(`${url}/oauth/token`, { method: 'POST', body })).json()) as {
    access_token: string;
  };
  return answer.access_token;
}

/** What a `sightline` process uses. */
export async function usageOf(server: Server, question: Question = 'ask'): Promise<Usage> {
  server.process.send(question);
  const [usage] = (await once(server.process, 'message')) as [Usage];
  return usage;
}

/** The Redis, servers and files of one measurement. */
export class Stage {
  readonly #site: Site;
  readonly #redisPid: number | undefined;
  readonly redisUrl: string;

  static run<T>(measure: (stage: Stage) => Promise<T>): Promise<T> {
    return withSite(async (site) => measure(await Stage.#open(site)));
  }

  static async #open(site: Site): Promise<Stage> {
    return new Stage(site, await site.redis(['--appendonly', 'no']));
  }

  private constructor(site: Site, redis: { url: string; pid: number | undefined }) {
    this.#site = site;
    this.#redisPid = redis.pid;
    this.redisUrl = redis.url;
  }

  get folder(): string {
    return this.#site.folder;
  }

  /** A stage with a Redis of its own, which ends with this one. */
  another(): Promise<Stage> {
    return Stage.#open(this.#site);
  }

  /** An empty archive. It reads no history, which would be other work than the measured one. */
  archive(store: StoreName = 'SQLite'): Promise<Database> {
    return createDatabase(this.#site, store, randomBytes(4).toString('hex'), 0);
  }

  /** Closes the thing when the measurement ends. */
  use<Thing extends { close(): unknown }>(starting: Thing | Promise<Thing>): Promise<Thing> {
    return this.#site.add(starting);
  }

  /** Returns the file's path. JSON is YAML. */
  writeConfig(keys: Record<string, unknown>): string {
    const fixed = {
      secret: SECRET,
      publicUrl: 'http://127.0.0.1:1',
      redis: this.redisUrl,
      logLevel: 'error',
      auth: { clients: [CLIENT] },
      limits: LIMITS,
    };
    return this.write('yaml', JSON.stringify({ ...fixed, ...keys }));
  }

  /** Returns the file's path. */
  write(extension: string, text: string): string {
    return this.#site.write(`${randomBytes(4).toString('hex')}.${extension}`, text);
  }

  async sightline(args: string[], port?: number): Promise<Server> {
    const chosen = port ?? (await freePort());
    return this.adopt(
      spawn(process.execPath, [...PROBE, SIGHTLINE, ...args, '--port', String(chosen)], {
        env: ENV,
        stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      }),
      chosen,
    );
  }

  /** Starts a file of peers/, which gets its port and its settings as arguments. */
  async peer(name: string, settings: object): Promise<Server> {
    const port = await freePort();
    const file = fileURLToPath(new URL(`peers/${name}.ts`, import.meta.url));
    return this.adopt(
      fork(file, [String(port), JSON.stringify(settings)], {
        env: ENV,
        stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      }),
      port,
    );
  }

  /** Waits until the process is ready, and ends it when the measurement ends. */
  async adopt(child: ChildProcess, port: number): Promise<Server> {
    const url = `http://127.0.0.1:${port}`;
    const command = child.spawnargs.join(' ');
    async function end(signal: NodeJS.Signals): Promise<void> {
      if (child.kill(signal)) await once(child, 'exit');
    }
    // SIGKILL also ends a process that is paused.
    await this.use({ close: () => end('SIGKILL') });
    async function isReady(): Promise<boolean> {
      if (child.exitCode !== null || child.signalCode) throw new Error(`${command} has stopped.`);
      return (await fetch(`${url}/readyz`).catch(() => null))?.ok ?? false;
    }
    await until(command, isReady, { everyMs: 50 });
    return { url, process: child, pids: [child.pid, this.#redisPid], stop: () => end('SIGTERM') };
  }
}
