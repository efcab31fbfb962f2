import type { Agent, IncomingHttpHeaders } from 'node:http';
import type { Socket } from 'node:net';
import got, { type Method, type Response } from 'got';
import { currentScope, type CallScope } from '../call-scope.ts';
import { SightlineError } from '../errors.ts';
import type { Metrics } from '../observe/metrics.ts';
import { traced, type SpanDetails } from '../observe/tracing.ts';
import type { Settings } from '../settings.ts';
import { codeOf } from '../system-errors.ts';
import type { Clock } from '../time/clock.ts';
import { createAgents, type Agents } from './agents.ts';
import { CircuitBreaker } from './breaker.ts';
import { Dialer, type DialRules, type MetCertificate } from './dialer.ts';
import { failedBeforeSending, networkFailure } from './network-failure.ts';
import { authorityOf, endpointOf, ProxyError, proxyRefusal, type Endpoint } from './proxies.ts';

export interface VendorRequest {
  /** A fixed phrase for messages and metrics, such as "device list". */
  operation: string;
  url: string | URL;
  /** Default: GET. */
  method?: Method;
  headers?: Record<string, string>;
  query?: Record<string, string | number | boolean | undefined>;
  json?: unknown;
  form?: Record<string, string>;
  multipart?: Record<string, string>;
  /** The call changes nothing at the vendor, so a task that fails at it may be tried again. */
  readOnly?: boolean;
  /** For another host than the API, such as a media server: outside the budget and the breaker. */
  unmetered?: boolean;
}

export interface VendorReply {
  status: number;
  headers: IncomingHttpHeaders;
  text: string;
  /** For a reply that is a file. */
  bytes: Uint8Array;
  /** Whatever its content type says. Anything but JSON is VENDOR_BAD_RESPONSE. */
  json(): unknown;
}

interface HttpParts {
  account: { id: string } & Omit<DialRules, 'ownHost'>;
  /** The URL of the account's main server, whose host must show a configured fingerprint. */
  serverUrl?: string | undefined;
  vendorTitle: string;
  /** Resolves when one more call may be made. */
  budget: { take(): Promise<void> };
  limits: Settings['limits'];
  clock: Clock;
  metrics: Metrics;
}

const LARGEST_REPLY_MIB = 64;
const MOST_TLS_SERVERS = 10;

function formData(fields: Record<string, string>): FormData {
  const data = new FormData();
  for (const [name, value] of Object.entries(fields)) data.set(name, value);
  return data;
}

/** One account's HTTP calls: each within the budget and a timeout, never retried or redirected. */
export class VendorHttp {
  /** Media shares these, so that a playlist's segments reuse a connection. */
  readonly agents: Agents;
  readonly timeoutMs: number;
  readonly #parts: HttpParts;
  readonly #breaker: CircuitBreaker;
  readonly #dialer: Dialer;
  readonly #tlsServers = new Map<string, Endpoint>();

  constructor(parts: HttpParts) {
    const { account, serverUrl } = parts;
    this.timeoutMs = account.timeoutMs;
    this.#parts = parts;
    this.#breaker = new CircuitBreaker(parts.clock);
    const ownHost = serverUrl && endpointOf(new URL(serverUrl)).host;
    this.#dialer = new Dialer({ ...account, ownHost });
    this.agents = createAgents(this.#dialer, (target) => {
      if (this.#tlsServers.size < MOST_TLS_SERVERS) {
        this.#tlsServers.set(authorityOf(target), target);
      }
    });
  }

  /** No answer, or a 5xx, is VENDOR_UNAVAILABLE. Any other status is the caller's to judge. */
  async request(request: VendorRequest): Promise<VendorReply> {
    const { account, budget, metrics, vendorTitle } = this.#parts;
    const scope = currentScope();
    this.#spendAllowance(scope);
    const breaker = request.unmetered ? undefined : this.#breaker;
    breaker?.admit();
    if (!request.unmetered) await budget.take();
    const guard = request.readOnly ? undefined : scope.guard;
    await guard?.confirm();

    const wasSent = guard?.maybeSent ?? false;
    const timeoutMs = Math.min(this.timeoutMs, this.#timeLeftMs(scope));
    const stopTimer = metrics.vendorLatency.startTimer({ account: account.id });
    let response: Response<string> | undefined;
    try {
      response = await traced(
        () => this.#requestSpan(request),
        () => this.#send(request, timeoutMs, scope.signal),
      );
      if (guard) guard.maybeSent = wasSent || response.statusCode !== 429;
    } catch (error) {
      if (guard && !failedBeforeSending(error)) guard.maybeSent = true;
      scope.signal?.throwIfAborted();
      // A call that the operation's deadline cut short says nothing about the vendor.
      if (timeoutMs < this.timeoutMs && codeOf(error) === 'ETIMEDOUT') throw this.#outOfTime();
      throw this.#failed(breaker, error);
    } finally {
      stopTimer();
      metrics.vendorCalls.inc({
        account: account.id,
        operation: request.operation,
        outcome: response?.statusCode ?? 'failed',
      });
    }

    if (response.statusCode >= 500) {
      const message = `${vendorTitle} answered HTTP ${response.statusCode} for ${request.operation}. Try again later.`;
      throw this.#failed(
        breaker,
        new SightlineError('VENDOR_UNAVAILABLE', message, { accountId: account.id }),
      );
    }
    breaker?.succeeded();
    return this.#reply(request, response);
  }

  /** Opens a socket of another protocol under a call's allowance, breaker, budget and metrics. */
  async connect<T>(operation: string, open: (timeoutMs: number) => Promise<T>): Promise<T> {
    const { account, budget, metrics } = this.#parts;
    const scope = currentScope();
    this.#spendAllowance(scope);
    this.#breaker.admit();
    await budget.take();

    const timeoutMs = Math.min(this.timeoutMs, this.#timeLeftMs(scope));
    const stopTimer = metrics.vendorLatency.startTimer({ account: account.id });
    let outcome = 'failed';
    try {
      const socket = await traced(
        () => this.#span(operation),
        () => open(timeoutMs),
      );
      outcome = 'connected';
      this.#breaker.succeeded();
      return socket;
    } catch (error) {
      scope.signal?.throwIfAborted();
      throw this.#failed(this.#breaker, error);
    } finally {
      stopTimer();
      metrics.vendorCalls.inc({ account: account.id, operation, outcome });
    }
  }

  /** For a WebSocket or socket.io client, so that it follows the account's proxy and TLS rules. */
  agentFor(url: string): Agent {
    return endpointOf(new URL(url)).isSecure ? this.agents.https : this.agents.http;
  }

  /** A TCP connection for a protocol other than HTTP, in a tunnel where a proxy applies. */
  openSocket(host: string, port: number): Promise<Socket> {
    return this.#dialer.open({ host, port, isSecure: false });
  }

  /** For doctor: what the TLS servers that were tried so far show now, by their host and port. */
  async inspectCertificates(): Promise<Map<string, MetCertificate>> {
    const met = new Map<string, MetCertificate>();
    for (const [authority, target] of this.#tlsServers) {
      // The call that tried a server has already said why it cannot be reached.
      const certificate = await this.#dialer.inspect(target).catch(() => null);
      if (certificate) met.set(authority, certificate);
    }
    return met;
  }

  /** Explains the error of one of the account's sockets, HTTP or not. */
  networkFailure(cause: unknown): SightlineError {
    return networkFailure(this.#parts.vendorTitle, this.#parts.account.id, cause);
  }

  close(): void {
    this.#dialer.close();
    this.agents.http.destroy();
    this.agents.https.destroy();
  }

  async #send(
    request: VendorRequest,
    timeoutMs: number,
    signal: AbortSignal | undefined,
  ): Promise<Response<string>> {
    const url = new URL(request.url);
    for (const [name, value] of Object.entries(request.query ?? {})) {
      if (value !== undefined) url.searchParams.set(name, String(value));
    }
    const tooLarge = new AbortController();
    const reply = got(url, {
      method: request.method ?? 'GET',
      headers: { 'user-agent': 'sightline', accept: 'application/json', ...request.headers },
      json: request.json,
      form: request.form,
      body: request.multipart && formData(request.multipart),
      agent: this.agents,
      signal: signal ? AbortSignal.any([signal, tooLarge.signal]) : tooLarge.signal,
      timeout: { request: timeoutMs },
      retry: { limit: 0 },
      followRedirect: false,
      throwHttpErrors: false,
    }).on('downloadProgress', ({ transferred }) => {
      if (transferred > LARGEST_REPLY_MIB * 2 ** 20) tooLarge.abort();
    });
    const response = await reply.catch((error: unknown) => {
      throw tooLarge.signal.aborted ? this.#tooLarge(request) : error;
    });
    // A vendor's code would take the proxy's refusal for the vendor's own.
    const proxy = response.statusCode === 407 && this.#dialer.proxies.find(endpointOf(url));
    if (proxy && !(proxy instanceof ProxyError)) throw proxyRefusal(proxy, 407);
    return response;
  }

  #span(operation: string): SpanDetails<unknown> {
    const { account, vendorTitle } = this.#parts;
    const attributes = { 'sightline.account': account.id };
    return { name: `${vendorTitle} ${operation}`, kind: 'CLIENT', attributes };
  }

  /** It has only the host of the URL, because some vendors take a token in the path or the query. */
  #requestSpan({ operation, url, method = 'GET' }: VendorRequest): SpanDetails<Response<string>> {
    const span = this.#span(operation);
    const { host, port } = endpointOf(new URL(url));
    const target = { 'http.request.method': method, 'server.address': host, 'server.port': port };
    return {
      ...span,
      attributes: { ...span.attributes, ...target },
      attributesOf: ({ statusCode }) => ({
        'http.response.status_code': statusCode,
        'error.type': statusCode >= 400 ? String(statusCode) : undefined,
      }),
    };
  }

  #tooLarge({ operation }: VendorRequest): SightlineError {
    const { account, vendorTitle } = this.#parts;
    const message = `${vendorTitle} sent more than ${LARGEST_REPLY_MIB} MiB for ${operation}. Ask for less at once.`;
    return new SightlineError('VENDOR_BAD_RESPONSE', message, { accountId: account.id });
  }

  #reply(
    { operation }: VendorRequest,
    { statusCode, headers, body, rawBody }: Response<string>,
  ): VendorReply {
    const { account, vendorTitle } = this.#parts;
    function json(): unknown {
      try {
        return JSON.parse(body.trim());
      } catch {
        const message = `${vendorTitle} answered HTTP ${statusCode} without JSON for ${operation}. Check the account's URLs.`;
        throw new SightlineError('VENDOR_BAD_RESPONSE', message, { accountId: account.id });
      }
    }
    return { status: statusCode, headers, text: body, bytes: rawBody, json };
  }

  #failed(breaker: CircuitBreaker | undefined, cause: unknown): SightlineError {
    const error = cause instanceof SightlineError ? cause : this.networkFailure(cause);
    breaker?.failed(error);
    return error;
  }

  #spendAllowance({ allowance }: CallScope): void {
    if (!allowance || --allowance.calls >= 0) return;
    const { limits, vendorTitle } = this.#parts;
    const message = `This operation needs more than ${limits.vendorCallsPerOperation} calls to ${vendorTitle}. Ask for fewer devices or a shorter range.`;
    throw new SightlineError('BAD_USER_INPUT', message, { callersOwn: true });
  }

  #timeLeftMs({ allowance }: CallScope): number {
    const leftMs = allowance ? Math.ceil(allowance.deadline - performance.now()) : Infinity;
    if (leftMs > 0) return leftMs;
    throw this.#outOfTime();
  }

  #outOfTime(): SightlineError {
    const { account, limits, vendorTitle } = this.#parts;
    const message = `${vendorTitle} could not answer all of this within ${limits.operationSeconds} s. Ask for fewer devices or a shorter range.`;
    return new SightlineError('VENDOR_UNAVAILABLE', message, {
      accountId: account.id,
      callersOwn: true,
    });
  }
}
