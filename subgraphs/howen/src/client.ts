import { currentScope } from '@sightline/base';
import type { Login } from '@sightline/vendor';
import { createLogin, endSession } from './client/login.ts';
import type { Operation } from './client/operations.ts';
import { isRejection, refusalOf, slowDown, STATUS } from './client/refusals.ts';
import { post, type Encoding, type Server, type Session } from './client/transport.ts';
import type { Fields } from './wire/fields.ts';
import type { Envelope } from './wire/replies.ts';

/** What every part of this subgraph works with. */
export interface Account extends Server {
  client: HowenClient;
}

/** Calls one account's HTTP API under its one login. */
export class HowenClient {
  readonly #server: Server;
  readonly #login: Login<Session>;

  constructor(server: Server) {
    this.#server = server;
    this.#login = createLogin(server);
  }

  /** The protocol in which the server is to give its download URLs. */
  get scheme(): string {
    return new URL(this.#server.config.baseUrl).protocol.slice(0, -1);
  }

  session(): Promise<Session> {
    return this.#login.token();
  }

  /** The reply's `data`. Any status but success is thrown. */
  async call(operation: Operation, parameters: Fields): Promise<unknown> {
    return this.#dataOf(operation, await this.exchange(operation, parameters));
  }

  /** As `call`, but gives `nothing` for the failure that stands for an empty result. */
  async search(operation: Operation, parameters: Fields, nothing: unknown): Promise<unknown> {
    const reply = await this.exchange(operation, parameters);
    return reply.status === STATUS.empty ? nothing : this.#dataOf(operation, reply);
  }

  /** The whole reply. Of Howen's refusals, only those of the login or of the pace are thrown. */
  async exchange(operation: Operation, parameters: Fields, encoding?: Encoding): Promise<Envelope> {
    const { guard } = currentScope();
    const wasSent = guard?.maybeSent ?? false;
    const { reply } = await this.#login.use(
      (session) => post(this.#server, { operation, parameters, session, encoding }),
      (answer) => isRejection(answer.reply),
    );
    if (reply.status !== STATUS.requestsTooFrequent) return reply;
    // The server did not act, so a task may wait and go again.
    if (guard) guard.maybeSent = wasSent;
    throw await slowDown(this.#server.services, operation, reply);
  }

  /** Ends the stored session, if there is one. Whatever needs one next logs in again. */
  logOut(): Promise<void> {
    return this.#login.replace(async (session) => {
      if (session) await endSession(this.#server, session);
      return null;
    });
  }

  #dataOf(operation: Operation, reply: Envelope): unknown {
    if (reply.status !== STATUS.success) throw refusalOf(this.#server.services, operation, reply);
    return reply.data;
  }
}
