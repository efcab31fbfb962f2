import { md5 } from './ids.ts';
import { remember } from './recent.ts';

const KEPT_TOKENS = 1000;

/** Download URLs, signed as the manual says: the MD5 of a private key and the path's base64. */
export class FileLinks {
  /** Set once the file server listens. */
  origin = '';
  readonly #privateKey: string;
  readonly #issued: string[] = [];

  constructor(seed: string) {
    this.#privateKey = md5(`${seed}/files`);
  }

  /** The base64 is not escaped, as in the manual's samples. */
  urlOf(path: string, scheme = 'http', folder: 'fileSrv' | 'api' = 'fileSrv'): string {
    const encoded = Buffer.from(path).toString('base64');
    const token = md5(this.#privateKey + encoded);
    remember(this.#issued, token, KEPT_TOKENS);
    const origin = this.origin.replace('http', scheme);
    return `${origin}/${folder}/fileDown.php?filePath=${encoded}&token=${token}`;
  }

  /** Undefined unless the signature is right. */
  pathOf({ searchParams }: URL): string | undefined {
    const encoded = (searchParams.get('filePath') ?? '').replaceAll(' ', '+');
    if (searchParams.get('token') !== md5(this.#privateKey + encoded)) return undefined;
    return Buffer.from(encoded, 'base64').toString();
  }

  secrets(): string[] {
    return [this.#privateKey, ...new Set(this.#issued)];
  }
}
