import { startAngelcam } from '@sightline/simulators/angelcam';
import { expect, test } from 'vitest';
import { closing } from '../harness/cleanup.ts';
import { startSightline } from '../harness/sightline.ts';
import { shareChromium, viewUrl } from './rig.ts';

const visit = shareChromium();

async function openConnectDialog() {
  const shops = await closing(startAngelcam({ devices: 1, login: 'oauth' }));
  const { clientId, clientSecret } = shops.credentials;
  const oauth = { clientId, clientSecret, loginUrl: shops.loginUrl };
  const server = await startSightline({ accounts: [{ id: 'shops', ...shops.account, oauth }] });
  const page = await visit(viewUrl(server.url, 'accounts'));
  await page.getByRole('button', { name: 'Connect' }).click();
  return { shops, server, page };
}

test('connects an Angelcam account with a password, after saying that one was wrong', async () => {
  const { shops, page } = await openConnectDialog();
  const { username, password } = shops.credentials;
  const dialog = page.getByRole('dialog', { name: 'Connect shops' });

  await dialog.getByLabel('Email').fill(username);
  await dialog.getByLabel('Password').fill('wrong');
  await page.keyboard.press('Enter');
  expect(await dialog.getByRole('alert').textContent()).toMatch(/password/);
  expect(await dialog.getByLabel('Email').inputValue()).toBe(username);

  await dialog.getByLabel('Password').fill(password);
  await dialog.getByRole('button', { name: 'Connect with the password' }).click();
  await page.getByText('1 account · 1 connected').waitFor();
  expect(await dialog.count()).toBe(0);
  const kept = await page.evaluate(() =>
    JSON.stringify([location.href, localStorage, sessionStorage]),
  );
  expect(kept).not.toContain(password);
});

test('connects an Angelcam account at Angelcam, and opens an operation in GraphiQL', async () => {
  const { shops, server, page } = await openConnectDialog();
  const { username, password } = shops.credentials;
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
