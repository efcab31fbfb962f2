import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, get, type IncomingMessage, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import {
  createAgents,
  createLogger,
  Dialer,
  networkFailure,
  Secrets,
  tuningShape,
  type Settings,
  type VendorHttp,
} from '@sightline/base';
import { ManualClock } from '@sightline/e2e/manual-clock';
import { requireTool } from '@sightline/e2e/tools';
import type { MediaFormat } from '@sightline/schema';
import { connectRedis, Store } from '@sightline/store';
import { onTestFinished, type TestContext } from 'vitest';
import { Ffmpeg } from '../src/ffmpeg.ts';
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
    agents: createAgents(new Dialer({ timeoutMs })),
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

interface RelayOptions {
  /** Replicas share one. */
  store?: Store;
  clock?: ManualClock;
  media?: Partial<Settings['media']>;
}

/** The embedded Redis, posing as one that other replicas use too. */
async function sharedStore() {
  const redis = await connectRedis(undefined, createLogger('error', new Secrets()));
  onTestFinished(() => redis.close());
  return new Store(redis.commands, false);
}

/** A replica whose every link resolves to what `sourceOf` gives. */
export async function startRelay(
  sourceOf: (target: unknown) => MediaSource | Promise<MediaSource>,
  options: RelayOptions = {},
) {
  const { clock = new ManualClock('2026-01-01T00:00:00Z'), store = await sharedStore() } = options;
  const media = tuningShape.media.parse(options.media);
  const secrets = new Secrets();
  secrets.addIssued(TOKEN);
  const log: string[] = [];
  const [http, ffmpeg] = [vendorHttp(), new Ffmpeg(media)];
  let resolves = 0;
  const server = await serve((request, response) => void relay.handle(request, response));
  const links = linksAt(server.url, clock);
  const relay = new MediaRelay({
    links,
    secrets,
    store,
    clock,
    settings: { secrets: ['first secret'], media },
    logger: createLogger('info', secrets, { write: (line) => void log.push(line) }),
    async resolve(_, target) {
      resolves++;
      return { source: await sourceOf(target), http, ffmpeg };
    },
  });
  onTestFinished(() => relay.close());
  return {
    ...server,
    clock,
    store,
    log,
    close: () => relay.close(),
    resolves: () => resolves,
    link: (format: MediaFormat, target: unknown = 1, madeFrom?: MediaFormat) =>
      links.describe('acme:cam', { format, target, madeFrom }).url,
    /** The same link at this replica. */
    here: (url: string) => server.url + new URL(url).pathname,
  };
}

export async function urisIn(url: string) {
  const reply = await fetch(url);
  const lines = (await reply.text()).trim().split('\n');
  if (!reply.ok) throw new Error(lines[0]);
  return lines.filter((line) => !line.startsWith('#')).map((line) => new URL(line, url).href);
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

/** The kind of each track that the bytes declare. */
export async function probe(context: TestContext, input: Buffer) {
  const args = ['-of', 'csv=p=0', '-show_entries', 'stream=codec_type', '-'];
  return (await run(requireTool(context, 'ffprobe'), args, input)).stdout.toString().split(/\W+/);
}
