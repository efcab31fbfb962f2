import { fork, spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export interface Server {
  url: string;
  process: ChildProcess;
  stop(): Promise<void>;
}

const SIGHTLINE = fileURLToPath(new URL('../../cli/src/main.ts', import.meta.url));
const CLIENT = { id: 'bench', secret: randomBytes(24).toString('hex'), scopes: ['read'] };

// Every limit is checked. These two are set above the load that one caller makes here.
const LIMITS = { requestsPerMinute: 2_000_000, socketsPerCaller: 10_000 };

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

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

/** The processes and files of one measurement. */
export class Stage {
  readonly #folder = mkdtempSync(join(tmpdir(), 'sightline-bench-'));
  readonly #cleanUps: (() => Promise<unknown>)[] = [];
  redisUrl = '';

  static async run<T>(measure: (stage: Stage) => Promise<T>): Promise<T> {
    const stage = new Stage();
    try {
      await stage.#startRedis();
      return await measure(stage);
    } finally {
      for (const cleanUp of stage.#cleanUps.reverse()) await cleanUp();
      rmSync(stage.#folder, { recursive: true, force: true });
    }
  }

  async use<Thing extends { close(): Promise<unknown> }>(starting: Promise<Thing>): Promise<Thing> {
    const thing = await starting;
    this.#cleanUps.push(() => thing.close());
    return thing;
  }

  /** Returns the file's path. JSON is YAML. */
  writeConfig(keys: Record<string, unknown>): string {
    const path = join(this.#folder, `${randomBytes(4).toString('hex')}.yaml`);
    const fixed = {
      secret: CLIENT.secret,
      publicUrl: 'http://127.0.0.1:1',
      redis: this.redisUrl,
      logLevel: 'error',
    };
    writeFileSync(
      path,
      JSON.stringify({ ...fixed, auth: { clients: [CLIENT] }, limits: LIMITS, ...keys }),
    );
    return path;
  }

  async sightline(args: string[], port?: number): Promise<Server> {
    const chosen = port ?? (await freePort());
    return this.#ready(
      spawn(process.execPath, [SIGHTLINE, ...args, '--port', String(chosen)], {
        stdio: ['ignore', 'ignore', 'inherit'],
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

  #watch(child: ChildProcess): () => Promise<void> {
    async function stop(): Promise<void> {
      if (child.kill()) await once(child, 'exit');
    }
    this.#cleanUps.push(stop);
    return stop;
  }

  async #ready(child: ChildProcess, port: number): Promise<Server> {
    const url = `http://127.0.0.1:${port}`;
    const stop = this.#watch(child);
    await until(child.spawnargs.slice(1, 3).join(' '), async () => {
      if (child.exitCode !== null) throw new Error(`${child.spawnargs[1]} has stopped.`);
      return (await fetch(`${url}/readyz`).catch(() => null))?.ok ?? false;
    });
    return { url, process: child, stop };
  }

  async #startRedis(): Promise<void> {
    const port = await freePort();
    const redis = spawn('redis-server', [
      '--port',
      String(port),
      '--bind',
      '127.0.0.1',
      '--save',
      '',
      '--dir',
      this.#folder,
    ]);
    await once(redis, 'spawn').catch(() =>
      Promise.reject(new Error('The benchmark needs redis-server. Install it.')),
    );
    this.#watch(redis);
    let output = '';
    redis.stdout.on('data', (chunk: Buffer) => (output += chunk.toString()));
    await until('redis-server', () => output.includes('Ready to accept'));
    this.redisUrl = `redis://127.0.0.1:${port}`;
  }
}
