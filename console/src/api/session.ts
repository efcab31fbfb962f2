import type { User, UserManager } from 'oidc-client-ts';
import { BehaviorSubject } from 'rxjs';
import { messageOf } from './errors.ts';
import { gatewayUrl, type AuthSettings } from './settings.ts';

export type Session =
  | { state: 'open' }
  | { state: 'signedIn'; name: string }
  | { state: 'signedOut'; problem?: string };

const RENEW_BEFORE_SECONDS = 10;
const SIGNED_OUT_KEY = 'sightline.signedOut';
/** Where the gateway's GraphiQL looks. A tab that this one opens starts with a copy. */
const GRAPHIQL_TOKEN_KEY = 'sightline.accessToken';

export const session = new BehaviorSubject<Session>({ state: 'open' });

let manager: UserManager | undefined;
let renewal: Promise<User | null> | undefined;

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
    requestTimeoutInSeconds: 15,
  });
  try {
    if (new URLSearchParams(location.search).has('state')) await finishSignIn(manager);
    const profile = (await manager.getUser())?.profile;
    session.next(
      profile ? { state: 'signedIn', name: profile.name ?? profile.sub } : { state: 'signedOut' },
    );
  } catch (error) {
    session.next({ state: 'signedOut', problem: messageOf(error) });
  }
}

export async function signIn(): Promise<void> {
  // The provider may still know the browser, and would let the next person in with no password.
  const prompt = sessionStorage.getItem(SIGNED_OUT_KEY) ? 'login' : undefined;
  await manager?.signinRedirect({ state: location.hash || '#/', prompt }).catch((error) => {
    session.next({ state: 'signedOut', problem: messageOf(error) });
  });
}

export async function signOut(): Promise<void> {
  // A renewal that ended later would store its tokens again.
  await renewal?.catch(() => {});
  // Not every provider revokes. The tokens are forgotten either way.
  await manager?.revokeTokens(['refresh_token']).catch(() => {});
  await manager?.removeUser();
  sessionStorage.removeItem(GRAPHIQL_TOKEN_KEY);
  sessionStorage.setItem(SIGNED_OUT_KEY, 'true');
  location.reload();
}

export function expireSession(): void {
  void manager?.removeUser();
  session.next({ state: 'signedOut', problem: 'Your session has ended.' });
}

/** The headers of a request, and the parameters of a socket. */
export async function credentials(): Promise<Record<string, string>> {
  let user = await manager?.getUser();
  if (manager && user?.refresh_token && (user.expires_in ?? Infinity) <= RENEW_BEFORE_SECONDS) {
    // A refresh token works once, so requests that come together share one renewal.
    renewal ??= manager.signinSilent().finally(() => (renewal = undefined));
    user = await renewal.catch((error: unknown) => {
      const wasRefused = error instanceof Error && error.name === 'ErrorResponse';
      if (wasRefused) expireSession();
      throw error;
    });
  }
  if (!user) return {};
  sessionStorage.setItem(GRAPHIQL_TOKEN_KEY, user.access_token);
  return { authorization: `Bearer ${user.access_token}` };
}
