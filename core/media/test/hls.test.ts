import type { ServerResponse } from 'node:http';
import { gzipSync } from 'node:zlib';
import { HOUR_MS, MINUTE_MS } from '@sightline/base';
import { expect, test } from 'vitest';
import { rewritePlaylist } from '../src/hls/rewrite.ts';
import { decode, problemOf, sample, serve, startRelay, TOKEN, urisIn, watch } from './rig.ts';

const MASTER = '#EXTM3U\n#EXT-X-STREAM-INF:BANDWIDTH=20000\nlow/list\n';
const MEDIA = [
  '#EXTM3U\n#EXT-X-TARGETDURATION:2',
  ...[0, 1, 2, 3].map((index) => `#EXTINF:2,\n../segment-${index}.mpegts?token=${TOKEN}`),
  '#EXT-X-ENDLIST\n',
].join('\n');

async function relayOfHls(listener: Parameters<typeof serve>[0], startsWithinMs?: number) {
  const upstream = await serve(listener);
  const source = {
    kind: 'hls',
    url: `${upstream.url}/start`,
    headers: { 'x-key': TOKEN },
    startsWithinMs,
  } as const;
  const relay = await startRelay(() => source);
  return { upstream, source, relay, link: relay.link('HLS') };
}

function vendorServer({ url = '' }, response: ServerResponse) {
  const segment = /^\/moved\/(segment-\d\.mpegts)\?token=/.exec(url)?.[1];
  if (segment) response.end(sample(segment));
  else if (url === '/start') response.writeHead(301, { location: '/moved/master' }).end();
  else if (url === '/moved/master') {
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(MASTER));
  } else if (url === '/moved/low/list') response.end(MEDIA);
  else response.writeHead(404).end();
}

const rewrite = (text: string) =>
  rewritePlaylist(
    text,
    'https://v.example/a/b/list.m3u8?s=1',
    ({ url, extension }) => `<${url} ${extension}>`,
  );

test.for([
  ['one.TS?x=1', '<https://v.example/a/b/one.TS?x=1 ts>'],
  ['//cdn.example/get.php', '<https://cdn.example/get.php ts>'],
  [
    '#EXT-X-MAP:URI="../init",BYTERANGE="9@0"',
    '#EXT-X-MAP:URI="<https://v.example/a/init mp4>",BYTERANGE="9@0"',
  ],
  [
    '#EXT-X-KEY:METHOD=AES-128,URI="/k?a,b",IV=0x1',
    '#EXT-X-KEY:METHOD=AES-128,URI="<https://v.example/k?a,b key>",IV=0x1',
  ],
  [
    '#EXT-X-MEDIA:NAME="a,URI=b", URI="en"',
    '#EXT-X-MEDIA:NAME="a,URI=b", URI="<https://v.example/a/b/en m3u8>"',
  ],
  [
    '#EXT-X-PART:DURATION=1,URI="p.m4s"',
    '#EXT-X-PART:DURATION=1,URI="<https://v.example/a/b/p.m4s m4s>"',
  ],
  [
    '#EXT-X-PRELOAD-HINT:TYPE=PART,URI=p.ts',
    '#EXT-X-PRELOAD-HINT:TYPE=PART,URI="<https://v.example/a/b/p.ts ts>"',
  ],
  [
    '#EXT-X-I-FRAME-STREAM-INF:URI="i"',
    '#EXT-X-I-FRAME-STREAM-INF:URI="<https://v.example/a/b/i m3u8>"',
  ],
  [
    '#EXT-X-RENDITION-REPORT:URI="?r=2"',
    '#EXT-X-RENDITION-REPORT:URI="<https://v.example/a/b/list.m3u8?r=2 m3u8>"',
  ],
  ['#EXT-X-KEY:URI="data:;base64,AA=="', '#EXT-X-KEY:URI="data:;base64,AA=="'],
  ['#EXT-X-PREFETCH:https://v.example/next.ts\n#EXT-X-ENDLIST', '#EXT-X-ENDLIST'],
  ['#EXT-X-TWITCH-PREFETCH:next.ts?token=1\n#EXT-X-GAP', '#EXT-X-GAP'],
  ['#EXTINF:2,https://v.example/1.ts', '#EXTINF:2,'],
  [
    '#EXT-X-DATERANGE:ID="a",X-ASSET-LIST="https://v.example/a"',
    '#EXT-X-DATERANGE:ID="a",X-ASSET-LIST=""',
  ],
  ['# from https://v.example\r\n#EXTINF:2,URI="title"', '#EXTINF:2,URI="title"'],
])('the line %j is rewritten', ([line, wanted]) => {
  expect(rewrite(`\uFEFF#EXTM3U\r\n${line}\r\n`)).toBe(`#EXTM3U\n${wanted}\n`);
});

test.for([
  ['<html>', 'no HLS playlist'],
  ['#EXTM3U\nftp://v.example/1.ts', 'no HTTP or HTTPS URL'],
  ['#EXTM3U\n#EXT-X-DEFINE:NAME="a",VALUE="b"', 'variables'],
])('the playlist %j is refused', ([text, reason]) => {
  expect(() => rewrite(text!)).toThrow(reason);
});

test('ffprobe plays nested playlists behind a redirect, and only playlists resolve', async (context) => {
  const { upstream, relay, link } = await relayOfHls(vendorServer);
  const { pictures, complaints } = await decode(context, link);
  expect([pictures.length, complaints]).toEqual([80, '']);
  expect(relay.resolves()).toBe(2);
  expect(upstream.requests.every(({ headers }) => headers['x-key'] === TOKEN)).toBe(true);
});

test('segments have the same names on every replica, and serve only their own stream', async () => {
  const { source, relay, link } = await relayOfHls(vendorServer);
  const other = await startRelay(() => source);
  const moved = (url: string) => url.replace(relay.url, other.url);
  const [list = ''] = await urisIn(link);
  const segments = await urisIn(list);
  expect(segments.join()).not.toContain(TOKEN);
  for (const segment of segments) {
    expect((await fetch(moved(segment))).headers.get('content-type')).toBe('video/mp2t');
  }
  expect(other.resolves()).toBe(1);
  expect(await urisIn(moved(list))).toEqual(segments.map(moved));

  const borrowed = new URL(segments[0]!.split('/').at(-1)!, relay.link('HLS', 'another target'));
  expect((await fetch(borrowed)).status).toBe(403);
});

test('a segment on another origin gets no credentials', async () => {
  const cdn = await serve((_, response) => response.end('segment'));
  const { link } = await relayOfHls((_, response) => response.end(`#EXTM3U\n${cdn.url}/1.ts`));
  const [segment = ''] = await urisIn(link);
  expect(await (await fetch(segment)).text()).toBe('segment');
  expect(cdn.requests[0]?.headers['x-key']).toBeUndefined();
});

test('the first request waits while the playlist is still missing', async () => {
  let misses = 2;
  const { link } = await relayOfHls(
    (_, response) => response.writeHead(misses-- > 0 ? 404 : 200).end(MEDIA),
    20_000,
  );
  expect(await urisIn(link)).toHaveLength(4);
});

test('a playlist that never appears means that the device is offline', async () => {
  const { link } = await relayOfHls((_, response) => response.writeHead(404).end(), 100);
  expect(await problemOf(fetch(link))).toMatchObject({ status: 503, code: 'DEVICE_OFFLINE' });
});

test('an oversized playlist is refused', async () => {
  const { link } = await relayOfHls((_, response) => response.end('#EXTM3U\n'.padEnd(5 * 2 ** 20)));
  expect((await problemOf(fetch(link))).message).toContain('more than 4 MiB');
});

test('equal fetches are made once, and outlive the viewer who began them', async () => {
  const held: ServerResponse[] = [];
  const { relay, link } = await relayOfHls((_, response) => held.push(response));
  const first = watch(link);
  await expect.poll(() => held.length).toBe(1);
  const others = [urisIn(link), urisIn(link)];
  await expect.poll(relay.open).toBe(3);
  first.leave();
  await expect.poll(relay.open).toBe(2);
  held[0]?.end(MEDIA);
  expect((await Promise.all(others)).flat()).toHaveLength(8);
  expect(held).toHaveLength(1);
});

test('a fetch ends when nobody waits for it', async () => {
  const { upstream, link } = await relayOfHls(() => {});
  const viewer = watch(link);
  await expect.poll(upstream.open).toBe(1);
  viewer.leave();
  await expect.poll(upstream.open, { timeout: 5000 }).toBe(0);
});

test('of a viewer’s query, only well-formed low-latency directives are passed on', async () => {
  const { upstream, link } = await relayOfHls((_, response) => response.end(MEDIA));
  await urisIn(`${link}?_HLS_msn=7&_HLS_part=x&device=other`);
  expect(upstream.requests[0]?.url).toBe('/start?_HLS_msn=7');
});

test('a viewer who keeps playing gets four hours past the expiry, and one who stopped gets none', async () => {
  const { relay, link } = await relayOfHls((_, response) => response.end(MEDIA));
  const abandoned = relay.link('HLS', 'another target');
  await urisIn(abandoned);
  const [segment = ''] = await urisIn(link);
  for (let elapsedMs = 0; elapsedMs < 5 * HOUR_MS; elapsedMs += 2 * MINUTE_MS) {
    relay.clock.advance(2 * MINUTE_MS);
    expect(await urisIn(link)).toContain(segment);
  }
  const statuses = () =>
    Promise.all([abandoned, link, segment].map(async (url) => (await fetch(url)).status));
  expect(await statuses()).toEqual([410, 200, 200]);
  relay.clock.advance(1);
  expect(await statuses()).toEqual([410, 410, 410]);
});

test('a link that is being played outlives its expiry at every replica', async () => {
  const { source, relay, link } = await relayOfHls((_, response) => response.end(MEDIA));
  const other = await startRelay(() => source, relay);
  relay.clock.advance(HOUR_MS - 1000);
  await urisIn(link);
  relay.clock.advance(MINUTE_MS);
  expect((await fetch(other.here(link))).status).toBe(200);
});

test('a token in the path of nested playlists, keys and segments is renewed without a change of names', async () => {
  let token = 1;
  const upstream = await serve(({ url = '' }, response) => {
    const [, given, file = ''] = url.split('/');
    const keyed = `#EXTM3U\n#EXT-X-KEY:METHOD=AES-128,URI="key"\n#EXTINF:2,\nget?n=0\n#EXTINF:2,\nget?n=1\n`;
    if (Number(given) !== token) response.writeHead(401).end();
    else {
      response.end(
        { master: '#EXTM3U\n#EXT-X-STREAM-INF:BANDWIDTH=1\nlist', list: keyed }[file] ?? file,
      );
    }
  });
  let cached = 1;
  const address = async (wasRefused: boolean) =>
    `${upstream.url}/${wasRefused ? (cached = token) : cached}/master`;
  const source = { kind: 'expiring hls', shared: true, address } as const;
  const relay = await startRelay(() => source);
  const other = await startRelay(() => source, relay);
  const [list = ''] = await urisIn(relay.link('HLS'));
  const before = await (await fetch(list)).text();
  const key = new URL(/URI="(.*)"/.exec(before)![1]!, list).href;
  const [, segment = ''] = await urisIn(list);

  for (const [url, content] of [
    [segment, 'get?n=1'],
    [other.here(key), 'key'],
    [other.here(list), before],
  ] as const) {
    token++;
    expect(await (await fetch(url)).text()).toBe(content);
  }
});
