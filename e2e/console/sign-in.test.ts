import { hashPassword } from '@sightline/gateway';
import { startAngelcam } from '@sightline/simulators/angelcam';
import { expect, test } from 'vitest';
import { launchChromium } from '../harness/browser.ts';
import { closing } from '../harness/cleanup.ts';
import { aDevice, startScripted } from '../harness/scripted.ts';
import { startSightline } from '../harness/sightline.ts';
import { viewUrl, visit } from './rig.ts';

const PASSWORD = 'correct horse battery';

test('signs in with PKCE, returns to the link, renews its token, and signs out', async (context) => {
  const passwordHash = await hashPassword(PASSWORD);
  const server = await startScripted({
    devices: { a: [aDevice('1'), aDevice('2')], b: [aDevice('3')] },
    auth: {
      users: [{ name: 'dispatcher', passwordHash, scopes: ['read'], accounts: ['a'] }],
      // So short that the console renews it before every use.
      accessTokenSeconds: 10,
    },
  });
  const link = viewUrl(server.url, 'fleet', { q: 'Device' });
  const page = await visit(await launchChromium(context), link);
  const tokenRequests: Record<string, string>[] = [];
  page.on('request', (request) => {
    if (request.url().endsWith('/oauth/token')) tokenRequests.push(request.postDataJSON());
  });

  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByLabel('User name').fill('dispatcher');
  await page.getByLabel('Password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Allow' }).click();

  await page.getByText('2 devices').waitFor();
  await page.getByLabel('Connection').getByText('Connected').waitFor();
  expect(page.url()).toBe(link);
  expect(tokenRequests.slice(0, 2)).toMatchObject([
    { grant_type: 'authorization_code', code_verifier: expect.any(String) },
    { grant_type: 'refresh_token' },
  ]);

  const revocation = page.waitForResponse(/\/oauth\/revoke$/);
  await page.getByRole('button', { name: 'Sign out dispatcher' }).click();
  expect((await revocation).status()).toBe(200);
  await page.getByRole('button', { name: 'Sign in' }).waitFor();
  expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toMatch(/token/i);
});

test('connects an Angelcam account, and opens an operation in GraphiQL', async (context) => {
  const shops = await closing(startAngelcam({ devices: 1, login: 'oauth' }));
  const { clientId, clientSecret, username, password } = shops.credentials;
  const oauth = { clientId, clientSecret, loginUrl: shops.loginUrl };
  const server = await startSightline({ accounts: [{ id: 'shops', ...shops.account, oauth }] });
  const page = await visit(await launchChromium(context), viewUrl(server.url, 'accounts'));

  await page.getByRole('button', { name: 'Connect' }).click();
  const [angelcam] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByRole('link', { name: 'Sign in at Angelcam' }).click(),
  ]);
  await angelcam.getByLabel('Email').fill(username);
  await angelcam.getByLabel('Password').fill(password);
  await angelcam.getByRole('button', { name: 'Allow' }).click();
  await page.bringToFront();
  await page.getByText('1 account · 1 connected').waitFor();

  const deviceId = `shops:${shops.cameras()[0]?.id}`;
  await page.goto(viewUrl(server.url, 'wall', { device: deviceId }));
  const [graphiql] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByRole('link', { name: 'Open in GraphiQL' }).click(),
  ]);
  await page.close();
  await graphiql.getByText(deviceId).waitFor();
  await graphiql.getByRole('button', { name: /Execute query/ }).click();
  await expect
    .poll(() => graphiql.getByLabel('Result Window').textContent())
    .toMatch(/Shop\sentrance/);
});
