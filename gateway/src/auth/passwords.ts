import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

// One of OWASP's settings for scrypt. It takes 32 MiB.
const COST = { N: 2 ** 15, r: 8, p: 3, maxmem: 64 * 1024 * 1024 };
// No `$`, which shells and Compose files would expand.
const PREFIX = `scrypt.${COST.N}.${COST.r}.${COST.p}.`;
const SALT_BYTES = 16;
const KEY_BYTES = 32;
const SALT_AND_KEY = /^([\da-f]{32})\.([\da-f]{64})$/;

function derive(password: string, salt: Buffer): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(password.normalize('NFKC'), salt, KEY_BYTES, COST, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

export function isPasswordHash(text: string): boolean {
  return text.startsWith(PREFIX) && SALT_AND_KEY.test(text.slice(PREFIX.length));
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(SALT_BYTES);
  const key = await derive(password, salt);
  return `${PREFIX}${salt.toString('hex')}.${key.toString('hex')}`;
}

/** Takes as long without a hash, so that the time does not tell which users exist. */
export async function verifyPassword(password: string, hash = ''): Promise<boolean> {
  const [, salt = '', expected] = SALT_AND_KEY.exec(hash.slice(PREFIX.length)) ?? [];
  const key = await derive(password, Buffer.from(salt, 'hex'));
  return expected !== undefined && timingSafeEqual(key, Buffer.from(expected, 'hex'));
}
