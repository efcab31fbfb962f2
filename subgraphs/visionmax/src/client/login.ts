import { hasCode, quoted } from '@sightline/base';
import type { AccountServices, Login } from '@sightline/vendor';
import { LRUCache } from 'lru-cache';
import type { VisionMaxConfig } from '../config.ts';
import type { AssumedShapes } from '../wire/assumed.ts';
import { envelope, fleetChoices } from '../wire/published.ts';
import { operationNamed, type OperationName } from './operations.ts';
import { isTokenRejection } from './refusals.ts';
import { toToken, type Token } from './token.ts';
import type { RequestParts, Transport } from './transport.ts';

/** A new token, and the reply that it came in. */
interface Grant {
  token: Token;
  reply: unknown;
}

export const LONGEST_DELEGATION_SECONDS = 86_400;
const MOST_DELEGATIONS_HELD = 1000;
const MOST_FLEETS_NAMED = 20;

/** The account's own token, and the tokens that a master is given for its fleets. */
export class Logins {
  readonly own: Login<Token>;
  readonly #config: VisionMaxConfig;
  readonly #services: AccountServices;
  readonly #transport: Transport;
  readonly #shapes: AssumedShapes;
  readonly #delegated = new LRUCache<number, Login<Token>>({ max: MOST_DELEGATIONS_HELD });

  constructor(
    config: VisionMaxConfig,
    services: AccountServices,
    transport: Transport,
    shapes: AssumedShapes,
  ) {
    this.#config = config;
    this.#services = services;
    this.#transport = transport;
    this.#shapes = shapes;
    this.own = this.#login('login', async (previous) => (await this.#logIn(previous)).token);
  }

  delegatedTo(fleetId: number): Login<Token> {
    const login =
      this.#delegated.get(fleetId) ??
      this.#login(`fleet-${fleetId}`, async () => (await this.#delegate(fleetId)).token);
    this.#delegated.set(fleetId, login);
    return login;
  }

  // These four are for an administrator. Each changes the stored token, and gives the vendor's reply.

  logInAgain(): Promise<unknown> {
    return this.#replace(this.own, (present) => this.#logIn(present));
  }

  /** It lasts through later logins, until a logout. */
  switchFleet(fleetId: number): Promise<unknown> {
    return this.#replace(this.own, (present) => this.#switch(present, fleetId));
  }

  delegateAgain(fleetId: number, lifetimeSeconds?: number): Promise<unknown> {
    return this.#replace(this.delegatedTo(fleetId), () => this.#delegate(fleetId, lifetimeSeconds));
  }

  async logOut(name: 'LOGOUT' | 'MASTER_LOGOUT', login: Login<Token>): Promise<unknown> {
    let answer: unknown;
    await login.replace(async (present) => {
      const reply = await this.#transport.send(name, {}, present?.value);
      answer = (isTokenRejection(reply) ? reply : this.#transport.accept(name, reply)).json();
      return null;
    });
    return answer;
  }

  #login(name: string, obtain: (previous: Token | null) => Promise<Token>): Login<Token> {
    const { baseUrl, portal, email, fleetId, apiKey, password, fieldNames } = this.#config;
    const { clock } = this.#services;
    return this.#services.login({
      name,
      identity: [baseUrl, portal, email, fleetId],
      credentials: [apiKey, password, fieldNames?.login],
      obtain,
      // Assumed. The switch after a login revokes only that login's token.
      secondLogin: 'harmless',
      isExpired: ({ renewAt }) => renewAt !== null && clock.now() >= renewAt,
      secretsOf: ({ value }) => [value],
    });
  }

  async #replace(
    login: Login<Token>,
    grant: (present: Token | null) => Promise<Grant>,
  ): Promise<unknown> {
    let answer: unknown;
    await login.replace(async (present) => {
      const { token, reply } = await grant(present);
      answer = reply;
      return token;
    });
    return answer;
  }

  async #logIn(previous: Token | null): Promise<Grant> {
    const { portal, fleetId: configuredFleet } = this.#config;
    const fleetId = previous?.fleetId ?? configuredFleet;
    const grant = await this.#presentPassword();
    if (portal === 'master' || fleetId === undefined) return grant;
    try {
      return await this.#switch(grant.token, fleetId);
    } catch (error) {
      // As a failed login it holds off the next try, which would otherwise come with every call.
      if (!hasCode(error, 'NOT_FOUND', 'VENDOR_REFUSED')) throw error;
      throw this.#services.error('VENDOR_LOGIN_FAILED', `${error.message} Check \`fleetId\`.`);
    }
  }

  async #presentPassword(): Promise<Grant> {
    const { portal, email, password } = this.#config;
    const name = portal === 'master' ? 'MASTER_LOGIN' : 'LOGIN';
    const answer = await this.#transport.send(name, { json: { email, password, type: 'email' } });
    return this.#grantIn(name, this.#transport.accept(name, answer).json());
  }

  /** A switch revokes the token that it is made with. */
  async #switch(present: Token | null, fleetId: number): Promise<Grant> {
    const parts: RequestParts = { multipart: { fleet_id: String(fleetId) } };
    let answer = present && (await this.#transport.send('TOKEN_SWITCH', parts, present.value));
    if (!answer || isTokenRejection(answer)) {
      const { token } = await this.#presentPassword();
      answer = await this.#transport.send('TOKEN_SWITCH', parts, token.value);
    }
    const reply = this.#transport.accept('TOKEN_SWITCH', answer).json();
    const token = this.#tokenIn('TOKEN_SWITCH', reply);
    if (token) return { token: { ...token, fleetId }, reply };

    // For a fleet that the user lacks, the vendor reports success and lists the others.
    const { fleets } = fleetChoices.safeParse(envelope.parse(reply).data).data ?? {};
    const choices = (fleets ?? [])
      .slice(0, MOST_FLEETS_NAMED)
      .map(({ id, name }) => `${id} ${quoted(name ?? '')}`);
    const message = `This VisionMax user has no fleet ${fleetId}. Its fleets: ${choices.join(', ') || 'not listed'}.`;
    throw this.#services.error('NOT_FOUND', message);
  }

  async #delegate(fleetId: number, lifetimeSeconds = LONGEST_DELEGATION_SECONDS): Promise<Grant> {
    const name = 'MASTER_FLEET_DELEGATE';
    // Whatever its name says, `expire_at` is a lifetime.
    const multipart = { fleet_id: String(fleetId), expire_at: String(lifetimeSeconds) };
    const answer = await this.own.use(
      ({ value }) => this.#transport.send(name, { multipart }, value),
      isTokenRejection,
      name,
    );
    try {
      return this.#grantIn(name, this.#transport.accept(name, answer).json());
    } catch (error) {
      if (!hasCode(error, 'NOT_FOUND', 'VENDOR_REFUSED')) throw error;
      const message = `${error.message} Check that fleet ${fleetId} is this master's.`;
      throw this.#services.error('VENDOR_LOGIN_FAILED', message);
    }
  }

  #grantIn(name: OperationName, reply: unknown): Grant {
    const token = this.#tokenIn(name, reply);
    if (token) return { token, reply };
    // Read once more through `wire`, so that doctor can suggest the field's name.
    for (const part of [reply, envelope.parse(reply).data ?? {}]) {
      this.#services.wire.row(this.#shapes.login, part, 'token');
    }
    const message = `VisionMax accepted the ${operationNamed(name).label}, but Sightline found no token in the reply. Name its field in \`fieldNames.login\`.`;
    throw this.#services.error('VENDOR_LOGIN_FAILED', message);
  }

  /** Assumed: the token has either name, and lies at the top or in `data`. */
  #tokenIn(name: OperationName, reply: unknown): Token | null {
    const { wire, clock, secrets } = this.#services;
    const { data } = wire.reply(envelope, reply, operationNamed(name).label);
    const found = [reply, data].map((part) => this.#shapes.login.safeParse(part).data);
    const value = found.map((part) => part?.access_token ?? part?.token).find(Boolean);
    if (!value) return null;
    // One that is switched at once never gets to the store, which hides the others.
    secrets.addIssued(value);
    return toToken(value, clock.now());
  }
}
