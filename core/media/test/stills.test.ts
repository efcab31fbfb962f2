import type { ServerResponse } from 'node:http';
import { MINUTE_MS, SightlineError } from '@sightline/base';
import { expect, test } from 'vitest';
import { problemOf, sample, serve, startRelay } from './rig.ts';

async function startSite(listener?: Parameters<typeof serve>[0], media = {}) {
  const camera = await serve(
    listener ?? ((_, response) => response.end(sample(`frame-${camera.requests.length % 5}.jpg`))),
  );
  const state: { failure?: SightlineError } = {};
  const sourceOf = () =>
    state.failure ? Promise.reject(state.failure) : ({ kind: 'file', url: camera.url } as const);
  const first = await startRelay(sourceOf, { media });
  const second = await startRelay(sourceOf, { media, store: first.store, clock: first.clock });
  return { camera, state, first, second, link: first.link('JPEG', 1, 'JPEG') };
}

async function stillAt(url: string) {
  const reply = await fetch(url);
  const bytes = Buffer.from(await reply.arrayBuffer());
  const frame = [0, 1, 2, 3, 4].findIndex((index) => sample(`frame-${index}.jpg`).equals(bytes));
  return { frame, age: reply.headers.get('age'), problem: reply.headers.get('sightline-problem') };
}

test('all viewers at all replicas share one picture until the refresh time, and are told its age', async () => {
  const { camera, first, second, link } = await startSite(undefined, { stillSeconds: 300 });
  expect((await fetch(link, { method: 'HEAD' })).status).toBe(200);
  expect(camera.requests).toEqual([]);
  const all = () =>
    Promise.all(
      Array.from({ length: 20 }, (_, index) => stillAt(index % 2 ? link : second.here(link))),
    );
  expect(await all()).toEqual(Array(20).fill({ frame: 1, age: '0', problem: null }));
  first.clock.advance(299_000);
  expect(await all()).toEqual(Array(20).fill({ frame: 1, age: '299', problem: null }));
  first.clock.advance(1000);
  await expect.poll(all).toEqual(Array(20).fill({ frame: 2, age: '0', problem: null }));
  expect(camera.requests).toHaveLength(2);
  expect(Object.fromEntries((await fetch(link)).headers)).toMatchObject({
    'last-modified': 'Thu, 01 Jan 2026 00:05:00 GMT',
    'cache-control': 'private, max-age=300',
  });
});

test('an offline device gives its last picture and says why, and a removed one gives none', async () => {
  const { state, first, second, link } = await startSite();
  const offline = new SightlineError('DEVICE_OFFLINE', 'It is off.');
  state.failure = offline;
  expect(await problemOf(fetch(link))).toMatchObject({ status: 503 });
  state.failure = undefined;
  await stillAt(link);

  state.failure = offline;
  first.clock.advance(30 * MINUTE_MS);
  const last = { frame: 1, age: '1800', problem: 'DEVICE_OFFLINE' };
  await expect.poll(() => stillAt(second.here(link))).toEqual(last);
  expect([await stillAt(link), first.resolves(), second.resolves()]).toEqual([last, 2, 1]);

  state.failure = new SightlineError('NOT_FOUND', 'There is no such device.');
  first.clock.advance(MINUTE_MS);
  await expect.poll(async () => (await fetch(link)).status).toBe(404);
});

test('fifty stills are taken four at a time', async () => {
  const held: ServerResponse[] = [];
  const { first } = await startSite((_, response) => held.push(response));
  const stills = Array.from({ length: 50 }, (_, target) =>
    stillAt(first.link('JPEG', target, 'JPEG')),
  );
  await expect.poll(first.open).toBe(50);
  for (let answered = 0; answered < 50; answered++) {
    await expect.poll(() => held.length, { interval: 2 }).toBe(Math.min(50, answered + 4));
    held[answered]!.end(sample('frame-0.jpg'));
  }
  expect((await Promise.all(stills)).map(({ frame }) => frame)).toEqual(Array(50).fill(0));
});

test('what is no image is refused, and the device is left alone for a while', async () => {
  const { camera, link } = await startSite((_, response) => response.end('<h1>Log in</h1>'));
  for (let time = 0; time < 3; time++) {
    expect(await problemOf(fetch(link))).toMatchObject({
      status: 502,
      message: expect.stringContaining('no JPEG'),
    });
  }
  expect(camera.requests).toHaveLength(1);
});
