import { ManualClock } from '@sightline/e2e/manual-clock';
import { freePort } from '@sightline/e2e/redis-server';
import { startScripted } from '@sightline/e2e/scripted';
import { expect, test } from 'vitest';
import { serve } from '../../media/test/rig.ts';
import { retryAfterMs } from '../src/outbound/retry-after.ts';

async function start() {
  const clock = new ManualClock();
  const server = await (await startScripted({ clock, timeoutMs: 30_000 })).connected();
  return { clock, server, http: server.services.a!.http };
}

test('a vendor that keeps failing trips the breaker, which lets a trial through later', async () => {
  const { clock, http, server } = await start();
  const url = `http://127.0.0.1:${await freePort()}/?token=hush`;
  const messages: string[] = [];
  for (let call = 0; call < 9; call++) {
    await http.request({ operation: 'test', url }).catch(({ message }) => messages.push(message));
  }
  expect(messages.map((message) => message.includes('on hold'))).toEqual([
    ...Array(8).fill(false),
    true,
  ]);
  expect(messages.join()).not.toMatch(/127\.0|hush/);

  clock.advance(5000);
  await http.request({ operation: 'trial', url: `${server.url}/healthz` });
  expect((await http.request({ operation: 'test', url: `${server.url}/healthz` })).status).toBe(
    200,
  );
});

test('a reply that is too large is cut off, and the error says so', async () => {
  const { http } = await start();
  const { url } = await serve((_, response) => response.end(Buffer.alloc(65 * 2 ** 20)));
  await expect(http.request({ operation: 'device list', url })).rejects.toMatchObject({
    code: 'VENDOR_BAD_RESPONSE',
    message: expect.stringContaining('more than 64 MiB for device list'),
  });
});

test.for([
  ['7', 7000],
  ['0.5', 500],
  ['Infinity', 86_400_000],
  ['0', null],
  ['-3', null],
  ['soon', null],
  [undefined, null],
] as const)('Retry-After: %s asks for %s ms', ([value, waitMs]) => {
  expect(retryAfterMs({ headers: { 'retry-after': value } })).toBe(waitMs);
});
