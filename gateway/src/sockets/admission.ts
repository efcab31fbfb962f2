import type { IncomingMessage } from 'node:http';
import { ANONYMOUS, type Caller, type Logger } from '@sightline/base';
import type { SubscribePayload } from 'graphql-ws';
import type { WebSocket } from 'ws';
import { bearerToken } from '../auth/access.ts';
import type { TokenVerifier } from '../auth/token-verifier.ts';
import { addressOf } from '../http/address.ts';
import { RequestError } from '../http/request-error.ts';
import type { RequestGuard } from '../http/request-guard.ts';
import { ConcurrencyLimit } from '../limits/concurrency-limit.ts';
import { closeWithReason, TOKEN_REFUSED, TRY_AGAIN_LATER } from './close-codes.ts';

/** The caller behind a socket whose `connection_init` has been accepted. */
export interface SocketSession {
  caller: Caller;
  /** Admits an operation, in the order of arrival. Gives the function to call at its end. */
  begin(id: string, params: SubscribePayload): Promise<() => void>;
}

/** Takes the payload of `connection_init`. Null means that the socket has been closed. */
export type Authenticate = (
  socket: WebSocket,
  payload: Record<string, unknown> | undefined,
) => Promise<SocketSession | null>;

const ANONYMOUS_SESSION: SocketSession = {
  caller: ANONYMOUS,
  begin: () => Promise.resolve(() => {}),
};

/** Clients and explorers differ in where they put the token. */
function authorizationIn(payload: Record<string, unknown> = {}): unknown {
  const entries = Object.entries({ ...(Object(payload.headers) as object), ...payload });
  const value = entries.find(([key]) => key.toLowerCase() === 'authorization')?.[1];
  return value ?? (typeof payload.token === 'string' ? `Bearer ${payload.token}` : undefined);
}

/** Tokens and limits for WebSockets. */
export class SocketAdmission {
  readonly #guard: RequestGuard;
  readonly #logger: Logger;
  readonly #pending: ConcurrencyLimit;

  constructor(guard: RequestGuard, logger: Logger) {
    const { pendingSocketsPerAddress } = guard.settings.limits;
    this.#guard = guard;
    this.#logger = logger;
    this.#pending = new ConcurrencyLimit(
      pendingSocketsPerAddress,
      `An address may have ${pendingSocketsPerAddress} sockets without a token (limits.pendingSocketsPerAddress).`,
    );
  }

  /** Throws a `RequestError` for a handshake that is refused. */
  admit(request: IncomingMessage): Authenticate {
    const { access, origins, settings } = this.#guard;
    this.#guard.checkHost(request);
    origins.check(request);
    if (!access) return () => Promise.resolve(ANONYMOUS_SESSION);

    const leavePending = this.#pending.take(addressOf(request, settings.proxyHops));
    request.socket.once('close', leavePending);
    const header = request.headers.authorization;
    return async (socket, payload) => {
      try {
        const token = bearerToken(authorizationIn(payload) ?? header);
        const session = await this.#openSession(access.verifier, socket, token);
        leavePending();
        return session;
      } catch (error) {
        this.#closeWithError(socket, error);
        return null;
      }
    };
  }

  async #openSession(
    verifier: TokenVerifier,
    socket: WebSocket,
    token: string,
  ): Promise<SocketSession | null> {
    const verified = await verifier.check(token);
    const { caller } = verified;
    if (socket.readyState !== socket.OPEN) return null;
    const leave = this.#guard.takeConnection(caller);
    const stopWatching = verifier.watch(token, verified, (reason) =>
      this.#closeWithError(socket, reason),
    );
    socket.once('close', leave).once('close', stopWatching);

    let previous: Promise<unknown> = Promise.resolve();
    const begin: SocketSession['begin'] = async (id, params) => {
      const end = this.#guard.takeOperation(caller, [id, params]);
      const admitted = previous
        .then(() => verifier.check(token))
        .then(() => this.#guard.count(caller));
      previous = admitted.catch(end);
      await admitted;
      return end;
    };
    return { caller, begin };
  }

  #closeWithError(socket: WebSocket, error: unknown): void {
    const { status, message } = RequestError.fromAny(error, this.#logger);
    closeWithReason(socket, status === 401 ? TOKEN_REFUSED : TRY_AGAIN_LATER, message);
  }
}
