import { execFileSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request as httpRequest, type RequestListener } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import { connect, type AddressInfo, type Server, type Socket } from 'node:net';
import { join } from 'node:path';
import { createServer as createTlsServer } from 'node:tls';
import { afterAll, onTestFinished, vi, type TestContext } from 'vitest';
import { closing, temporaryFolder } from '../harness/cleanup.ts';
import type { ApiClient } from '../harness/client.ts';
import { Site } from '../harness/site.ts';
import { requireTool } from '../harness/tools.ts';

const PROXY_PASSWORD = 'p@ss/word of the proxy';
const PROXY_LOGIN = `Basic ${Buffer.from(`office:${PROXY_PASSWORD}`).toString('base64')}`;
export const PROXY_SECRETS = [
  PROXY_PASSWORD,
  encodeURIComponent(PROXY_PASSWORD),
  PROXY_LOGIN.slice(6),
];

async function listening(server: Server) {
  const sockets = new Set<Socket>();
  server.on('connection', (socket: Socket) => sockets.add(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  await closing({
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  });
  return (server.address() as AddressInfo).port;
}

export async function serve(listener: RequestListener) {
  return `http://127.0.0.1:${await listening(createServer(listener))}`;
}

function splice(one: Socket, other: Socket) {
  one.pipe(other).pipe(one);
  one.on('error', () => {}).on('close', () => other.destroy());
  other.on('error', () => {}).on('close', () => one.end());
}

/**
 * Call it at the top of a file. Each call of its result gives an empty database of one redis-server. A
 * server starts on that for half the cost of the embedded Redis and archive.
 */
export function sharedRedis() {
  let site: Site | undefined;
  let starting: Promise<{ url: string }> | undefined;
  let databases = 0;
  afterAll(() => site?.close());
  return async (context: TestContext) => {
    requireTool(context, 'redis-server');
    starting ??= (site = new Site()).redis(['--appendonly', 'no']);
    return `${(await starting).url}/${databases++}`;
  };
}

/** A self-signed certificate, to be made at the top of a file. `name` is as in subjectAltName. */
export function certificateFor(name: string) {
  const folder = temporaryFolder();
  const [keyFile, file] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
  const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=vendor -addext subjectAltName=${name}`;
  execFileSync('openssl', [...request.split(' '), '-keyout', keyFile, '-out', file], {
    stdio: 'pipe',
  });
  const [key, cert] = [readFileSync(keyFile), readFileSync(file)];
  return { key, cert, file, fingerprint: new X509Certificate(cert).fingerprint256 };
}

type Certificate = ReturnType<typeof certificateFor>;

/** Puts TLS in front of each of an account's URLs. `received` counts what clients sent inside it. */
export async function behindTls(account: Record<string, unknown>, certificate: Certificate) {
  const secured = { account: { ...account }, received: 0 };
  for (const [key, value] of Object.entries(account)) {
    if (typeof value !== 'string' || !/^(http|ws):/.test(value)) continue;
    const { port } = new URL(value);
    const server = createTlsServer(certificate, (socket) => {
      socket.on('data', ({ length }) => (secured.received += length));
      splice(socket, connect(Number(port), '127.0.0.1'));
    });
    secured.account[key] = value.replace(':', 's:').replace(port, String(await listening(server)));
  }
  return secured;
}

/** A company's proxy, which wants a password. It leads only to loopback. */
export async function startProxy(certificate?: Certificate) {
  const forwarded: URL[] = [];
  const tunnelled: number[] = [];
  /** By the port that a tunnel is to lead to. */
  const faults = new Map<number, 'refused' | 'unanswered'>();
  const forward: RequestListener = (request, response) => {
    const { 'proxy-authorization': login, ...headers } = request.headers;
    if (login !== PROXY_LOGIN) return void response.writeHead(407).end();
    const url = new URL(request.url!);
    forwarded.push(url);
    const path = request.url!.slice(url.origin.length);
    const target = { host: '127.0.0.1', port: url.port, path, method: request.method, headers };
    const onward = httpRequest({ ...target, agent: false }, (answer) => {
      answer.on('error', () => response.destroy());
      answer.pipe(response.writeHead(answer.statusCode!, answer.headers));
    });
    request.pipe(onward.on('error', () => response.destroy()));
    response.on('close', () => onward.destroy());
  };
  const server = certificate ? createHttpsServer(certificate, forward) : createServer(forward);
  server.on('connect', (request, socket: Socket) => {
    socket.on('error', () => {});
    if (request.headers['proxy-authorization'] !== PROXY_LOGIN) {
      return socket.end('HTTP/1.1 407 No\r\n\r\n');
    }
    const port = Number(request.url!.split(':').at(-1));
    if (faults.get(port) === 'refused') return socket.end('HTTP/1.1 403 No\r\n\r\n');
    if (faults.get(port) === 'unanswered') return undefined;
    tunnelled.push(port);
    socket.write('HTTP/1.1 200 Connected\r\n\r\n');
    return splice(socket, connect(port, '127.0.0.1'));
  });
  const port = await listening(server);
  const scheme = certificate ? 'https' : 'http';
  const url = `${scheme}://office:${encodeURIComponent(PROXY_PASSWORD)}@127.0.0.1:${port}`;
  return { url, forwarded, tunnelled, faults };
}

/** Sets these proxy variables, and no others, until the test ends. */
export function useProxyVariables(variables: Record<string, string>) {
  for (const name of ['HTTP_PROXY', 'HTTPS_PROXY', 'NO_PROXY']) {
    for (const each of [name, name.toLowerCase()]) vi.stubEnv(each, variables[each]);
  }
  onTestFinished(() => void vi.unstubAllEnvs());
}

export function portOf(url: unknown) {
  return Number(new URL(String(url)).port);
}

/** The link of the first of an account's devices that has a live stream in this format. */
export async function liveLink(api: ApiClient, accountId: string, format: string) {
  const { devices } = await api
    .request(
      `{ devices(filter: { accountIds: ["${accountId}"] }) { nodes { liveStreams { format url } } } }`,
    )
    .then(({ data }) => data);
  const links = devices.nodes.flatMap(({ liveStreams }) => liveStreams ?? []);
  return links.find((link) => link.format === format).url as string;
}

/** The status of a link, once its first bytes have come. */
export async function startPlaying(url: string) {
  const reply = await fetch(url);
  const reader = reply.body!.getReader();
  await reader.read();
  await reader.cancel();
  return reply.status;
}
