import { fork, spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { freePort, Site } from '@sightline/e2e/site';

export interface Server {
  url: string;
  process: ChildProcess;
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
const CLIENT = { id: 'bench', secret: randomBytes(24).toString('hex'), scopes: ['read'] };

// Every limit is checked. These two are set above the load that one caller makes here.
const LIMITS = { requestsPerMinute: 2_000_000, socketsPerCaller: 10_000 };

export async function until(
  what: string,
  isDone: () => boolean | Promise<boolean>,
  withinMs = 120_000,
): Promise<void> {
  const giveUpAt = performance.now() + withinMs;
  while (!(await isDone())) {
    if (performance.now() > giveUpAt) throw new Error(`Gave up waiting for ${what}.`);
    await sleep(5);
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

/** The processes and files of one measurement. */
export class Stage {
  readonly #site = new Site();
  redisUrl = '';

  static async run<T>(measure: (stage: Stage) => Promise<T>): Promise<T> {
    const stage = new Stage();
    try {
      stage.redisUrl = (await stage.#site.redis(['--appendonly', 'no'])).url;
      return await measure(stage);
    } finally {
      await stage.#site.close();
    }
  }

  /** Closes the thing when the measurement ends. */
  use<Thing extends { close(): unknown }>(starting: Thing | Promise<Thing>): Promise<Thing> {
    return this.#site.add(starting);
  }

  /** Returns the file's path. JSON is YAML. */
  writeConfig(keys: Record<string, unknown>): string {
    const fixed = {
      secret: CLIENT.secret,
      publicUrl: 'http://127.0.0.1:1',
      redis: this.redisUrl,
      logLevel: 'error',
      auth: { clients: [CLIENT] },
      limits: LIMITS,
    };
    const name = `${randomBytes(4).toString('hex')}.yaml`;
    return this.#site.write(name, JSON.stringify({ ...fixed, ...keys }));
  }

  async sightline(args: string[], port?: number): Promise<Server> {
    const chosen = port ?? (await freePort());
    return this.#ready(
      spawn(process.execPath, [...PROBE, SIGHTLINE, ...args, '--port', String(chosen)], {
        stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      }),
      chosen,
    );
  }

  /** Starts a file of peers/, which gets its port and its settings as arguments. */
  async peer(name: string, settings: object): Promise<Server> {
    const port = await freePort();
    const file = fileURLToPath(new URL(`peers/${name}.ts`, import.meta.url));
    const env = { ...process.env, NODE_ENV: 'production', APOLLO_TELEMETRY_DISABLED: '1' };
    return this.#ready(
      fork(file, [String(port), JSON.stringify(settings)], {
        env,
        stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      }),
      port,
    );
  }

  async #ready(child: ChildProcess, port: number): Promise<Server> {
    const url = `http://127.0.0.1:${port}`;
    async function stop(): Promise<void> {
      if (child.kill()) await once(child, 'exit');
    }
    await this.use({ close: stop });
    await until(child.spawnargs.slice(1, 3).join(' '), async () => {
      if (child.exitCode !== null) throw new Error(`${child.spawnargs[1]} has stopped.`);
      return (await fetch(`${url}/readyz`).catch(() => null))?.ok ?? false;
    });
    return { url, process: child, stop };
  }
}
