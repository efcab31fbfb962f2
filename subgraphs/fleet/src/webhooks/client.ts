import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { codeOf, SECOND_MS } from '@sightline/base';
import { RefusedAddressError, type AddressGuard } from './guard.ts';

/** The body of an answer is never kept, so an endpoint cannot be used to read from a server. */
export interface Answer {
  /** Null if none came. */
  status: number | null;
  retryAfter?: string | undefined;
  /** Null for a 2xx. */
  problem: string | null;
}

const MOST_ANSWER_BYTES = 64 * 1024;
// Servers commonly close an idle connection after five seconds, and a request must not race that.
const KEEP_ALIVE = { keepAlive: true, timeout: 4 * SECOND_MS };

const NETWORK_PROBLEMS: [codes: RegExp, problem: string][] = [
  [/^(ENOTFOUND|EAI_AGAIN)$/, 'Its host name could not be resolved.'],
  [/^ECONNREFUSED$/, 'The connection was refused.'],
  [/^(EHOSTUNREACH|ENETUNREACH|ETIMEDOUT)$/, 'Its host could not be reached.'],
  [
    /CERT|^UNABLE_TO_VERIFY/,
    'Its TLS certificate is not trusted, has expired or is for another name.',
  ],
  [/^(EPROTO|ERR_SSL_.*)$/, 'The TLS handshake failed.'],
  [/^HPE_/, 'Its answer was not valid HTTP.'],
];

/** An error's own text may hold the URL, so it is not used. */
function problemOfError(error: unknown): string {
  if (error instanceof RefusedAddressError) return error.message;
  const known = NETWORK_PROBLEMS.find(([codes]) => codes.test(codeOf(error)));
  return known?.[1] ?? 'The connection ended without an answer.';
}

function answerOf({ statusCode: status = 0, headers }: IncomingMessage): Answer {
  if (status >= 200 && status < 300) return { status, problem: null };
  const hint = status >= 300 && status < 400 ? ' Redirects are not followed.' : '';
  return { status, retryAfter: headers['retry-after'], problem: `It answered ${status}.${hint}` };
}

/** Posts to endpoints. It never uses a proxy, which would resolve names out of the guard's sight. */
export class WebhookClient {
  readonly #guard: AddressGuard;
  readonly #timeoutSeconds: number;
  readonly #httpAgent = new http.Agent(KEEP_ALIVE);
  readonly #httpsAgent = new https.Agent(KEEP_ALIVE);

  constructor(guard: AddressGuard, timeoutSeconds: number) {
    this.#guard = guard;
    this.#timeoutSeconds = timeoutSeconds;
  }

  /** Never rejects, and resolves only once the connection is free or closed. */
  post(
    url: URL,
    headers: Record<string, string>,
    body: string,
    signal: AbortSignal,
  ): Promise<Answer> {
    const isSecure = url.protocol === 'https:';
    return new Promise<Answer>((resolve) => {
      const request = (isSecure ? https : http).request(url, {
        method: 'POST',
        headers,
        agent: isSecure ? this.#httpsAgent : this.#httpAgent,
        lookup: this.#guard.lookupFor(url.hostname),
        signal,
      });
      let answer: Answer | undefined;
      const timer = setTimeout(() => {
        answer ??= { status: null, problem: `It did not answer within ${this.#timeoutSeconds} s.` };
        request.destroy();
      }, this.#timeoutSeconds * SECOND_MS);

      request.on('response', (response) => {
        answer = answerOf(response);
        let bytes = 0;
        response.on('data', (chunk: Buffer) => {
          bytes += chunk.length;
          if (bytes > MOST_ANSWER_BYTES) request.destroy();
        });
      });
      request.on('error', (error) => (answer ??= failure(error)));
      request.on('close', () => {
        clearTimeout(timer);
        resolve(answer ?? failure(undefined));
      });
      request.end(body);
    }).catch(failure);
  }

  close(): void {
    this.#httpAgent.destroy();
    this.#httpsAgent.destroy();
  }
}

function failure(error: unknown): Answer {
  return { status: null, problem: problemOfError(error) };
}
