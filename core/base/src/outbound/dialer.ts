import { request, type IncomingMessage } from 'node:http';
import { connect, isIP, type Socket } from 'node:net';
import {
  connect as connectTls,
  createSecureContext,
  rootCertificates,
  type SecureContext,
  type TLSSocket,
} from 'node:tls';
import { codeOf, socketError } from '../system-errors.ts';
import {
  authorityOf,
  Proxies,
  ProxyError,
  proxyRefusal,
  type Endpoint,
  type Proxy,
} from './proxies.ts';

export interface DialRules {
  /** For each step of a connection: reaching the host, the tunnel and the handshake. */
  timeoutMs: number;
  /** More certificates to trust. */
  caFile?: string | undefined;
  /** SHA-256 fingerprints of certificates that are trusted whatever their name, issuer and dates. */
  certificateFingerprint?: string[] | undefined;
  /** Where there are fingerprints, this host must show one. Others may show a valid certificate. */
  ownHost?: string | undefined;
}

export interface MetCertificate {
  fingerprint: string;
  /** Whether it is trusted by its fingerprint, by its chain and name, or not at all. */
  trust: 'fingerprint' | 'chain' | 'none';
}

/** A server has shown a certificate that the account's fingerprints rule out. */
export class FingerprintError extends Error {}

/** Opens sockets to the outside: through the proxy where one applies, and with the account's TLS rules. */
export class Dialer {
  readonly proxies = new Proxies();
  readonly #rules: DialRules;
  readonly #sockets = new Set<Socket>();
  #secureContext: SecureContext | undefined;

  constructor(rules: DialRules) {
    this.#rules = rules;
  }

  /** Made once, because reading the root certificates takes many milliseconds. */
  get secureContext(): SecureContext {
    const { caFile } = this.#rules;
    this.#secureContext ??= createSecureContext(
      caFile ? { ca: [...rootCertificates, caFile] } : {},
    );
    return this.#secureContext;
  }

  /** Whether Node's own way to connect would do the same. */
  isPlain(target: Endpoint): boolean {
    const isPinned = target.isSecure && this.#rules.certificateFingerprint !== undefined;
    return !isPinned && this.proxies.find(target) === null;
  }

  /** Resolves only once the certificate is trusted, so that nothing can be sent before. */
  async open(target: Endpoint): Promise<Socket> {
    if (!target.isSecure) return this.#reach(target);
    if (!this.#rules.certificateFingerprint) return this.#secure(await this.#reach(target), target);

    const socket = await this.#secure(await this.#reach(target), target, false);
    const { fingerprint, trust } = this.#judge(socket, target);
    if (trust !== 'none') return socket;
    socket.destroy();
    throw new FingerprintError(
      `its certificate has the fingerprint ${fingerprint}, which is not in the account's \`certificateFingerprint\`. If the certificate was renewed, add that one`,
    );
  }

  /** Looks at a server's certificate, and sends nothing. */
  async inspect(target: Endpoint): Promise<MetCertificate> {
    const socket = await this.#secure(await this.#reach(target), target, false);
    const met = this.#judge(socket, target);
    socket.destroy();
    return met;
  }

  /** A connection to the proxy itself. */
  async openProxy(proxy: Proxy): Promise<Socket> {
    try {
      const socket = await this.#connect(proxy);
      return proxy.isSecure ? await this.#secure(socket, proxy) : socket;
    } catch (cause) {
      throw new ProxyError(
        `there is no connection to the proxy in ${proxy.variable} (${codeOf(cause)}). Check that variable, or list the host in NO_PROXY`,
        { cause },
      );
    }
  }

  /** Ends the connections that are still being opened. */
  close(): void {
    for (const socket of this.#sockets) socket.destroy(socketError('ECONNRESET'));
  }

  async #reach(target: Endpoint): Promise<Socket> {
    const proxy = this.proxies.find(target);
    if (proxy instanceof ProxyError) throw proxy;
    return proxy ? this.#tunnel(proxy, target) : this.#connect(target);
  }

  #connect({ host, port }: Endpoint): Promise<Socket> {
    const socket = connect({ host, port, noDelay: true });
    return this.#step(socket, (done) => socket.once('connect', () => done(socket)));
  }

  async #tunnel(proxy: Proxy, target: Endpoint): Promise<Socket> {
    const socket = await this.openProxy(proxy);
    const path = authorityOf(target);
    const headers = { host: path, connection: 'keep-alive', ...proxy.headers };
    const status = await this.#step<number>(socket, (done, fail) => {
      request({ method: 'CONNECT', path, headers, createConnection: () => socket })
        .on('error', fail)
        .on('connect', ({ statusCode = 0 }: IncomingMessage, _, early: Buffer) => {
          if (early.length > 0) socket.unshift(early);
          done(statusCode);
        })
        .end();
    }).catch((cause: unknown) => {
      throw new ProxyError(
        `the proxy in ${proxy.variable} opened no tunnel (${codeOf(cause)}). Check that it can reach the host, or list the host in NO_PROXY`,
        { cause },
      );
    });
    if (status >= 200 && status < 300) return socket;
    socket.destroy();
    throw proxyRefusal(proxy, status);
  }

  #secure(plain: Socket, { host }: Endpoint, rejectsUntrusted = true): Promise<TLSSocket> {
    const socket = connectTls({
      socket: plain,
      host,
      servername: isIP(host) === 0 ? host : undefined,
      secureContext: this.secureContext,
      ...(!rejectsUntrusted && { rejectUnauthorized: false }),
    });
    return this.#step(socket, (done) => socket.once('secureConnect', () => done(socket)));
  }

  #judge(socket: TLSSocket, { host }: Endpoint): MetCertificate {
    const { certificateFingerprint: pinned, ownHost } = this.#rules;
    const fingerprint = socket.getPeerCertificate().fingerprint256;
    if (pinned?.includes(fingerprint)) return { fingerprint, trust: 'fingerprint' };
    const mustBePinned = pinned !== undefined && host.toLowerCase() === ownHost;
    return { fingerprint, trust: socket.authorized && !mustBePinned ? 'chain' : 'none' };
  }

  /** One step of opening a socket, which fails when the socket does or the time is up. */
  #step<T>(
    socket: Socket,
    begin: (done: (result: T) => void, fail: (error: Error) => void) => void,
  ): Promise<T> {
    const timer = setTimeout(() => socket.destroy(socketError('ETIMEDOUT')), this.#rules.timeoutMs);
    this.#sockets.add(socket);
    // The listener stays, so that a failure before the next user listens cannot end the process.
    return new Promise<T>((resolve, reject) => {
      socket.on('error', reject);
      begin(resolve, reject);
    }).finally(() => {
      clearTimeout(timer);
      this.#sockets.delete(socket);
    });
  }
}
