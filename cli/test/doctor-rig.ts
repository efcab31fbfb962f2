import { generateKeyPairSync, sign, type KeyObject } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { createServer as createTlsServer } from 'node:tls';
import type { Clock } from '@sightline/base';
import { closing, temporaryFolder } from '@sightline/e2e/cleanup';
import type { Json } from '@sightline/e2e/client';
import { TEST_SECRET } from '@sightline/e2e/sightline';
import { parseConfig } from '../src/config/parse.ts';
import { runDoctor } from '../src/doctor/run.ts';

interface Options extends Record<string, unknown> {
  folder?: string;
  clock?: Clock;
  accountId?: string;
  reportPath?: string;
  onOutput?: (text: string) => unknown;
}

/** Other options are configuration keys. With port 0, doctor looks for no server. */
export async function doctor(accounts: object[], options: Options = {}) {
  const { folder = temporaryFolder(), clock, accountId, reportPath, onOutput, ...keys } = options;
  const named = accounts.map((account) => ({ id: 'main', ...account }));
  const file = { listen: { port: 0 }, secret: TEST_SECRET, auth: 'none', accounts: named, ...keys };
  let text = '';
  function write(more: string) {
    text += more;
    onOutput?.(more);
  }
  const config = await parseConfig(structuredClone(file), folder);
  const works = await runDoctor(config, { output: { write }, clock, accountId, reportPath });
  return { works, text };
}

async function listening(
  server: Pick<Server, 'listen' | 'address' | 'close'> & NodeJS.EventEmitter,
) {
  server.listen(0, '127.0.0.1');
  await once(server, 'listening');
  await closing({ close: () => void server.close() });
  return (server.address() as AddressInfo).port;
}

export async function serve(listener: RequestListener) {
  return `http://127.0.0.1:${await listening(createServer(listener))}`;
}

/** A vendor whose JSON replies differ from the simulator's. */
export function editReplies(target: string, edit: (path: string, reply: Json) => void) {
  return serve((request, response) => {
    async function forward() {
      const { host: _host, connection: _connection, ...headers } = request.headers;
      const body = (await buffer(request)).toString() || undefined;
      const init = { method: request.method, headers: headers as Record<string, string>, body };
      const answer = await fetch(target + request.url, init);
      const reply = await answer.json();
      edit(request.url ?? '', reply);
      const cookie = { 'set-cookie': answer.headers.getSetCookie() };
      response.writeHead(answer.status, cookie).end(JSON.stringify(reply));
    }
    forward().catch(() => response.destroy());
  });
}

/** Calls `push` many times a second while doctor listens, so that it need not wait. */
export function keepPushing(depot: { subscribers(): number }, push: () => void) {
  const timer = setInterval(() => {
    for (let count = 0; count < 50 && depot.subscribers() > 0; count++) push();
  }, 20);
  return closing({ close: () => clearInterval(timer) });
}

function der(tag: number, ...parts: Buffer[]) {
  const body = Buffer.concat(parts);
  const { length } = body;
  const long = length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255];
  return Buffer.concat([Buffer.from([tag, ...(length < 128 ? [length] : long)]), body]);
}

const sequence = (...parts: Buffer[]) => der(0x30, ...parts);
const hex = (text: string) => Buffer.from(text, 'hex');
const ECDSA_WITH_SHA256 = sequence(hex('06082a8648ce3d040302'));
const IS_AUTHORITY = sequence(hex('0603551d13'), hex('0101ff'), der(0x04, sequence(hex('0101ff'))));
const FOR_LOOPBACK = sequence(hex('0603551d11'), der(0x04, sequence(hex('87047f000001'))));

/** Node can sign, but not make a certificate, and the machine may have no openssl. */
function certify(name: string, extension: Buffer, issuer?: { subject: Buffer; key: KeyObject }) {
  const { publicKey, privateKey: key } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const subject = sequence(der(0x31, sequence(hex('0603550403'), der(0x0c, Buffer.from(name)))));
  const signed = sequence(
    hex('a003020102'),
    hex('020101'),
    ECDSA_WITH_SHA256,
    issuer?.subject ?? subject,
    sequence(der(0x17, Buffer.from('200101000000Z')), der(0x18, Buffer.from('21000101000000Z'))),
    subject,
    publicKey.export({ type: 'spki', format: 'der' }),
    der(0xa3, sequence(extension)),
  );
  const signature = der(0x03, hex('00'), sign('sha256', signed, issuer?.key ?? key));
  const lines = sequence(signed, ECDSA_WITH_SHA256, signature)
    .toString('base64')
    .match(/.{1,64}/g);
  const pem = `-----BEGIN CERTIFICATE-----\n${lines?.join('\n')}\n-----END CERTIFICATE-----\n`;
  return { subject, key, pem };
}

/** Stands before a simulator, and sends its certificate without the intermediate one. */
export async function startShortChainProxy(target: string) {
  const root = certify('Test root', IS_AUTHORITY);
  const intermediate = certify('Test intermediate', IS_AUTHORITY, root);
  const leaf = certify('Test server', FOR_LOOPBACK, intermediate);
  const key = leaf.key.export({ type: 'pkcs8', format: 'pem' });
  const server = createTlsServer({ key, cert: leaf.pem }, (socket) => {
    const upstream = connect(Number(new URL(target).port), '127.0.0.1');
    socket.on('error', () => upstream.destroy());
    upstream.on('error', () => socket.destroy());
    socket.pipe(upstream).pipe(socket);
  });
  const url = `https://127.0.0.1:${await listening(server)}`;
  return { url, root: root.pem, intermediate: intermediate.pem };
}
