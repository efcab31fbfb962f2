import type { IncomingMessage } from 'node:http';
import { ANONYMOUS, type Caller, type Logger } from '@sightline/base';
import type { SubscribePayload } from 'graphql-ws';
import type { WebSocket } from 'ws';
import { bearerToken } from '../auth/access.ts';
import type { Passes } from '../auth/passes.ts';
import { addressOf } from '../http/address.ts';
import type { FrontDoor } from '../http/front-door.ts';
import { Refusal } from '../http/refusal.ts';
import { Places } from '../limits/places.ts';
import { closeWithReason, TOKEN_REFUSED, TRY_AGAIN_LATER } from './close-codes.ts';

/** An open operation keeps its text and variables, so a large one takes several places. */
const CHARACTERS_PER_PLACE = 10_000;

/** Whom a socket speaks for. */
export interface Guest {
  caller: Caller;
  /** Admits an operation, in the order of arrival. Gives the function to call at its end. */
  begin(id: string, params: SubscribePayload): Promise<() => void>;
}

/** Takes the payload of `connection_init`. Null means that the socket has been closed. */
export type Greet = (
  socket: WebSocket,
  payload: Record<string, unknown> | undefined,
) => Promise<Guest | null>;

const ANONYMOUS_GUEST: Guest = { caller: ANONYMOUS, begin: () => Promise.resolve(() => {}) };

/** Clients and explorers differ in where they put it. */
function authorizationIn(payload: Record<string, unknown> = {}): unknown {
  const entries = Object.entries({ ...(Object(payload.headers) as object), ...payload });
  const value = entries.find(([key]) => key.toLowerCase() === 'authorization')?.[1];
  return value ?? (typeof payload.token === 'string' ? `Bearer ${payload.token}` : undefined);
}

function placesFor(id: string, params: SubscribePayload): number {
  try {
    return Math.ceil(JSON.stringify([id, params]).length / CHARACTERS_PER_PLACE);
  } catch {
    throw new Refusal(400, 'BAD_USER_INPUT', 'The operation is nested too deeply (limits.depth).');
  }
}

/** Tokens and limits for WebSockets. */
export class SocketAdmission {
  readonly #door: FrontDoor;
  readonly #logger: Logger;
  readonly #pending: Places;
  readonly #sockets: Places;
  readonly #operations: Places;

  constructor(door: FrontDoor, logger: Logger) {
    const { pendingSocketsPerAddress, socketsPerCaller, subscriptionsPerCaller } =
      door.settings.limits;
    this.#door = door;
    this.#logger = logger;
    this.#pending = new Places(
      pendingSocketsPerAddress,
      `An address may have ${pendingSocketsPerAddress} sockets without a token (limits.pendingSocketsPerAddress).`,
    );
    this.#sockets = new Places(
      socketsPerCaller,
      `You may have ${socketsPerCaller} sockets open (limits.socketsPerCaller).`,
    );
    this.#operations = new Places(
      subscriptionsPerCaller,
      `You may have ${subscriptionsPerCaller} operations open (limits.subscriptionsPerCaller). End one first.`,
    );
  }

  /** Throws a `Refusal` for a handshake that is not welcome. */
  admit(request: IncomingMessage): Greet {
    const { access, origins, settings } = this.#door;
    this.#door.checkHost(request);
    origins.check(request);
    if (!access) return () => Promise.resolve(ANONYMOUS_GUEST);

    const leavePending = this.#pending.take(addressOf(request, settings.proxyHops));
    request.socket.once('close', leavePending);
    const header = request.headers.authorization;
    return async (socket, payload) => {
      try {
        const token = bearerToken(authorizationIn(payload) ?? header);
        const guest = await this.#welcome(access.passes, socket, token);
        leavePending();
        return guest;
      } catch (error) {
        this.#turnAway(socket, error);
        return null;
      }
    };
  }

  async #welcome(passes: Passes, socket: WebSocket, token: string): Promise<Guest | null> {
    const pass = await passes.check(token);
    const { caller } = pass;
    if (socket.readyState !== socket.OPEN) return null;
    const leave = this.#sockets.take(caller.id);
    const stopWatching = passes.watch(token, pass, (reason) => this.#turnAway(socket, reason));
    socket.once('close', leave).once('close', stopWatching);

    let previous: Promise<unknown> = Promise.resolve();
    const begin: Guest['begin'] = async (id, params) => {
      const end = this.#operations.take(caller.id, placesFor(id, params));
      const admitted = previous
        .then(() => passes.check(token))
        .then(() => this.#door.count(caller));
      previous = admitted.catch(end);
      await admitted;
      return end;
    };
    return { caller, begin };
  }

  #turnAway(socket: WebSocket, error: unknown): void {
    const { status, message } = Refusal.fromAny(error, this.#logger);
    closeWithReason(socket, status === 401 ? TOKEN_REFUSED : TRY_AGAIN_LATER, message);
  }
}
