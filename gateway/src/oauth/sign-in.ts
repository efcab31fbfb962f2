import type { IncomingMessage, ServerResponse } from 'node:http';
import { SCOPES, send, type Caller } from '@sightline/base';
import { errors, type Interaction, type Provider } from 'oidc-provider';
import { z } from 'zod';
import type { AuthServer } from '../auth/own-tokens.ts';
import { verifyPassword } from '../auth/passwords.ts';
import { readForm } from '../http/body.ts';
import { RequestError } from '../http/request-error.ts';
import { ConcurrencyLimit } from '../limits/concurrency-limit.ts';
import type { LoginAttempts } from '../limits/login-attempts.ts';
import { OPENID_SCOPES, RESOURCE } from './configuration.ts';
import { consentPage, errorPage, loginPage, PAGE_HEADERS } from './pages.ts';

const MOST_CHECKS_AT_ONCE = 32;

const paramsSchema = z.object({
  client_id: z.string(),
  redirect_uri: z.string(),
  scope: z.string().default(''),
});

interface SignInRequest {
  provider: Provider;
  request: IncomingMessage;
  response: ServerResponse;
  address: string;
}

interface SignInStep extends SignInRequest {
  interaction: Interaction;
  params: z.output<typeof paramsSchema>;
  clientName: string;
  /** Undefined for a GET. */
  form: URLSearchParams | undefined;
}

function redirect(response: ServerResponse, location: string): void {
  response.writeHead(303, { location }).end();
}

/**
 * The interaction's cookie is SameSite and its URL is random, so another site cannot post these
 * forms.
 */
async function findInteraction({
  provider,
  request,
  response,
}: SignInRequest): Promise<Interaction> {
  try {
    const interaction = await provider.interactionDetails(request, response);
    if (request.url?.endsWith(`/${interaction.uid}`)) return interaction;
  } catch (error) {
    if (!(error instanceof errors.SessionNotFound)) throw error;
  }
  throw new RequestError(
    400,
    'BAD_USER_INPUT',
    'This sign-in has expired, or began in another browser.',
  );
}

function deny({ provider, request, response }: SignInStep, reason: string): Promise<void> {
  const result = { error: 'access_denied', error_description: reason };
  return provider.interactionFinished(request, response, result);
}

async function allow(step: SignInStep, { id: accountId, scopes }: Caller): Promise<void> {
  const { provider, request, response, params } = step;
  const grant = new provider.Grant({ accountId, clientId: params.client_id });
  grant.addOIDCScope([...OPENID_SCOPES, ...scopes].join(' '));
  grant.addResourceScope(RESOURCE, scopes.join(' '));
  // The provider would ask again for a scope that is neither granted nor rejected.
  for (const scope of SCOPES.filter((each) => !scopes.includes(each))) {
    grant.rejectOIDCScope(scope);
    grant.rejectResourceScope(RESOURCE, scope);
  }
  await provider.interactionFinished(request, response, {
    login: { accountId, remember: false },
    consent: { grantId: await grant.save() },
  });
}

/** The login page, and then the consent page. */
export class SignInPages {
  readonly #authServer: AuthServer;
  readonly #attempts: LoginAttempts;
  readonly #checks = new ConcurrencyLimit(
    MOST_CHECKS_AT_ONCE,
    'The server is busy. Try again shortly.',
  );

  constructor(authServer: AuthServer, attempts: LoginAttempts) {
    this.#authServer = authServer;
    this.#attempts = attempts;
  }

  async answer(signIn: SignInRequest): Promise<void> {
    try {
      const { request, response } = signIn;
      const interaction = await findInteraction(signIn);
      // The second click of a double click finds the decision made.
      const isDecided = interaction.result?.consent ?? interaction.result?.error;
      if (isDecided) return redirect(response, interaction.returnTo);

      const params = paramsSchema.parse(interaction.params);
      const clientName =
        this.#authServer.callers.clients.get(params.client_id)?.name ?? params.client_id;
      const form = request.method === 'POST' ? await readForm(request) : undefined;
      const step = { ...signIn, interaction, params, clientName, form };
      const userName = interaction.result?.signedInAs;
      await (typeof userName === 'string' ? this.#consent(step, userName) : this.#login(step));
    } catch (error) {
      const { status, message, headers } = RequestError.from(error);
      send(signIn.response, status, errorPage(message), { ...PAGE_HEADERS, ...headers });
    }
  }

  async #login(step: SignInStep): Promise<void> {
    const { provider, request, response, interaction, clientName, form } = step;
    if (!form) return send(response, 200, loginPage(clientName), PAGE_HEADERS);

    const name = form.get('username')?.trim() ?? '';
    try {
      await this.#checkPassword(name, form.get('password') ?? '', step.address);
    } catch (error) {
      const { status, message: problem, headers } = RequestError.from(error);
      const page = loginPage(clientName, { name, problem });
      return send(response, status, page, { ...PAGE_HEADERS, ...headers });
    }
    await provider.interactionResult(request, response, { signedInAs: name });
    redirect(response, interaction.uid);
  }

  async #checkPassword(name: string, password: string, address: string): Promise<void> {
    const { callers, platform } = this.#authServer;
    const user = callers.users.get(name);
    const release = this.#checks.take('everyone');
    const isRight = await this.#attempts
      .tryPassword(name, address, () => verifyPassword(password, user?.passwordHash))
      .finally(release);
    // An unknown name stays out of the log: it may be a password in the wrong field.
    platform.logger.info({ user: user?.name, address }, isRight ? 'Signed in' : 'Sign-in failed');
    if (!isRight) throw new RequestError(403, 'FORBIDDEN', 'The user name or password is wrong.');
  }

  async #consent(step: SignInStep, userName: string): Promise<void> {
    const { params, form, response, clientName } = step;
    const asked = params.scope.split(' ');
    const caller = this.#authServer.callers.callerFor(params.client_id, userName, asked);
    if (!caller?.scopes.length) return deny(step, 'the user has none of the requested scopes');

    const decision = form?.get('decision');
    if (decision === 'allow') return allow(step, caller);
    if (decision === 'deny') return deny(step, 'the user denied the request');
    const page = consentPage(clientName, caller, new URL(params.redirect_uri).host);
    send(response, 200, page, PAGE_HEADERS);
  }
}
