import { createHash, randomBytes } from 'node:crypto';
import type { ZenitelConfig } from '../config.ts';

const HASHES = new Map([
  ['MD5', 'md5'],
  ['SHA-256', 'sha256'],
]);
const PARAMETER = /([\w-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]*))/g;

type Credentials = Pick<ZenitelConfig, 'username' | 'password'>;

interface Challenge {
  /** As they were sent, with any escapes. */
  parameters: Map<string, string>;
  hashName: string;
}

export function basicCredentials({ username, password }: Credentials): string {
  return Buffer.from(`${username}:${password}`).toString('base64');
}

/** The first Digest challenge whose algorithm is known. A header may hold several schemes. */
function digestChallengeIn(headers: string[]): Challenge | undefined {
  for (const offer of headers.flatMap((header) =>
    header.split(/(?:^|,)\s*(?=(?:Digest|Basic)\s)/i),
  )) {
    const parameters = new Map(
      [...offer.matchAll(PARAMETER)].map(([, name = '', inQuotes, bare]) => [
        name.toLowerCase(),
        inQuotes ?? bare ?? '',
      ]),
    );
    const hashName = HASHES.get(
      (parameters.get('algorithm') ?? 'MD5').toUpperCase().replace('-SESS', ''),
    );
    if (/^Digest\s/i.test(offer) && parameters.has('nonce') && hashName) {
      return { parameters, hashName };
    }
  }
  return undefined;
}

/**
 * The Authorization headers of one connection: Basic, as the manual says, until the recorder asks for
 * Digest (RFC 7616). Servers tie a nonce to its connection, so nothing is kept for the next.
 */
export class Login {
  readonly #credentials: Credentials;
  #challenge: Challenge | undefined;
  #count = 0;

  constructor(credentials: Credentials) {
    this.#credentials = credentials;
  }

  /** Takes the WWW-Authenticate headers of a 401, and says whether the request is worth repeating. */
  accept(headers: string[]): boolean {
    const challenge = digestChallengeIn(headers);
    if (!challenge) return false;
    this.#challenge = challenge;
    this.#count = 0;
    return true;
  }

  headerFor(method: string, uri: string): string {
    if (!this.#challenge) return `Basic ${basicCredentials(this.#credentials)}`;
    const { username, password } = this.#credentials;
    const { parameters, hashName } = this.#challenge;
    const hash = (...parts: string[]): string =>
      createHash(hashName).update(parts.join(':')).digest('hex');
    const [realm = '', nonce = ''] = ['realm', 'nonce'].map((name) =>
      parameters.get(name)?.replaceAll(/\\(.)/g, '$1'),
    );
    const algorithm = parameters.get('algorithm');
    const hasQop = /(^|,)\s*auth\s*(,|$)/.test(parameters.get('qop') ?? '');
    const count = (++this.#count).toString(16).padStart(8, '0');
    const clientNonce = randomBytes(12).toString('hex');

    let secret = hash(username, realm, password);
    if (/-sess$/i.test(algorithm ?? '')) secret = hash(secret, nonce, clientNonce);
    const proof = hash(
      secret,
      nonce,
      ...(hasQop ? [count, clientNonce, 'auth'] : []),
      hash(method, uri),
    );
    // Headers are written as Latin-1, so this sends the name's UTF-8 bytes.
    const name = Buffer.from(
      username.replaceAll(/["\\]/g, '\\$&').replaceAll(/[\r\n]/g, ''),
    ).toString('latin1');
    const fields = [
      `username="${name}"`,
      ...['realm', 'nonce', 'opaque'].flatMap((key) =>
        parameters.has(key) ? `${key}="${parameters.get(key)}"` : [],
      ),
      `uri="${uri}"`,
      `response="${proof}"`,
      ...(algorithm ? [`algorithm=${algorithm}`] : []),
      ...(hasQop ? ['qop=auth', `nc=${count}`, `cnonce="${clientNonce}"`] : []),
    ];
    return `Digest ${fields.join(', ')}`;
  }
}
