import { startHowen } from '@sightline/simulators/howen';
import { expect, test } from 'vitest';
import { closing } from '../harness/cleanup.ts';
import { freePort, startRedisServer } from '../harness/redis-server.ts';
import { startSightline } from '../harness/sightline.ts';
import { PHONE_CALL, shareChromium, viewUrl } from './rig.ts';

const visit = shareChromium();

async function watchAlarms(redis?: string) {
  const depot = await closing(startHowen({ devices: 3, historyDays: 0 }));
  const accounts = [{ id: 'depot', ...depot.account }];
  const listen = { port: await freePort() };
  async function start(keys: object = { listen }) {
    const server = await (await startSightline({ accounts, redis, ...keys })).connected();
    await expect.poll(() => depot.subscribers()).toBe(1);
    return server;
  }

  const server = await start();
  const page = await visit(viewUrl(server.url, 'alarms'));
  const [truck = '', bus = '', tanker = ''] = depot.deviceIds();
  const rows = page.getByRole('list', { name: 'Alarms' }).getByRole('button');
  await page.getByText('No alarms').waitFor();
  depot.pushAlarm(truck, PHONE_CALL);
  await rows.getByText('Truck 101').waitFor();

  await server.close();
  await page.getByText('Reconnecting. The feed will resume').waitFor();
  return { depot, page, rows, start, bus, tanker };
}

test('after a restart the feed resumes by cursor, with what it missed', async (context) => {
  const redis = await startRedisServer(context);
  const { depot, page, rows, start, bus, tanker } = await watchAlarms(redis.url);
  const operations: string[] = [];
  page.on('request', (request) => void operations.push(request.postDataJSON()?.operationName));

  // A replica that the page does not know journals an alarm while the page is cut off.
  const other = await start({});
  depot.pushAlarm(bus, PHONE_CALL);
  const journalled = async () =>
    (await other.query('{ events { edges { cursor } } }')).events.edges;
  await expect.poll(journalled).toHaveLength(2);
  await other.close();

  await start();
  await rows.getByText('Bus 102').waitFor();
  depot.pushAlarm(tanker, PHONE_CALL);
  await rows.getByText('Tanker 103').waitFor();
  expect(await rows.count()).toBe(3);
  expect(await page.getByText('Reconnecting').count()).toBe(0);
  expect(operations).not.toContain('Alarms');

  // A server with a Redis and no database has no archive.
  await page.getByText('this server has no archive').waitFor();
  await rows.getByText('Bus 102').click();
  await page.getByRole('region', { name: 'Details' }).waitFor();
  expect(await page.getByRole('button', { name: 'Acknowledge' }).count()).toBe(0);
  for (const name of ['Investigate', 'Reports']) {
    await page.getByRole('link', { name }).click();
    await page.getByRole('heading', { name }).waitFor();
    await page.getByText('This view needs the archive').waitFor();
  }
});

test('after a restart that lost the journal the feed reloads, and says so', async () => {
  const { depot, page, rows, start, bus } = await watchAlarms();
  await start();
  await page.getByText('Some alarms may be missing').waitFor();
  depot.pushAlarm(bus, PHONE_CALL);
  await rows.getByText('Bus 102').waitFor();
  expect(await page.getByLabel('Connection').textContent()).toBe('Connected');
});
