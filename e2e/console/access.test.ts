import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { hashPassword } from '@sightline/gateway';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { aClient, clientFor } from '../harness/callers.ts';
import { closing } from '../harness/cleanup.ts';
import { ApiClient } from '../harness/client.ts';
import { aDevice, anEvent, startScripted } from '../harness/scripted.ts';
import { violationsOf } from './axe.ts';
import { shareChromium, viewUrl } from './rig.ts';

const PASSWORD = 'correct horse battery';
const CHANGES = /Restart|Clip|Edit|Draw|Acknowledge|Resolve|Assign|Take a picture/;

let server: Awaited<ReturnType<typeof startScripted>>;
let owner: ApiClient;

beforeAll(async () => {
  const passwordHash = await hashPassword(PASSWORD);
  const users = [
    { name: 'guard', passwordHash, scopes: ['read'] },
    { name: 'north', passwordHash, scopes: ['read', 'write', 'admin'], groups: ['North'] },
  ];
  const more = {
    commands: ['RESTART' as const, 'SNAPSHOT' as const],
    unsupported: { LIVE_STREAMS: 'It has none.' },
  };
  server = await startScripted({
    devices: { a: [aDevice('1', more), aDevice('2', more)] },
    auth: { users, clients: [aClient('owner')] },
    outgoingWebhooks: { allowedNetworks: ['127.0.0.0/8'] },
  });
  owner = await clientFor(server.url, 'owner');
  await vi.waitUntil(
    async () => (await owner.query('{ devices { totalCount } }')).devices.totalCount === 2,
    { timeout: 30_000 },
  );
  await owner.query(`mutation {
    updateDevices(input: [{ id: "a:1", groups: ["North"] }, { id: "a:2", groups: ["South"] }]) { id }
    saveGeofence(input: { name: "Everywhere", circle: { latitude: 1, longitude: 1, radiusMeters: 99 } }) { id }
  }`);
  await server.services.a!.ingest.events([
    anEvent('Up north'),
    anEvent('Down south', { sourceId: '2' }),
  ]);
});
afterAll(async () => {
  await owner.close();
  await server.close();
});

const visit = shareChromium();

async function signIn(name: string) {
  const page = await visit(viewUrl(server.url, 'alarms'));
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByLabel('User name').fill(name);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Allow' }).click();
  return page;
}

test('a read-only user is offered nothing that would be refused', async () => {
  const page = await signIn('guard');
  const offers = () =>
    page.getByRole('button', { name: CHANGES }).or(page.getByRole('checkbox')).allTextContents();
  await page.getByText('Read-only').waitFor();
  await page.getByText('Up north').click();
  await page.getByRole('link', { name: 'Who else saw it?' }).waitFor();
  expect(await offers()).toEqual([]);

  await page.goto(viewUrl(server.url, 'device', { id: 'a:1', tab: 'live' }));
  await page.getByText('No live streams from this device').waitFor();
  expect(await offers()).toEqual([]);
  await page.getByRole('link', { name: 'Recordings' }).click();
  await page.getByRole('slider').waitFor();
  expect(await offers()).toEqual([]);

  await page.goto(viewUrl(server.url, 'fleet', { tab: 'geofences' }));
  await page.getByText('Everywhere').click();
  await page.getByRole('link', { name: 'Visits' }).waitFor();
  expect(await offers()).toEqual([]);

  await page.getByRole('link', { name: 'Accounts' }).click();
  await page.getByText('1 account · 1 connected').waitFor();
  expect(await page.getByText('Webhook endpoints').count()).toBe(0);
});

test('a user who is limited to a group works on its devices alone, and sees its endpoints', async () => {
  const page = await signIn('north');
  await page.getByText('Only North').waitFor();
  await page.getByRole('link', { name: /Alarms ?, 1 open/ }).waitFor();
  await page.getByText('Up north').waitFor();
  expect(await page.getByText('Down south').count()).toBe(0);
  await expect
    .poll(() => page.getByLabel('Group').locator('option').allTextContents())
    .toEqual(['All groups', 'North']);

  await page.goto(viewUrl(server.url, 'device', { id: 'a:1' }));
  await page.getByRole('button', { name: 'Restart' }).waitFor();
  await page.getByRole('button', { name: 'Edit' }).click();
  await page.getByLabel('Name').waitFor();
  expect(await page.getByLabel('New group').count()).toBe(0);

  await page.goto(viewUrl(server.url, 'fleet', { tab: 'geofences' }));
  await page.getByText('Everywhere').click();
  await page.getByRole('link', { name: 'Visits' }).waitFor();
  expect(await page.getByRole('button', { name: /Edit|Delete/ }).count()).toBe(0);

  const receiver = createServer((_, response) => response.writeHead(500).end());
  await once(await closing(receiver.listen(0, '127.0.0.1')), 'listening');
  const url = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}/alarms`;
  const token = await page.evaluate(() => sessionStorage.getItem('sightline.accessToken'));
  const north = await closing(new ApiClient(server.url, token!));
  await north.query(
    'mutation ($url: String!) { saveWebhookEndpoint(input: { url: $url }) { secret } }',
    { url },
  );
  await server.services.a!.ingest.events([anEvent('Posted')]);
  await page.getByRole('link', { name: 'Accounts' }).click();
  await page.getByRole('heading', { name: url }).waitFor();
  await page
    .getByRole('list', { name: 'Last attempts' })
    .getByText('500', { exact: true })
    .first()
    .waitFor();
  expect(await violationsOf(page)).toEqual([]);
});
