import { HOUR_MS, SightlineError } from '@sightline/base';
import { expect, test } from 'vitest';
import { problemOf, sample, serve, startRelay, TOKEN, watch } from './rig.ts';

const clip = sample('clip.mp4');
const redirect = { kind: 'redirect', url: 'https://cdn.example/clip.mp4' } as const;

async function relayOfFile(listener: Parameters<typeof serve>[0]) {
  const upstream = await serve(listener);
  const relay = await startRelay(() => ({
    kind: 'file',
    url: `${upstream.url}/clip?token=${TOKEN}`,
    headers: { 'x-key': TOKEN },
  }));
  return { upstream, relay, link: relay.link('MP4') };
}

test('a bad link or method is refused with the reason, and costs no vendor call', async () => {
  const relay = await startRelay(() => redirect);
  const link = relay.link('MP4');
  expect(await problemOf(fetch(link.replace('/acme/', '/other/')))).toMatchObject({
    status: 403,
    code: 'FORBIDDEN',
  });
  expect(await problemOf(fetch(link, { method: 'POST' }))).toMatchObject({ status: 405 });
  const preflight = await fetch(link, { method: 'OPTIONS' });
  expect(preflight.headers.get('access-control-allow-headers')).toContain('Range');
  relay.clock.advance(2 * HOUR_MS);
  expect(await problemOf(fetch(link))).toMatchObject({
    status: 410,
    message: expect.stringContaining('2026-01-01T01:00:00'),
  });
  expect(relay.resolves()).toBe(0);
});

test('concurrent opens share one resolve, and a later open makes its own', async () => {
  const gate = Promise.withResolvers<typeof redirect>();
  const relay = await startRelay(() => gate.promise);
  const open = () => fetch(relay.link('MP4'), { redirect: 'manual' });
  const replies = Array.from({ length: 10 }, open);
  await expect.poll(() => relay.requests.length).toBe(10);
  gate.resolve(redirect);
  for (const reply of await Promise.all(replies)) {
    expect(reply.headers.get('location')).toBe(redirect.url);
  }
  expect(relay.resolves()).toBe(1);
  await open();
  expect(relay.resolves()).toBe(2);
});

test('a redirect leads to HTTP only', async () => {
  const relay = await startRelay(() => ({ kind: 'redirect', url: 'javascript:void 0' }));
  expect(await problemOf(fetch(relay.link('MP4')))).toMatchObject({ status: 502 });
});

test.for([
  [
    new SightlineError('VENDOR_THROTTLED', `Wait, ${TOKEN}`, { retryAfterSeconds: 7 }),
    429,
    '7',
    'Wait, [hidden]',
  ],
  [new SightlineError('DEVICE_OFFLINE', 'It is off.'), 503, null, 'It is off.'],
  [new Error(`a bug with ${TOKEN}`), 500, null, 'Something went wrong'],
] as const)(
  '%s becomes a status without a secret',
  async ([error, status, retryAfter, message]) => {
    const relay = await startRelay(() => Promise.reject(error));
    const reply = await fetch(relay.link('MP4'));
    expect([reply.status, reply.headers.get('retry-after')]).toEqual([status, retryAfter]);
    expect(await reply.text()).toContain(message);
    expect(relay.log).toEqual([expect.not.stringContaining(TOKEN)]);
  },
);

test('a file is relayed with its Range, and without either side’s other headers', async () => {
  const { upstream, link } = await relayOfFile((_, response) => {
    response.writeHead(206, {
      'content-range': `bytes 4-7/${clip.length}`,
      'content-type': 'image/svg+xml',
      'set-cookie': `session=${TOKEN}`,
      location: `/?${TOKEN}`,
    });
    response.end(clip.subarray(4, 8));
  });
  const reply = await fetch(`${link}?url=other`, {
    headers: { range: 'bytes=4-7', cookie: 'mine=1' },
  });
  expect([reply.status, await reply.text()]).toEqual([206, 'ftyp']);
  expect(Object.fromEntries(reply.headers)).toMatchObject({
    'content-range': `bytes 4-7/${clip.length}`,
    'content-type': 'video/mp4',
    'access-control-allow-origin': '*',
    'x-content-type-options': 'nosniff',
    'content-security-policy': expect.stringContaining('sandbox'),
  });
  expect(JSON.stringify([...reply.headers])).not.toContain(TOKEN);
  expect(upstream.requests[0]).toMatchObject({
    url: `/clip?token=${TOKEN}`,
    headers: { range: 'bytes=4-7', 'x-key': TOKEN },
  });
  expect(upstream.requests[0]?.headers.cookie).toBeUndefined();
});

test.for([
  [200, ['HEAD']],
  [403, ['HEAD', 'GET']],
] as const)(
  'HEAD gives the size when the upstream answers HEAD with %i',
  async ([status, methods]) => {
    const { upstream, link } = await relayOfFile(({ method }, response) => {
      response
        .writeHead(method === 'HEAD' ? status : 200, { 'content-length': clip.length })
        .end(clip);
    });
    const reply = await fetch(link, { method: 'HEAD' });
    expect([reply.status, reply.headers.get('content-length')]).toEqual([200, String(clip.length)]);
    expect(upstream.requests.map(({ method }) => method)).toEqual(methods);
  },
);

test.for([
  [200, 502],
  [401, 502],
  [404, 404],
  [416, 416],
  [429, 429],
  [500, 502],
] as const)(
  'an error page with status %i becomes %i, without its body',
  async ([given, wanted]) => {
    const { link } = await relayOfFile((_, response) =>
      response.writeHead(given, { 'content-type': 'text/html' }).end('<p>Upstream page'),
    );
    const reply = await fetch(link);
    expect(reply.status).toBe(wanted);
    expect(await reply.text()).not.toContain('Upstream page');
  },
);

test('a redirect to another origin is followed without the credentials', async () => {
  const storage = await serve((_, response) => response.end(clip));
  const { link } = await relayOfFile((_, response) =>
    response.writeHead(302, { location: storage.url }).end(),
  );
  expect(Buffer.from(await (await fetch(link)).arrayBuffer()).equals(clip)).toBe(true);
  expect(storage.requests[0]?.headers['x-key']).toBeUndefined();
});

test('a file that breaks off does not look complete', async () => {
  const { upstream, link } = await relayOfFile((_, response) => response.write(clip));
  const viewer = watch(link);
  await expect.poll(viewer.size).toBe(clip.length);
  upstream.requests[0]?.socket.destroy();
  expect(await viewer.ending).toBe('cut');
});

test('closing the relay ends its viewers and their upstreams', async () => {
  const { upstream, relay, link } = await relayOfFile((_, response) => response.write(clip));
  const viewer = watch(link);
  await expect.poll(viewer.size).toBe(clip.length);
  await relay.close();
  expect(await viewer.ending).toBe('cut');
  await expect.poll(upstream.open).toBe(0);
});

test.for([
  ['bytes=0-1', 206, 0, 2],
  ['bytes=9000-', 206, 9000, clip.length],
  ['bytes=-10', 206, clip.length - 10, clip.length],
  ['bytes=10-99999', 206, 10, clip.length],
  ['bytes=99999-', 416, 0, 0],
  ['bytes=0-1,4-5', 200, 0, clip.length],
] as const)(
  '%s of a server that ignores Range is %i, whether it tells the size or not',
  async ([range, status, start, end]) => {
    for (const headers of [{ 'content-length': clip.length }, {}]) {
      const { link } = await relayOfFile((_, response) => {
        response.writeHead(200, headers).write(clip.subarray(0, 5000));
        response.end(clip.subarray(5000));
      });
      const reply = await fetch(link, { headers: { range } });
      const contentRange = {
        200: null,
        206: `bytes ${start}-${end - 1}/${clip.length}`,
        416: `bytes */${clip.length}`,
      }[status];
      expect([reply.status, reply.headers.get('content-range')]).toEqual([status, contentRange]);
      expect(Buffer.from(await reply.arrayBuffer()).equals(clip.subarray(start, end))).toBe(true);
    }
  },
);

test('a range of a file that has changed gives all of the new one', async () => {
  const { link } = await relayOfFile((_, response) =>
    response.setHeader('etag', '"new"').end(clip),
  );
  const statusIf = async (etag: string) =>
    (await fetch(link, { headers: { range: 'bytes=0-1', 'if-range': etag } })).status;
  expect([await statusIf('"old"'), await statusIf('"new"')]).toEqual([200, 206]);
});
