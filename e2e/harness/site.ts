// Nothing here needs a running test, so the fault run and concurrent tests can use it.
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Service } from './service.ts';

export const TEST_SECRET = 'a-secret-for-tests-with-32-characters-or-more';
export const SIGHTLINE = [
  process.execPath,
  fileURLToPath(new URL('../../cli/src/main.ts', import.meta.url)),
];

const portsGiven = new Set<number>();

/** It lies below the ports that systems hand out, so it stays free while its server is down. */
export async function freePort(): Promise<number> {
  const port = randomInt(15_000, 32_000);
  if (portsGiven.has(port)) return freePort();
  portsGiven.add(port);
  const server = createServer().listen(port, '127.0.0.1');
  const isFree = await once(server, 'listening').catch(() => false);
  await new Promise((resolve) => server.close(resolve));
  return isFree ? port : freePort();
}

/** Real processes, their files and whatever else is added. All end together, the newest first. */
export class Site {
  readonly folder = mkdtempSync(join(tmpdir(), 'sightline-site-'));
  readonly #parts: { close(): unknown }[] = [];

  async add<Part extends { close(): unknown }>(part: Part | Promise<Part>) {
    const started = await part;
    this.#parts.unshift(started);
    return started;
  }

  write(name: string, text: string) {
    const path = join(this.folder, name);
    writeFileSync(path, text);
    return path;
  }

  /** A redis-server that keeps its data across `stop` and `start`. */
  async redis(moreArgs: string[] = []) {
    const port = await freePort();
    const folder = mkdtempSync(join(this.folder, 'redis-'));
    const place = ['--port', String(port), '--bind', '127.0.0.1', '--dir', folder];
    const command = ['redis-server', ...place, '--save', '', '--appendonly', 'yes', ...moreArgs];
    const service = await this.add(new Service(command, /Ready to accept/));
    return Object.assign(await service.start(), { url: `redis://127.0.0.1:${port}`, port, folder });
  }

  /** A `sightline` command such as `subgraph howen`, not yet started. */
  async sightline(command: string, keys: object, wantedPort?: number) {
    const port = wantedPort ?? (await freePort());
    const file = { secret: TEST_SECRET, auth: 'none', drainSeconds: 0, ...keys };
    const config = this.write(`${port}.yaml`, JSON.stringify(file));
    const args = [...command.split(' '), '--config', config, '--port', String(port)];
    const service = await this.add(new Service([...SIGHTLINE, ...args], /is ready at/));
    return Object.assign(service, { url: `http://127.0.0.1:${port}`, port });
  }

  async close() {
    for (const part of this.#parts.splice(0)) await part.close();
    rmSync(this.folder, { recursive: true, force: true });
  }
}

/** The JSON lines among what a process has written. */
export function logOf({ output }: { output: string }): Record<string, string | undefined>[] {
  const lines = output.split('\n').slice(0, -1);
  return lines.filter((line) => line.startsWith('{')).map((line) => JSON.parse(line));
}

/** The accounts that a process says it owns. */
export function ownedBy(service: { output: string }) {
  const owned = new Set<string>();
  for (const { msg, accountId = '' } of logOf(service)) {
    if (msg === 'This replica now owns the account') owned.add(accountId);
    if (msg === 'This replica no longer owns the account') owned.delete(accountId);
  }
  return [...owned];
}
