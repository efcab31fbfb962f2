// Connects and disconnects an OAuth account while the server runs.
import { randomBytes } from 'node:crypto';
import {
  currentScope,
  digest,
  hasCode,
  MINUTE_MS,
  SightlineError,
  withScope,
  type Instant,
} from '@sightline/base';
import type { AngelcamAuthorization } from '@sightline/schema';
import type { Records, WebhookReply } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import { distrustRegistration } from '../live/registration.ts';
import { forgetSensors } from '../live/sensors.ts';
import type { OAuth } from './login.ts';
import { forgetUser } from './user.ts';

export const REDIRECT_PATH = '/oauth';
const STATE_LIFE_MS = 10 * MINUTE_MS;
const MOST_OPEN_STATES = 20;

function oauthOf({ oauth, services }: AngelcamClient): OAuth {
  if (oauth) return oauth;
  const message = 'This account uses a personal access token. Configure `oauth` in its place.';
  throw services.error('UNSUPPORTED', message);
}

/** From the digest of each open `state` to its expiry. */
function statesOf({ services }: AngelcamClient): Records<Instant> {
  return services.records('oauth-states');
}

function redirectUriOf({ services }: AngelcamClient): string {
  return `${services.settings.publicUrl}/webhooks/${services.accountId}${REDIRECT_PATH}`;
}

/** The new token may be another user's, who has other sensors and no webhook yet. */
async function startOver(client: AngelcamClient): Promise<void> {
  await distrustRegistration(client);
  await forgetSensors(client);
  await forgetUser(client);
  await client.services.wake();
}

export async function beginAuthorization(client: AngelcamClient): Promise<AngelcamAuthorization> {
  const oauth = oauthOf(client);
  const states = statesOf(client);
  const newestFirst = [...(await states.all())].sort(([, a], [, b]) => b - a);
  await states.delete(...newestFirst.slice(MOST_OPEN_STATES - 1).map(([id]) => id));

  const state = randomBytes(32).toString('base64url');
  const expiresAt = client.services.clock.now() + STATE_LIFE_MS;
  await states.set(digest(state), expiresAt);
  const redirectUri = redirectUriOf(client);
  return { url: oauth.authorizeUrl(redirectUri, state), redirectUri, expiresAt };
}

async function spendState(client: AngelcamClient, state: string | null): Promise<boolean> {
  const states = statesOf(client);
  const expiresAt = (await states.get(digest(state))) ?? 0;
  return (await states.delete(digest(state))) === 1 && expiresAt > client.services.clock.now();
}

/** Answers the browser that Angelcam has sent back. */
export async function finishAuthorization(
  client: AngelcamClient,
  query: URLSearchParams,
): Promise<WebhookReply> {
  if (!(await spendState(client, query.get('state')))) {
    const body = 'This sign-in is unknown, used or expired. Start again with `angelcamAuthorize`.';
    return { status: 400, body };
  }
  const code = query.get('code');
  if (!code) return { status: 400, body: 'Access was not granted, so nothing has changed.' };

  try {
    await withScope({ ...currentScope(), priority: 'interactive' }, () =>
      oauthOf(client).connectWithCode(code, redirectUriOf(client)),
    );
  } catch (error) {
    if (!(error instanceof SightlineError)) throw error;
    const status = hasCode(error, 'VENDOR_LOGIN_FAILED') ? 400 : 502;
    return { status, body: `The account was not connected. ${error.message}` };
  }
  await startOver(client);
  return {
    status: 200,
    body: `Account ${client.config.id} is connected. You can close this page.`,
  };
}

export async function connectWithPassword(
  client: AngelcamClient,
  username: string,
  password: string,
): Promise<void> {
  await oauthOf(client).connectWithPassword(username, password);
  await startOver(client);
}

export async function revoke(client: AngelcamClient): Promise<void> {
  await oauthOf(client).revoke();
  await client.services.wake('directory');
}
