import type { OutgoingHttpHeaders } from 'node:http';
import { z } from 'zod';
import type { Faults } from '../kit/faults.ts';
import { sendJson, type HttpHandler } from '../kit/http-server.ts';
import type { ReceivedRequest } from '../kit/request-log.ts';
import type { Clips } from './clips.ts';
import type { Helmet } from './helmet.ts';
import type { Storage } from './storage.ts';
import type { Tokens } from './tokens.ts';

// Assumed: the manual names the two APIs, but not their paths.
export const TOKEN_PATH = '/token';
export const PRESIGN_PATH = '/getPresignedUrl';

const loginBody = z.object({ name: z.string(), password: z.string() });
const presignBody = z.object({ device: z.string(), recFile: z.string() });

interface ClipApiParts {
  faults: Faults;
  helmets: ReadonlyMap<string, Helmet>;
  clips: Clips;
  tokens: Tokens;
  storage: Storage;
  /** The headers of the 429 replies that are to come next. */
  throttles: OutgoingHttpHeaders[];
}

interface Reply {
  message: string;
  success: boolean;
  token?: string;
  presignedUrl?: string;
}

/** Assumed: the wording of every failure. Each comes with HTTP 200. */
function failure(message: string): Reply {
  return { message, success: false };
}

function jsonOf({ headers, body }: ReceivedRequest): unknown {
  if (!headers['content-type']?.startsWith('application/json')) return undefined;
  try {
    return JSON.parse(body.toString());
  } catch {
    return undefined;
  }
}

/** The token API and the API that turns a clip's name into a download link. */
export function clipApi(parts: ClipApiParts): HttpHandler {
  const { faults, helmets, clips, tokens, storage, throttles } = parts;

  function logIn(request: ReceivedRequest): Reply {
    const { data } = loginBody.safeParse(jsonOf(request));
    if (!data) return failure('Missing parameters.');
    const right = data.name === tokens.username && data.password === tokens.password;
    if (!right || faults.strikes('refuse-login', `${TOKEN_PATH} ${request.body.toString()}`)) {
      return failure('Authentication failed.');
    }
    return { message: 'Authenticated.', success: true, token: tokens.issue() };
  }

  function presign(request: ReceivedRequest): Reply {
    if (!tokens.accepts(request.headers.token)) return failure('Invalid token.');
    const { data } = presignBody.safeParse(jsonOf(request));
    if (!data) return failure('Missing parameters.');
    const helmet = helmets.get(data.device);
    if (!helmet || !clips.namesOf(helmet).includes(data.recFile)) return failure('No such file.');
    const presignedUrl = storage.presign(data.device, data.recFile);
    return { message: 'Presigned URL generated.', success: true, presignedUrl };
  }

  const routes = new Map([
    [`POST ${TOKEN_PATH}`, logIn],
    [`POST ${PRESIGN_PATH}`, presign],
  ]);

  return (request, response) => {
    const route = routes.get(`${request.method} ${request.url.pathname}`);
    const throttle = throttles.shift();
    if (throttle) response.writeHead(429, throttle).end('Too Many Requests');
    else if (route) sendJson(response, 200, route(request));
    else response.writeHead(404).end('Not Found');
  };
}
