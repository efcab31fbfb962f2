import { isIP } from 'node:net';
import { unescape } from 'node:querystring';
import ipaddr from 'ipaddr.js';
import { isLoopbackHost } from '../http/reach.ts';

/** Where a connection is to lead. An IPv6 address has no brackets. */
export interface Endpoint {
  host: string;
  port: number;
  isSecure: boolean;
}

export interface Proxy extends Endpoint {
  /** The environment variable that names it. Errors give this in place of the URL. */
  variable: string;
  headers: { 'proxy-authorization'?: string };
}

/** A failure of the proxy and not of the server behind it. The message holds no credential. */
export class ProxyError extends Error {}

/** In NO_PROXY, as in Chromium's list, it sends loopback through the proxy too. */
const PROXY_LOOPBACK = '<-loopback>';
const HOST_AND_PORT = /^(?:\[(.+)\]|([^:]+))(?::(\d+))?$/;

export function endpointOf({ hostname, port, protocol }: URL): Endpoint {
  const isSecure = protocol === 'https:' || protocol === 'wss:';
  const host = hostname.replace(/^\[(.*)\]$/, '$1');
  return { host, port: Number(port || (isSecure ? 443 : 80)), isSecure };
}

export function authorityOf({ host, port }: Endpoint): string {
  return `${host.includes(':') ? `[${host}]` : host}:${port}`;
}

export function proxyRefusal({ variable }: Proxy, status: number): ProxyError {
  const advice =
    status === 407
      ? `Check the user name and password in ${variable}`
      : 'Have it allow that host and port, or list the host in NO_PROXY';
  return new ProxyError(`the proxy in ${variable} answered HTTP ${status}. ${advice}`);
}

/** As in curl, the lower-case name counts first. */
function readVariable(env: NodeJS.ProcessEnv, name: string): [variable: string, value: string] {
  const variable = env[name.toLowerCase()]?.trim() ? name.toLowerCase() : name;
  return [variable, env[variable]?.trim() ?? ''];
}

function isAddressIn(host: string, entry: string): boolean {
  const [network = '', bits] = entry.split('/');
  if (isIP(host) === 0 || isIP(host) !== isIP(network)) return false;
  const whole = isIP(host) === 4 ? 32 : 128;
  const length = bits === undefined ? whole : Number(bits || NaN);
  return length >= 0 && length <= whole && ipaddr.parse(host).match(ipaddr.parse(network), length);
}

/** An entry of NO_PROXY is `*`, a domain, an address or a CIDR range, perhaps with a port. */
function exempts(entry: string, { host, port }: Endpoint): boolean {
  if (entry === '*') return true;
  const [, bracketed, name = bracketed ?? entry, onlyPort] = HOST_AND_PORT.exec(entry) ?? [];
  if (onlyPort !== undefined && Number(onlyPort) !== port) return false;
  if (isIP(host) !== 0) return isAddressIn(host, name);
  const domain = name.replace(/^\*?\.|\.$/g, '');
  return `.${host.toLowerCase().replace(/\.$/, '')}`.endsWith(`.${domain}`);
}

/** What HTTP_PROXY, HTTPS_PROXY and NO_PROXY say. */
export class Proxies {
  /** The credentials in the variables, as they may be spelled in a message. */
  readonly secrets: string[] = [];
  readonly #plain: Proxy | ProxyError | null;
  readonly #secure: Proxy | ProxyError | null;
  readonly #exemptions: string[];

  constructor(env: NodeJS.ProcessEnv = process.env) {
    this.#plain = this.#parse(...readVariable(env, 'HTTP_PROXY'));
    this.#secure = this.#parse(...readVariable(env, 'HTTPS_PROXY'));
    this.#exemptions =
      readVariable(env, 'NO_PROXY')[1]
        .toLowerCase()
        .match(/[^\s,]+/g) ?? [];
  }

  /**
   * Null for a direct connection. An unusable variable fails only the connections that it applies
   * to, because it may be meant for other programs on the machine.
   */
  find(target: Endpoint): Proxy | ProxyError | null {
    const proxy = target.isSecure ? this.#secure : this.#plain;
    if (!proxy || this.#exemptions.some((entry) => exempts(entry, target))) return null;
    const isThisMachine = isLoopbackHost(target.host) || ['0.0.0.0', '::'].includes(target.host);
    return isThisMachine && !this.#exemptions.includes(PROXY_LOOPBACK) ? null : proxy;
  }

  #parse(variable: string, value: string): Proxy | ProxyError | null {
    if (value === '') return null;
    const text = value.includes('://') ? value : `http://${value}`;
    const url = URL.canParse(text) ? new URL(text) : undefined;
    // A slash or a hash in a password that is not encoded turns the password into a port or a path.
    if (!url || !/^https?:$/.test(url.protocol) || url.pathname + url.search + url.hash !== '/') {
      return new ProxyError(
        `${variable} must be an http:// or https:// URL with no path, in which a password is percent-encoded. Correct it, or list the host in NO_PROXY`,
      );
    }
    const proxy = { ...endpointOf(url), variable, headers: {} };
    if (!url.username && !url.password) return proxy;
    const password = unescape(url.password);
    const basic = Buffer.from(`${unescape(url.username)}:${password}`).toString('base64');
    this.secrets.push(password, basic);
    return { ...proxy, headers: { 'proxy-authorization': `Basic ${basic}` } };
  }
}
