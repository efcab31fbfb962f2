// Nothing here needs a running test, so the fault run and the benchmark can use it.
import { execFileSync } from 'node:child_process';
import {
  chownSync,
  existsSync,
  globSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import pg from 'pg';
import { Service } from './service.ts';
import { freePort } from './site.ts';

const NOBODY = 65_534;
/** PostgreSQL refuses to run as root. */
const USER = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;

/** Debian keeps the server's programs off the PATH. */
export function findPostgresProgram(name: string) {
  const folders = [
    ...(process.env.PATH ?? '').split(delimiter),
    ...globSync('/usr/lib/postgresql/*/bin'),
  ];
  const folder = folders.find((each) => existsSync(join(each, 'initdb')));
  return folder && join(dirname(realpathSync(join(folder, 'initdb'))), name);
}

function programOf(name: string) {
  const path = findPostgresProgram(name);
  if (!path) throw new Error('PostgreSQL is not installed.');
  return path;
}

/** A PostgreSQL cluster of our own on a loopback port. It keeps its data across `kill` and `start`. */
export class Postgres {
  readonly port: number;
  readonly #folder: string;
  readonly #service: Service;
  #databases = 0;

  /** `settings` are such as `fsync=off`, which loses nothing when only the processes are killed. */
  static async start(settings = ['fsync=off', 'shared_buffers=32MB']) {
    const folder = mkdtempSync(join(tmpdir(), 'sightline-postgres-'));
    if (USER) chownSync(folder, USER.uid, USER.gid);
    const options = [
      '--auth=trust',
      '--username=sightline',
      '--encoding=UTF8',
      '--locale=C',
      '--no-sync',
    ];
    execFileSync(programOf('initdb'), [...options, folder], {
      ...USER,
      cwd: folder,
      stdio: 'pipe',
    });
    const postgres = new Postgres(folder, await freePort(), settings);
    await postgres.start();
    return postgres;
  }

  private constructor(folder: string, port: number, settings: string[]) {
    const all = [
      `port=${port}`,
      'listen_addresses=127.0.0.1',
      'unix_socket_directories=',
      ...settings,
    ];
    const command = [programOf('postgres'), '-D', folder, ...all.flatMap((each) => ['-c', each])];
    this.port = port;
    this.#folder = folder;
    this.#service = new Service(
      command,
      /ready to accept connections/,
      {},
      { ...USER, cwd: folder },
    );
  }

  urlOf(database: string) {
    return `postgres://sightline@127.0.0.1:${this.port}/${database}`;
  }

  /** Gives the URL of a new, empty database. */
  async createDatabase() {
    const name = `archive${++this.#databases}`;
    await runSql(this.urlOf('postgres'), `CREATE DATABASE ${name}`);
    return this.urlOf(name);
  }

  async start() {
    await this.#service.start();
  }

  /** Signals the server and each of its processes. Those have sessions of their own. */
  signal(signal: NodeJS.Signals) {
    for (const pid of this.pids()) {
      try {
        process.kill(pid, signal);
      } catch {
        // It has ended meanwhile.
      }
    }
  }

  pids() {
    const { pid, isRunning } = this.#service;
    if (pid === undefined || !isRunning) return [];
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8');
    return [pid, ...(children.match(/\d+/g) ?? []).map(Number)];
  }

  async kill() {
    this.#service.signal('SIGSTOP');
    this.signal('SIGKILL');
    await this.#service.stop();
  }

  async close() {
    if (process.platform === 'linux') this.signal('SIGCONT');
    await this.#service.stop('SIGQUIT');
    rmSync(this.#folder, { recursive: true, force: true });
  }
}

export async function runSql(url: string, text: string) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text)).rows;
  } finally {
    await client.end();
  }
}
