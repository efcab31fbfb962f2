import { TimeZone } from '@sightline/base';
import type { Json } from '@sightline/e2e/client';
import { decodedCodecs } from '@sightline/e2e/ffprobe';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { clipIn, streamPath } from '../src/wire.ts';
import { problemOf, startCheckedRig } from './rig.ts';

const CLIP = '2022-08-01T12:03:01.mp4';
const THAT_DAY = { from: '2022-08-01T00:00:00Z', to: '2022-08-02T00:00:00Z' };
const RECORDINGS = `query ($from: DateTime!, $to: DateTime!, $first: Int, $after: String) {
  device(id: "helmets:tj01") {
    recordings(from: $from, to: $to, first: $first, after: $after) {
      nodes { id startedAt endedAt media { format url } }
      pageInfo { endCursor hasNextPage }
    }
  }
}`;
const BY_NAME =
  'query ($name: String!) { tongjiaiClip(deviceId: "helmets:tj01", name: $name) { url } }';

const startsOf = ({ device }: Json) =>
  device.recordings.nodes.map(({ startedAt }: Json) => Date.parse(startedAt));

test('a clip starts at its name in the zone, has no end, plays, and reveals no secret', async (context) => {
  const { api, vendor, count } = await startCheckedRig();
  for (const name of [CLIP, 'thumbs.db', '2022-02-30T00:00:00.mp4']) vendor.addClip('tj01', name);
  const answer = await api.query(RECORDINGS, THAT_DAY);
  const [clip] = answer.device.recordings.nodes;
  expect(startsOf(answer)).toEqual([Date.parse('2022-08-01T04:03:01Z')]);
  expect(clip).toMatchObject({ endedAt: null, media: [{ format: 'MP4' }] });
  expect(count(/auth|getPresignedUrl/)).toBe(0);

  expect(await decodedCodecs(context, clip.media[0].url)).toContain('h264');
  const { headers } = await fetch(clip.media[0].url, { redirect: 'manual' });
  const seen = [...api.replies, ...api.logs, ...headers.values()].join('\n');
  for (const secret of vendor.secrets()) expect(seen).not.toContain(secret);
});

test('100 concurrent queries and their next page cost one list, oldest first', async () => {
  const { api, vendor, count } = await startCheckedRig();
  const range = { from: '2026-03-09T00:00:00Z', to: '2026-03-09T23:59:59Z', first: 30 };
  const [page] = await Promise.all(Array.from({ length: 100 }, () => api.query(RECORDINGS, range)));
  const after = page.device.recordings.pageInfo.endCursor;
  const starts = [...startsOf(page), ...startsOf(await api.query(RECORDINGS, { ...range, after }))];
  expect(starts).toEqual(Array.from({ length: 48 }, (_, index) => starts[0] + index * 1_800_000));
  expect(count(/getRecList/)).toBe(1);
  await expect.poll(() => vendor.openSockets()).toBe(0);
});

test('names on both sides of a daylight-saving change give the right instants', async () => {
  const { api, vendor } = await startCheckedRig({ timeZone: 'Europe/Oslo', historyDays: 0 });
  for (const time of ['03-30T01:30', '03-30T03:30', '10-26T01:30', '10-26T03:30']) {
    vendor.addClip('tj01', `2025-${time}:00.mp4`);
  }
  const on = async (day: string) =>
    startsOf(
      await api.query(RECORDINGS, { from: `${day}T00:00:00+02:00`, to: `${day}T12:00:00Z` }),
    );
  expect(await on('2025-03-30')).toEqual(
    ['2025-03-30T00:30Z', '2025-03-30T01:30Z'].map(Date.parse),
  );
  expect(await on('2025-10-26')).toEqual(
    ['2025-10-25T23:30Z', '2025-10-26T02:30Z'].map(Date.parse),
  );
});

test('a list that fails is an error, never an empty one', async () => {
  const { api, vendor } = await startCheckedRig({ account: { timeoutMs: 1500 } });
  for (const [fault, code] of [
    ['hang', 'VENDOR_UNAVAILABLE'],
    ['lose-reply', 'VENDOR_UNAVAILABLE'],
    ['wrong-shape', 'VENDOR_BAD_RESPONSE'],
  ] as const) {
    vendor.faults.add(fault, { match: /getRecList/, times: 1 });
    expect(await api.error(RECORDINGS, THAT_DAY)).toMatchObject({ code, accountId: 'helmets' });
  }
  await expect.poll(() => vendor.openSockets()).toBe(0);
});

test("sockets count towards an operation's limit of vendor calls", async () => {
  const { api } = await startCheckedRig({ config: { limits: { vendorCallsPerOperation: 2 } } });
  const error = await api.error(
    'query ($from: DateTime!, $to: DateTime!) { devices { nodes { recordings(from: $from, to: $to) { nodes { id } } } } }',
    THAT_DAY,
  );
  expect(error.message).toContain('fewer devices');
});

test('`success: false` costs one new token and one retry', async () => {
  const { api, vendor, count } = await startCheckedRig();
  const linkTo = async (name: string) => (await api.query(BY_NAME, { name })).tongjiaiClip.url;
  const calls = () => [count(/POST \/token/), count(/POST \/getPresignedUrl/)];
  vendor.addClip('tj01', CLIP);
  vendor.expireTokens();
  vendor.requests.clear();

  const link = await linkTo(CLIP);
  const replies = await Promise.all(
    Array.from({ length: 10 }, () => fetch(link, { method: 'HEAD' })),
  );
  expect(replies.map(({ status }) => status)).toEqual(Array(10).fill(200));
  expect(calls()).toEqual([1, 2]);

  vendor.requests.clear();
  expect(await problemOf(await linkTo('gone.mp4'))).toMatchObject({
    code: 'VENDOR_REFUSED',
    message: expect.stringContaining('No such file.'),
  });
  expect(calls()).toEqual([1, 2]);
});

test('HTTP 429 pauses the account for its Retry-After, or for 2 s if that is no wait', async () => {
  const { api, vendor, clock, count } = await startCheckedRig({ account: { statusSeconds: 3600 } });
  vendor.addClip('tj01', CLIP);
  const { url } = (await api.query(BY_NAME, { name: CLIP })).tongjiaiClip;
  const open = () => fetch(url, { redirect: 'manual' });

  for (const [retryAfter, pauseMs] of [
    ['7', 7000],
    ['-5', 2000],
    ['0', 2000],
    ['soon', 2000],
    [undefined, 2000],
  ] as const) {
    vendor.requests.clear();
    vendor.throttleNextCall(retryAfter);
    const status = vi.fn();
    void open().then((response) => status(response.status));
    await expect.poll(() => clock.waitsMs).toContain(pauseMs);
    expect(count(/^POST/)).toBe(1);
    await expect.poll(() => (clock.advance(500), status.mock.calls)).toEqual([[302]]);
    // The presigned URL is reused for a few seconds, and calls now keep a gap.
    clock.advance(10_000);
  }

  // This outlasts what an operation may wait.
  vendor.requests.clear();
  vendor.throttleNextCall('70');
  expect((await open()).headers.get('retry-after')).toBe('70');
  expect(await problemOf(url)).toMatchObject({ code: 'VENDOR_THROTTLED' });
  expect(count(/^POST/)).toBe(1);
  clock.advance(70_000);
  expect((await open()).status).toBe(302);
});

test('the watch dialect lists no clips, but links to one by its plain name', async () => {
  const { api, vendor } = await startCheckedRig({ dialect: 'watch' });
  vendor.addClip('tj01', CLIP);
  expect(await api.query(RECORDINGS, THAT_DAY)).toEqual({ device: { recordings: null } });
  const { tongjiaiClip } = await api.query(BY_NAME, { name: CLIP });
  expect((await fetch(tongjiaiClip.url, { method: 'HEAD' })).status).toBe(200);
  for (const name of ['', '..', `../tj02/${CLIP}`, '%2e%2e%2fa.mp4', 'a\\b.mp4', 'a'.repeat(201)]) {
    expect(await api.error(BY_NAME, { name })).toMatchObject({ code: 'BAD_USER_INPUT' });
  }
});

test("any clip's name reads back as its start", () => {
  const clip = clipIn(new TimeZone('Asia/Shanghai'));
  fc.assert(
    fc.property(fc.integer({ min: 1e9, max: 2e9 }), (seconds) => {
      const name = `${new Date((seconds + 8 * 3600) * 1000).toISOString().slice(0, 19)}.mp4`;
      expect(clip.parse(name).startedAt).toBe(seconds * 1000);
    }),
    { seed: 1 },
  );
});

test('any stream path is refused or stays below /channel/', () => {
  const unit = fc.constantFrom('a', '.', '..', '/', '\\', '?', '#', '%2e', ' ', '\ud800', '盔');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 6 }), (text) => {
      const { data: path } = streamPath.safeParse(text);
      fc.pre(path !== undefined);
      const { pathname } = new URL(`http://127.0.0.1/channel/${path}/index.m3u8`);
      expect(decodeURIComponent(pathname)).toBe(`/channel/${text.trim()}/index.m3u8`);
    }),
    { seed: 1 },
  );
});
