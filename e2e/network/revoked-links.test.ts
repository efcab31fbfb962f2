import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startZenitel } from '@sightline/simulators/zenitel';
import { Redis } from 'ioredis';
import { expect, onTestFinished, test, vi } from 'vitest';
import { rotateKeys } from '../../cli/src/commands/rotate-keys.ts';
import { closing, temporaryFolder } from '../harness/cleanup.ts';
import { startRedisServer } from '../harness/redis-server.ts';
import { startSightline, TEST_SECRET } from '../harness/sightline.ts';
import { liveLink, startPlaying } from './rig.ts';

async function prepare(keys: object) {
  const { account } = await closing(startZenitel({ devices: 1 }));
  const folder = temporaryFolder();
  const all = { ...keys, accounts: [{ id: 'gates', ...account }] };
  const config = join(folder, 'sightline.yaml');
  writeFileSync(config, JSON.stringify({ ...all, secret: TEST_SECRET, auth: 'none' }));
  const printed = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  return {
    printed,
    start: async () => (await startSightline({ ...all, folder })).connected(),
    revoke: () => rotateKeys({ config, revoke: true }),
  };
}

const statusAt = ({ url }: { url: string }, link: string) =>
  startPlaying(url + new URL(link).pathname);

test('rotate-keys --revoke ends links and their streams on every replica, and no loss in Redis revives them', async (context) => {
  const { url } = await startRedisServer(context);
  const { start, revoke } = await prepare({ redis: url });
  const [one, two] = [await start(), await start()];
  const link = await liveLink(one, 'gates', 'MJPEG');
  const playing = (await fetch(two.url + new URL(link).pathname)).arrayBuffer().catch(() => 'cut');

  await revoke();

  expect(await playing).toBe('cut');
  await expect.poll(() => statusAt(one, link)).toBe(410);
  expect(await (await fetch(link)).json()).toMatchObject({
    code: 'LINK_EXPIRED',
    message: expect.stringContaining('revoked'),
  });
  const fresh = await liveLink(one, 'gates', 'MJPEG');
  expect([await statusAt(two, link), await statusAt(two, fresh)]).toEqual([410, 200]);

  const redis = new Redis(url);
  onTestFinished(() => redis.disconnect());
  await redis.del('sightline:link-generation');
  await expect.poll(() => redis.exists('sightline:link-generation')).toBe(1);
  const three = await start();
  expect([await statusAt(three, link), await statusAt(three, fresh)]).toEqual([410, 200]);
});

test('with the embedded Redis a link outlives a restart, but not one after rotate-keys --revoke', async () => {
  const { start, revoke, printed } = await prepare({});
  const first = await start();
  const link = await liveLink(first, 'gates', 'MJPEG');
  await first.close();
  const second = await start();
  expect(await statusAt(second, link)).toBe(200);

  await revoke();
  await second.close();

  expect(printed).toHaveBeenCalledWith(expect.stringContaining('restart the server'));
  const third = await start();
  expect(await statusAt(third, link)).toBe(410);
  expect(await startPlaying(await liveLink(third, 'gates', 'MJPEG'))).toBe(200);
});
