import type { ServerResponse } from 'node:http';
import type { HttpHandler } from '../../kit/http-server.ts';
import type { World } from '../model/world.ts';
import { formOf, isLoopbackUrl } from '../wire/input.ts';
import { router } from '../wire/router.ts';
import { grantedScopes } from './scopes.ts';
import { isUser, oauthError, tokenRoutes } from './token-routes.ts';

interface Authorization {
  redirectUri: string;
  scopes: readonly string[];
  state: string | null;
}

function checkAuthorization(world: World, query: URLSearchParams): Authorization {
  if (query.get('client_id') !== world.credentials.clientId) {
    throw oauthError('invalid_request', 'Invalid client_id parameter value.');
  }
  const redirectUri = query.get('redirect_uri') ?? '';
  // Any address on loopback counts as whitelisted.
  if (!isLoopbackUrl(redirectUri)) {
    throw oauthError('invalid_request', 'Mismatching redirect URI.');
  }
  if (query.get('response_type') !== 'code') {
    throw oauthError('unsupported_response_type', 'The response type must be code.');
  }
  const scopes = query.get('scope') ? grantedScopes(query.get('scope')) : undefined;
  if (!scopes) throw oauthError('invalid_scope', 'The scope is missing or unknown.');
  return { redirectUri, scopes, state: query.get('state') };
}

function returnUrl({ redirectUri, state }: Authorization, name: string, value: string): string {
  const url = new URL(redirectUri);
  url.searchParams.set(name, value);
  if (state !== null) url.searchParams.set('state', state);
  return url.href;
}

export function approve(world: World, query: URLSearchParams): string {
  const authorization = checkAuthorization(world, query);
  const code = world.tokens.issueCode(authorization.scopes, authorization.redirectUri);
  return returnUrl(authorization, 'code', code);
}

// The form posts to its own URL, so nothing from the request is written into the page.
function sendPage(response: ServerResponse, notice: string): void {
  response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(`<!doctype html>
<title>Simulated Angelcam sign-in</title>
<form method="post">
  <p>${notice}</p>
  <label>Email <input name="username"></label>
  <label>Password <input name="password" type="password"></label>
  <button>Allow</button>
  <button name="deny" value="1">Deny</button>
</form>`);
}

/** Stands for my.angelcam.com. */
export function loginHandler(world: World): HttpHandler {
  return router({
    ...tokenRoutes(world, 'sign-in site'),

    'GET /oauth/authorize/': ({ request, response }) => {
      checkAuthorization(world, request.url.searchParams);
      sendPage(response, 'An application asks for access to your cameras.');
    },

    'POST /oauth/authorize/': ({ request, response }) => {
      const query = request.url.searchParams;
      const authorization = checkAuthorization(world, query);
      const form = formOf(request);
      if (form.has('deny')) {
        const location = returnUrl(authorization, 'error', 'access_denied');
        response.writeHead(302, { location }).end();
      } else if (
        isUser(world, form) &&
        !world.faults.strikes('refuse-login', request.url.pathname)
      ) {
        response.writeHead(302, { location: approve(world, query) }).end();
      } else {
        sendPage(response, 'The email or the password is wrong.');
      }
    },
  });
}
