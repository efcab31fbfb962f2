import type { IncomingMessage, ServerResponse } from 'node:http';
import { isLoopbackHost, quoted } from '@sightline/base';
import { isAddressedToLoopback } from './address.ts';
import { RequestError } from './request-error.ts';

export const EXPIRY_HEADER = 'x-token-expires-at';

const EXPOSED_HEADERS = `${EXPIRY_HEADER}, x-request-id, retry-after, www-authenticate`;
const PROXY_HEADERS = ['forwarded', 'x-forwarded-for', 'x-forwarded-host', 'x-real-ip', 'via'];

function forbidden(message: string): RequestError {
  return new RequestError(403, 'FORBIDDEN', message);
}

/** Without authentication, refuses requests that come through DNS rebinding or a proxy. */
export function checkIsLocal(request: IncomingMessage): void {
  if (isAddressedToLoopback(request) && !PROXY_HEADERS.some((name) => name in request.headers)) {
    return;
  }
  throw forbidden(
    'With `auth: none` this is served only to this machine, as localhost and without a proxy. Configure `auth` to serve others.',
  );
}

/** Whether it is the address of a web page on this machine. */
export function isLoopbackPage(url: string): boolean {
  return /^https?:/.test(url) && URL.canParse(url) && isLoopbackHost(new URL(url).hostname);
}

/** Which web pages may use the API. */
export class AllowedOrigins {
  readonly #listed: ReadonlySet<string>;
  readonly #allowsLoopback: boolean;

  constructor(listed: readonly string[], allowsLoopback: boolean) {
    this.#listed = new Set(listed);
    this.#allowsLoopback = allowsLoopback;
  }

  has(origin: string): boolean {
    return this.#listed.has(origin) || (this.#allowsLoopback && isLoopbackPage(origin));
  }

  check({ headers }: IncomingMessage): void {
    const { origin, host } = headers;
    if (origin === undefined) {
      // An image or a link sends a GET with no Origin. It reads nothing, but would spend vendor quota.
      if (headers['sec-fetch-site']?.endsWith('-site')) {
        throw forbidden('Another site may call this API only with CORS, from a listed origin.');
      }
    } else if (origin.replace(/^https?:\/\//, '') !== host && !this.has(origin)) {
      throw forbidden(`The origin ${quoted(origin)} is not in \`origins\` in the configuration.`);
    }
  }

  /** Checks, and sets the CORS headers. Returns true for a preflight, which it has answered. */
  answer(request: IncomingMessage, response: ServerResponse): boolean {
    response.setHeader('vary', 'origin');
    this.check(request);
    const { origin, 'access-control-request-headers': wanted = '' } = request.headers;
    if (origin === undefined) return false;
    response.setHeader('access-control-allow-origin', origin);
    response.setHeader('access-control-expose-headers', EXPOSED_HEADERS);
    if (request.method !== 'OPTIONS') return false;
    response.writeHead(204, {
      'access-control-allow-methods': 'GET, POST',
      'access-control-allow-headers': wanted,
      'access-control-allow-private-network': 'true',
      'access-control-max-age': '7200',
    });
    response.end();
    return true;
  }
}
