import { sendJson } from '../../kit/http-server.ts';
import type { ReceivedRequest } from '../../kit/request-log.ts';
import type { World } from '../model/world.ts';
import { Refusal } from '../wire/errors.ts';
import { formOf } from '../wire/input.ts';
import type { Routes } from '../wire/router.ts';
import { grantedScopes } from './scopes.ts';
import type { TokenReply } from './tokens.ts';

/** Assumed: OAuth errors have the standard's shape, not that of the rest of the API. */
export function oauthError(error: string, description: string, status = 400): Refusal {
  return new Refusal(status, { error, error_description: description });
}

function required(form: URLSearchParams, name: string): string {
  const value = form.get(name);
  if (!value) throw oauthError('invalid_request', `Request is missing ${name} parameter.`);
  return value;
}

export function isUser(world: World, form: URLSearchParams): boolean {
  const { username, password } = world.credentials;
  return form.get('username') === username && form.get('password') === password;
}

type Grant = (world: World, form: URLSearchParams) => TokenReply | undefined;

const GRANTS = {
  password(world, form) {
    required(form, 'username');
    required(form, 'password');
    const scopes = grantedScopes(form.get('scope'));
    if (!scopes) throw oauthError('invalid_scope', 'Unknown scope.');
    return isUser(world, form) ? world.tokens.issue(scopes) : undefined;
  },
  authorization_code: (world, form) =>
    world.tokens.exchangeCode(required(form, 'code'), required(form, 'redirect_uri')),
  refresh_token: (world, form) => world.tokens.refresh(required(form, 'refresh_token')),
} satisfies Record<string, Grant>;

/** The guide's refresh call sends no client secret, so only a wrong one is refused. */
function checkClient(world: World, request: ReceivedRequest, form: URLSearchParams): void {
  const basic = /^Basic (.+)$/.exec(request.headers.authorization ?? '')?.[1];
  const [id, secret] = basic
    ? Buffer.from(basic, 'base64').toString().split(':')
    : [form.get('client_id'), form.get('client_secret')];
  const { clientId, clientSecret } = world.credentials;
  if (id !== clientId || (secret && secret !== clientSecret)) {
    throw oauthError('invalid_client', 'Client authentication failed.', 401);
  }
}

/** One host takes passwords and the other takes codes. Both refresh and revoke. */
export function tokenRoutes(world: World, host: 'api' | 'sign-in site'): Routes {
  const passwordHost = world.options.tokenHosts === 'guide' ? 'sign-in site' : 'api';
  const firstGrant = host === passwordHost ? 'password' : 'authorization_code';
  return {
    'POST /oauth/token/': ({ request, response }) => {
      const form = formOf(request);
      checkClient(world, request, form);
      const asked = form.get('grant_type');
      const type = ([firstGrant, 'refresh_token'] as const).find((each) => each === asked);
      if (!type) throw oauthError('unsupported_grant_type', 'Unsupported grant type.');
      const text = `${request.url.pathname} ${request.body.toString()}`;
      const reply = world.faults.strikes('refuse-login', text)
        ? undefined
        : GRANTS[type](world, form);
      if (!reply) throw oauthError('invalid_grant', 'Invalid credentials given.');
      sendJson(response, 200, reply);
    },

    'POST /oauth/token-revoke/': ({ request, response }) => {
      const form = formOf(request);
      checkClient(world, request, form);
      // Assumed: as in RFC 7009, the field is `token`, and the answer is an empty 200.
      world.tokens.revoke(required(form, 'token'));
      response.writeHead(200).end();
    },
  };
}
