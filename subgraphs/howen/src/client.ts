import type { Login } from '@sightline/vendor';
import type { DeviceBatches } from './client/batches.ts';
import { createLogin, endSession } from './client/login.ts';
import { OPERATIONS, type Operation } from './client/operations.ts';
import { isRejection, operationForbidden, refusalOf, STATUS } from './client/refusals.ts';
import { post, type Encoding, type Server, type Session } from './client/transport.ts';
import type { Fields } from './wire/fields.ts';
import type { Envelope } from './wire/replies.ts';

/** What every part of this subgraph works with. */
export interface Account extends Server {
  client: HowenClient;
  batches: DeviceBatches;
}

interface Answer {
  reply: Envelope;
  /** The one that the request carried. */
  token: string;
}

/** Calls one account's HTTP API under its one login. */
export class HowenClient {
  readonly #server: Server;
  readonly #login: Login<Session>;
  /** The token that the server last accepted. */
  #acceptedToken: string | undefined;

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
    return this.#dataOf(operation, await this.#send(operation, parameters));
  }

  /** As `call`, but gives `nothing` for the failure that stands for an empty result. */
  async search(operation: Operation, parameters: Fields, nothing: unknown): Promise<unknown> {
    const answer = await this.#send(operation, parameters);
    return answer.reply.status === STATUS.empty ? nothing : this.#dataOf(operation, answer);
  }

  /** The whole reply. Of Howen's refusals, only those of the login or of the pace are thrown. */
  async exchange(operation: Operation, parameters: Fields, encoding?: Encoding): Promise<Envelope> {
    return (await this.#send(operation, parameters, encoding)).reply;
  }

  /** Ends the stored session, if there is one. Whatever needs one next logs in again. */
  logOut(): Promise<void> {
    return this.#login.replace(async (session) => {
      if (session) await endSession(this.#server, session);
      return null;
    });
  }

  #send(operation: Operation, parameters: Fields, encoding?: Encoding): Promise<Answer> {
    return this.#login.use(
      async (session) => {
        const { reply } = await post(this.#server, { operation, parameters, session, encoding });
        if (!isRejection(reply)) this.#acceptedToken = session.token;
        return { reply, token: session.token };
      },
      ({ reply }) => isRejection(reply),
      // Passed-through calls share one name, so only the path tells them apart.
      operation.path,
    );
  }

  #dataOf(operation: Operation, { reply, token }: Answer): unknown {
    const { services } = this.#server;
    if (reply.status === STATUS.success) return reply.data;
    // Without the device list there is no account to serve, so that stays a failure of the login.
    const failsAlone =
      isRejection(reply) && token === this.#acceptedToken && operation !== OPERATIONS.devices;
    throw (failsAlone ? operationForbidden : refusalOf)(services, operation, reply);
  }
}
