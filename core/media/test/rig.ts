import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, get, type IncomingMessage, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import {
  createAgents,
  createLogger,
  networkFailure,
  Secrets,
  type Settings,
  type VendorHttp,
} from '@sightline/base';
import { ManualClock } from '@sightline/e2e/manual-clock';
import { requireTool } from '@sightline/e2e/tools';
import type { MediaFormat } from '@sightline/schema';
import { onTestFinished, type TestContext } from 'vitest';
import { MediaLinks } from '../src/links.ts';
import { MediaRelay } from '../src/relay.ts';
import type { MediaSource } from '../src/source.ts';

export const TOKEN = 'token-of-the-account';

export function sample(name: string) {
  return readFileSync(new URL(`../../../simulators/media/${name}`, import.meta.url));
}

export function linksAt(publicUrl: string, clock: ManualClock, secrets = ['first secret']) {
  return new MediaLinks({ publicUrl, secrets, media: { linkMinutes: 60 } } as Settings, clock);
}

/** The members that media uses. The real class also needs Redis, for its budget. */
export function vendorHttp(timeoutMs = 10_000) {
  return {
    agents: createAgents({}),
    timeoutMs,
    networkFailure: (cause: unknown) => networkFailure('Acme', 'acme', cause),
  } as VendorHttp;
}

export async function serve(listener: RequestListener) {
  const requests: IncomingMessage[] = [];
  const unfinished = new Set<unknown>();
  const server = createServer((request, response) => {
    requests.push(request);
    unfinished.add(response);
    response.on('close', () => unfinished.delete(response));
    listener(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, requests, open: () => unfinished.size };
}

/** A replica whose every link resolves to what `sourceOf` gives. */
export async function startRelay(sourceOf: () => MediaSource | Promise<MediaSource>) {
  const clock = new ManualClock('2026-01-01T00:00:00Z');
  const secrets = new Secrets();
  secrets.addIssued(TOKEN);
  const log: string[] = [];
  const http = vendorHttp();
  let resolves = 0;
  const server = await serve((request, response) => void relay.handle(request, response));
  const links = linksAt(server.url, clock);
  const relay = new MediaRelay({
    links,
    secrets,
    logger: createLogger('info', secrets, { write: (line) => void log.push(line) }),
    async resolve() {
      resolves++;
      return { source: await sourceOf(), http };
    },
  });
  onTestFinished(() => relay.close());
  return {
    ...server,
    clock,
    log,
    close: () => relay.close(),
    resolves: () => resolves,
    link: (format: MediaFormat, target: unknown = 1) =>
      links.describe('acme:cam', { format, target }).url,
  };
}

export async function problemOf(reply: Promise<Response>) {
  const response = await reply;
  return {
    status: response.status,
    ...((await response.json()) as { code: string; message: string }),
  };
}

/** A viewer who collects what comes, unless told to take nothing. */
export function watch(url: string, { reading = true } = {}) {
  const chunks: Buffer[] = [];
  let size = 0;
  const request = get(url, { agent: false });
  const ending = new Promise<'complete' | 'cut'>((resolve) => {
    request.on('error', () => resolve('cut'));
    request.on('response', (response) => {
      response.on('close', () => resolve(response.complete ? 'complete' : 'cut'));
      if (!reading) return;
      response.on('data', (chunk: Buffer) => {
        chunks.push(chunk);
        size += chunk.length;
      });
    });
  });
  onTestFinished(() => void request.destroy());
  return {
    ending,
    size: () => size,
    bytes: () => Buffer.concat(chunks),
    leave: () => request.destroy(),
  };
}

function run(path: string, args: string[], input?: Buffer) {
  return new Promise<{ stdout: Buffer; stderr: string }>((resolve, reject) => {
    const child = execFile(
      path,
      ['-v', 'error', ...args],
      { encoding: 'buffer' },
      (error, stdout, stderr) =>
        error ? reject(error) : resolve({ stdout, stderr: stderr.toString() }),
    );
    child.stdin?.end(input);
  });
}

export async function ffmpeg(context: TestContext, args: string) {
  return (await run(requireTool(context, 'ffmpeg'), [...args.split(' '), '-'])).stdout;
}

/** Decodes every frame of a URL or of bytes. */
export async function decode(context: TestContext, input: string | Buffer) {
  const args = [
    '-of',
    'json',
    '-show_entries',
    'frame=media_type,key_frame,best_effort_timestamp_time',
  ];
  const path = requireTool(context, 'ffprobe');
  const { stdout, stderr } = await (typeof input === 'string'
    ? run(path, [...args, input])
    : run(path, [...args, '-'], input));
  const { frames } = JSON.parse(stdout.toString()) as {
    frames: { media_type: string; key_frame: number; best_effort_timestamp_time: string }[];
  };
  return {
    complaints: stderr,
    frames,
    pictures: frames.filter((frame) => frame.media_type === 'video'),
  };
}
