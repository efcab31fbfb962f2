import { buffer } from 'node:stream/consumers';
import { SightlineError } from '@sightline/base';
import { expect, test } from 'vitest';
import { openUpstream } from '../src/upstream.ts';
import { serve, vendorHttp } from './rig.ts';

const { signal } = new AbortController();

test('a vendor explains the statuses that it knows', async () => {
  const { url } = await serve((request, response) =>
    response.writeHead(Number(request.url?.slice(1))).end(),
  );
  const known = new SightlineError('VENDOR_LOGIN_FAILED', 'Wrong password.');
  const open = (status: number) =>
    openUpstream(vendorHttp(), { url: `${url}/${status}` }, signal, (given) =>
      given === 401 ? known : undefined,
    );
  await expect(open(401)).rejects.toBe(known);
  await expect(open(503)).rejects.toMatchObject({ code: 'VENDOR_UNAVAILABLE' });
});

test('a network error stays reachable as the cause', async () => {
  const { url } = await serve((request) => request.socket.destroy());
  await expect(openUpstream(vendorHttp(), { url }, signal)).rejects.toMatchObject({
    code: 'VENDOR_UNAVAILABLE',
    cause: { code: 'ECONNRESET' },
  });
});

test('an upstream that never answers is given up and closed', async () => {
  const upstream = await serve(() => {});
  await expect(openUpstream(vendorHttp(50), upstream, signal)).rejects.toThrow(
    'did not answer in time',
  );
  await expect.poll(upstream.open).toBe(0);
});

test('an upstream that falls silent is given up and closed', async () => {
  const upstream = await serve((_, response) => response.write('FLV'));
  const read = openUpstream(vendorHttp(300), upstream, signal).then(({ body }) => buffer(body));
  await expect(read).rejects.toThrow('did not answer in time');
  await expect.poll(upstream.open).toBe(0);
});

test('redirects are bounded', async () => {
  const upstream = await serve((_, response) =>
    response.writeHead(302, { location: '/again' }).end(),
  );
  await expect(openUpstream(vendorHttp(), upstream, signal)).rejects.toThrow('more than 5 times');
  expect(upstream.requests).toHaveLength(6);
});
