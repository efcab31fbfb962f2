import { createHash, createHmac } from 'node:crypto';
import type { Socket } from 'node:net';

const REALM = 'Recorder';

function md5(...parts: string[]): string {
  return createHash('md5').update(parts.join(':')).digest('hex');
}

/**
 * Digest as servers commonly have it. RTSP's has no `qop` and a nonce for each connection, as in
 * RFC 2069. HTTP's has `qop`, and a nonce that outlives the connection.
 */
export class DigestLogin {
  readonly #username: string;
  readonly #password: string;

  constructor(username: string, password: string) {
    this.#username = username;
    this.#password = password;
  }

  challenge(rtspSocket?: Socket): string {
    return `Digest realm="${REALM}", nonce="${this.#nonce(rtspSocket)}"${rtspSocket ? '' : ', qop="auth,auth-int"'}`;
  }

  accepts(authorization: string, method: string, uri: string, rtspSocket?: Socket): boolean {
    const field = (name: string): string =>
      new RegExp(`[ ,]${name}=(?:"([^"]*)"|([^, ]*))`).exec(authorization)?.slice(1).join('') ?? '';
    const counted = rtspSocket ? [] : [field('nc'), field('cnonce'), 'auth'];
    const secret = md5(this.#username, REALM, this.#password);
    const proof = md5(secret, this.#nonce(rtspSocket), ...counted, md5(method, uri));
    return (
      field('username') === this.#username && field('uri') === uri && field('response') === proof
    );
  }

  #nonce(rtspSocket: Socket | undefined): string {
    return createHmac('md5', this.#password).update(String(rtspSocket?.remotePort)).digest('hex');
  }
}
