import type { User, UserManager } from 'oidc-client-ts';
import { BehaviorSubject } from 'rxjs';
import { messageOf } from './errors.ts';
import { gatewayUrl, type AuthSettings } from './settings.ts';

export type Session =
  /** Authentication is off. */
  | { state: 'open' }
  | { state: 'signedIn'; name: string }
  | { state: 'signedOut'; problem?: string };

const RENEW_BEFORE_SECONDS = 10;
const REQUEST_TIMEOUT_SECONDS = 15;
/** The OAuth errors after which the same refresh token may still work. */
const TRANSIENT_ERRORS: unknown[] = ['server_error', 'temporarily_unavailable'];
const SIGNED_OUT_KEY = 'sightline.signedOut';
/**
 * GraphiQL reads its token from this key. A new tab starts with a copy of this tab's session
 * storage.
 */
const GRAPHIQL_TOKEN_KEY = 'sightline.accessToken';

export const session = new BehaviorSubject<Session>({ state: 'open' });

/** Undefined while authentication is off. */
let manager: UserManager | undefined;
let renewal: Promise<User | null> | undefined;
let isSigningOut = false;

function problemAt({ settings }: UserManager, error: unknown): string {
  const hadNoAnswer =
    error instanceof TypeError || (error instanceof Error && error.name === 'ErrorTimeout');
  return hadNoAnswer
    ? `The sign-in service at ${settings.authority} cannot be reached.`
    : messageOf(error);
}

function isFinalRefusal(error: unknown): boolean {
  return error instanceof Error && 'error' in error && !TRANSIENT_ERRORS.includes(error.error);
}

async function finishSignIn(users: UserManager): Promise<void> {
  const callbackUrl = location.href;
  history.replaceState(null, '', gatewayUrl('.'));
  const { state: hash } = await users.signinRedirectCallback(callbackUrl);
  if (typeof hash === 'string') location.replace(gatewayUrl('.') + hash);
  sessionStorage.removeItem(SIGNED_OUT_KEY);
}

/** Authorization code with PKCE. The tokens stay in this tab's session storage. */
export async function startSession(auth: AuthSettings): Promise<void> {
  if (!auth.enabled) return;
  if (auth.clientId === null) {
    throw new Error(
      'Nobody can sign in to the console. Configure `auth.users`, or `auth.issuer.consoleClientId`.',
    );
  }

  const { UserManager } = await import('oidc-client-ts');
  manager = new UserManager({
    authority: auth.issuer,
    client_id: auth.clientId,
    redirect_uri: gatewayUrl('.'),
    scope: auth.scope,
    extraQueryParams: auth.audience ? { audience: auth.audience } : {},
    automaticSilentRenew: false,
    requestTimeoutInSeconds: REQUEST_TIMEOUT_SECONDS,
  });
  try {
    if (new URLSearchParams(location.search).has('state')) await finishSignIn(manager);
    const profile = (await manager.getUser())?.profile;
    session.next(
      profile ? { state: 'signedIn', name: profile.name ?? profile.sub } : { state: 'signedOut' },
    );
  } catch (error) {
    session.next({ state: 'signedOut', problem: problemAt(manager, error) });
  }
}

export async function signIn(): Promise<void> {
  // Authentication was turned on after the page had loaded.
  if (!manager) return location.reload();
  // The provider may still know the browser, and would let the next person in with no password.
  const prompt = sessionStorage.getItem(SIGNED_OUT_KEY) ? 'login' : undefined;
  try {
    await manager.signinRedirect({ state: location.hash || '#/', prompt });
  } catch (error) {
    session.next({ state: 'signedOut', problem: problemAt(manager, error) });
  }
}

async function forgetTokens(): Promise<void> {
  sessionStorage.removeItem(GRAPHIQL_TOKEN_KEY);
  await manager?.removeUser();
}

export async function signOut(): Promise<void> {
  // A renewal that ended later would store its tokens again, so none may start or be under way.
  isSigningOut = true;
  await renewal?.catch(() => {});
  // Not every provider revokes. The tokens are forgotten either way.
  await manager?.revokeTokens(['refresh_token']).catch(() => {});
  await forgetTokens();
  sessionStorage.setItem(SIGNED_OUT_KEY, 'true');
  location.reload();
}

export function expireSession(): void {
  void forgetTokens();
  session.next({ state: 'signedOut', problem: 'Your session has ended.' });
}

async function renew(users: UserManager): Promise<User | null> {
  try {
    return await users.signinSilent();
  } catch (error) {
    if (isFinalRefusal(error)) expireSession();
    throw new Error(problemAt(users, error), { cause: error });
  }
}

async function freshUser(users: UserManager): Promise<User | null> {
  const user = await users.getUser();
  const isDue = (user?.expires_in ?? Infinity) <= RENEW_BEFORE_SECONDS;
  if (!isDue || !user?.refresh_token || isSigningOut) return user;
  // A refresh token works once, so requests that come together share one renewal.
  renewal ??= renew(users).finally(() => (renewal = undefined));
  return renewal;
}

/** The headers of a request, and the parameters of a socket. */
export async function credentials(): Promise<Record<string, string>> {
  const user = manager && (await freshUser(manager));
  if (!user) return {};
  sessionStorage.setItem(GRAPHIQL_TOKEN_KEY, user.access_token);
  return { authorization: `Bearer ${user.access_token}` };
}
