import { hashPassword } from '@sightline/gateway';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { ManualClock } from '../harness/manual-clock.ts';
import { aDevice, startScripted } from '../harness/scripted.ts';
import { startProvider } from './provider.ts';
import { shareChromium, viewUrl } from './rig.ts';

const PASSWORD = 'correct horse battery';
/** So short that the console renews a token before every use. */
const SHORT_TOKEN_SECONDS = 10;
const LONG_TOKEN_SECONDS = 300;
const DEVICES = { a: [aDevice('1'), aDevice('2')], b: [aDevice('3')] };
const SIGN_IN_THEN_RENEWAL = [
  { grant_type: 'authorization_code', code_verifier: expect.any(String) },
  { grant_type: 'refresh_token' },
];

const visit = shareChromium();

function watchTokenRequests(page: Page) {
  const forms: Record<string, string>[] = [];
  page.on('request', (request) => {
    if (request.url().endsWith('/token')) forms.push(request.postDataJSON());
  });
  return forms;
}

/** Only the devices of the account `a` may be seen. */
async function waitForFleet(page: Page) {
  await page.getByText('2 devices').waitFor();
  await page.getByLabel('Connection').getByText('Connected').waitFor();
}

test('signs in with PKCE, returns to the link, renews its token, and signs out', async () => {
  const passwordHash = await hashPassword(PASSWORD);
  const users = [{ name: 'dispatcher', passwordHash, scopes: ['read'], accounts: ['a'] }];
  const auth = { users, accessTokenSeconds: SHORT_TOKEN_SECONDS };
  const server = await startScripted({ devices: DEVICES, auth });
  const link = viewUrl(server.url, 'fleet', { q: 'Device' });
  const page = await visit(link);
  const tokenRequests = watchTokenRequests(page);

  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByLabel('User name').fill('dispatcher');
  await page.getByLabel('Password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Allow' }).click();

  await waitForFleet(page);
  expect(page.url()).toBe(link);
  expect(tokenRequests.slice(0, 2)).toMatchObject(SIGN_IN_THEN_RENEWAL);

  // A request is made while the revocation is under way. A renewal for it could undo the sign-out.
  const revoking = Promise.withResolvers<() => Promise<void>>();
  await page.route('**/oauth/revoke', (route) => revoking.resolve(() => route.continue()));
  await page.getByRole('button', { name: 'Sign out dispatcher' }).click();
  const releaseRevocation = await revoking.promise;
  tokenRequests.length = 0;
  await Promise.all([
    page.waitForRequest('**/graphql'),
    page.getByRole('link', { name: 'Accounts' }).click(),
  ]);
  expect(tokenRequests).toEqual([]);

  const [revocation] = await Promise.all([
    page.waitForResponse('**/oauth/revoke'),
    page.waitForEvent('load'),
    releaseRevocation(),
  ]);
  expect(revocation.status()).toBe(200);
  await page.getByRole('button', { name: 'Sign in' }).waitFor();
  expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toMatch(/token/i);
});

test('signs in at an external provider, renews there, and asks for a login after signing out', async () => {
  const { issuer, serve } = await startProvider();
  const server = await startScripted({ devices: DEVICES, auth: { issuer } });
  await serve(server.url, { accessTokenSeconds: SHORT_TOKEN_SECONDS, issuesRefreshTokens: true });
  const link = viewUrl(server.url, 'fleet', { q: 'Device' });
  const page = await visit(link);
  const tokenRequests = watchTokenRequests(page);

  await page.getByRole('button', { name: 'Sign in' }).click();
  await waitForFleet(page);
  expect(page.url()).toBe(link);
  expect(tokenRequests.slice(0, 2)).toMatchObject(SIGN_IN_THEN_RENEWAL);

  // An outage of the provider does not end the session.
  const outage = { error: 'server_error', error_description: 'The provider is down.' };
  await page.route(`${issuer.url}/token`, (route) => route.fulfill({ status: 503, json: outage }));
  await page.getByRole('link', { name: 'Accounts' }).click();
  expect(await page.getByRole('alert').textContent()).toContain(outage.error_description);
  await page.unroute(`${issuer.url}/token`);
  await page.getByText('1 account · 1 connected').waitFor();

  const [revocation] = await Promise.all([
    page.waitForResponse(`${issuer.url}/token/revocation`),
    page.getByRole('button', { name: 'Sign out ada' }).click(),
  ]);
  expect(revocation.status()).toBe(200);
  const [authorization] = await Promise.all([
    page.waitForRequest(`${issuer.url}/auth?*`),
    page.getByRole('button', { name: 'Sign in' }).click(),
  ]);
  expect(new URL(authorization.url()).searchParams.get('prompt')).toBe('login');
});

test('says that the session has ended once a token that cannot be renewed expires', async () => {
  const clock = new ManualClock();
  const { issuer, serve } = await startProvider();
  const server = await startScripted({ devices: DEVICES, auth: { issuer }, clock });
  await serve(server.url, { accessTokenSeconds: LONG_TOKEN_SECONDS, issuesRefreshTokens: false });
  const page = await visit(server.url);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await waitForFleet(page);

  // No query is answered from here on, so only the socket can tell.
  await page.route('**/graphql', (route) => route.abort());
  clock.advance(2 * LONG_TOKEN_SECONDS * 1000);
  expect(await page.getByRole('alert').textContent()).toBe('Your session has ended.');
  expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toMatch(/token/i);
});

test('does not blame the gateway for a provider that cannot be reached', async () => {
  const { issuer } = await startProvider();
  const server = await startScripted({ auth: { issuer } });
  const page = await visit(server.url);
  await page.route(`${issuer.url}/**`, (route) => route.abort());
  await page.getByRole('button', { name: 'Sign in' }).click();
  expect(await page.getByRole('alert').textContent()).toBe(
    `The sign-in service at ${issuer.url} cannot be reached.`,
  );
});
