import { createHash } from 'node:crypto';
import { backoffMs, MINUTE_MS, SECOND_MS, type SightlineError } from '@sightline/base';
import type { Login } from '@sightline/vendor';
import { loginData, type Envelope } from '../wire/replies.ts';
import { OPERATIONS } from './operations.ts';
import { isRejection, refusalOf, STATUS } from './refusals.ts';
import { post, type Server, type Session } from './transport.ts';

const FIRST_BAN_MS = MINUTE_MS;
const LONGEST_BAN_MS = 10 * MINUTE_MS;

export function md5(text: string): string {
  return createHash('md5').update(text).digest('hex');
}

/** The account's one login, which all replicas share. */
export function createLogin(server: Server): Login<Session> {
  const { config, services } = server;
  const operation = OPERATIONS.logIn;
  let bansInARow = 0;

  function failureOf(reply: Envelope): SightlineError {
    switch (reply.status) {
      case STATUS.loginsTooFrequent: {
        // Each further try seems to prolong the ban.
        bansInARow += 1;
        const holdMs = backoffMs(bansInARow, FIRST_BAN_MS, LONGEST_BAN_MS);
        const retryAfterSeconds = Math.ceil(holdMs / SECOND_MS);
        return refusalOf(services, operation, reply, { retryAfterSeconds });
      }
      case STATUS.serverError:
        return refusalOf(services, operation, reply);
      default:
        return services.error('VENDOR_LOGIN_FAILED', refusalOf(services, operation, reply).message);
    }
  }

  async function logIn(): Promise<Session> {
    const parameters = { username: config.username, password: md5(config.password) };
    const { reply, headers } = await post(server, { operation, parameters });
    if (reply.status !== STATUS.success) throw failureOf(reply);

    bansInARow = 0;
    const { token, pid } = services.wire.reply(loginData, reply.data, operation.name);
    const cookies = headers['set-cookie']?.join('; ') ?? '';
    return { token, pid, sessionId: /\bJSESSIONID=([\w.-]+)/.exec(cookies)?.[1] ?? null };
  }

  return services.login<Session>({
    identity: [config.baseUrl, config.username],
    credentials: config.password,
    obtain: logIn,
    secretsOf: ({ token, pid, sessionId }) => [token, pid, sessionId],
  });
}

/** A session that has ended already is no failure. */
export async function endSession(server: Server, session: Session): Promise<void> {
  const { config, services } = server;
  const operation = OPERATIONS.logOut;
  const parameters = { username: config.username };
  const { reply } = await post(server, { operation, parameters, session });
  if (reply.status === STATUS.success || isRejection(reply)) return;
  throw refusalOf(services, operation, reply);
}
