import { Agent as HttpAgent, type ClientRequest, type ClientRequestArgs } from 'node:http';
import { Agent as HttpsAgent } from 'node:https';
import type { Duplex } from 'node:stream';
import type { Dialer } from './dialer.ts';
import { authorityOf, ProxyError, type Endpoint, type Proxy } from './proxies.ts';

export interface Agents {
  http: HttpAgent;
  https: HttpsAgent;
}

type Options = ClientRequestArgs & { forwardedBy?: Proxy };
type Deliver = (error: Error | null, socket: Duplex) => void;

declare module 'node:http' {
  interface Agent {
    /** Node calls it for each new request, before the head is written. Its types leave it out. */
    addRequest(request: ClientRequest, options: Options): void;
  }
}

// Servers commonly close an idle connection after five seconds, and a request must not race that.
const KEEP_ALIVE = { keepAlive: true, timeout: 4000 };

function targetOf({ host, port }: Options, isSecure: boolean): Endpoint {
  return { host: host ?? 'localhost', port: Number(port), isSecure };
}

function handOver(opening: Promise<Duplex>, deliver: Deliver | undefined): undefined {
  opening.then(
    (socket) => deliver?.(null, socket),
    (error: Error) => deliver?.(error, undefined as never),
  );
}

class PlainAgent extends HttpAgent {
  readonly #dialer: Dialer;

  constructor(dialer: Dialer) {
    super(KEEP_ALIVE);
    this.#dialer = dialer;
  }

  /** Most proxies open tunnels only to port 443, so they get a plain request itself, with its whole URL. */
  override addRequest(request: ClientRequest, options: Options): void {
    const target = targetOf(options, false);
    const proxy = this.#dialer.proxies.find(target);
    if (!proxy || proxy instanceof ProxyError || request.hasHeader('upgrade')) {
      return super.addRequest(request, options);
    }
    request.path = `http://${authorityOf(target).replace(/:80$/, '')}${request.path}`;
    for (const [name, value] of Object.entries(proxy.headers)) request.setHeader(name, value);
    // The pool goes by host and port, which keeps these connections apart from tunnels.
    super.addRequest(request, {
      ...options,
      host: proxy.host,
      port: proxy.port,
      forwardedBy: proxy,
    });
  }

  override createConnection(options: Options, deliver?: Deliver): Duplex | null | undefined {
    if (options.forwardedBy) return handOver(this.#dialer.openProxy(options.forwardedBy), deliver);
    const target = targetOf(options, false);
    if (this.#dialer.isPlain(target)) return super.createConnection(options, deliver);
    return handOver(this.#dialer.open(target), deliver);
  }
}

class SecureAgent extends HttpsAgent {
  readonly #dialer: Dialer;
  readonly #onConnecting: ((target: Endpoint) => void) | undefined;

  constructor(dialer: Dialer, onConnecting?: (target: Endpoint) => void) {
    super(KEEP_ALIVE);
    this.#dialer = dialer;
    this.#onConnecting = onConnecting;
  }

  override createConnection(options: Options, deliver?: Deliver): Duplex | null | undefined {
    const target = targetOf(options, true);
    this.#onConnecting?.(target);
    if (!this.#dialer.isPlain(target)) return handOver(this.#dialer.open(target), deliver);
    const trusting = { ...options, secureContext: this.#dialer.secureContext };
    return super.createConnection(trusting, deliver);
  }
}

/** Connection pools whose sockets follow the dialer's rules. `onTls` hears of each new TLS connection. */
export function createAgents(dialer: Dialer, onTls?: (target: Endpoint) => void): Agents {
  return { http: new PlainAgent(dialer), https: new SecureAgent(dialer, onTls) };
}
