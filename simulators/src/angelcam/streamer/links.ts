import { createHmac } from 'node:crypto';
import { z } from 'zod';
import { BoundedMap } from '../../kit/bounded-map.ts';
import type { SimulatorClock } from '../../kit/clock.ts';
import type { ReceivedRequest } from '../../kit/request-log.ts';
import { refusal } from '../wire/errors.ts';
import { MINUTE_MS } from '../wire/times.ts';

const claimsShape = z.object({
  /** The token opens the files of this path. */
  folder: z.string(),
  expiresAtMs: z.number(),
  refreshRate: z.number().optional(),
  stopAtMs: z.number().optional(),
  hlsSession: z.number().optional(),
  range: z.object({ startMs: z.number(), endMs: z.number() }).optional(),
});
export type Claims = z.infer<typeof claimsShape>;

/** Assumed: the OpenAPI file says only that it is short. */
export const STREAM_LINK_LIFE_MS = 2 * MINUTE_MS;

/** The tokens in media URLs. An expired one gives 401. Assumed: a missing or changed one gives 403. */
export class Links {
  /** The latest tokens, by their signature. */
  readonly issued = new BoundedMap<string, string>(2000);
  readonly #seed: string;
  readonly #clock: SimulatorClock;

  constructor(seed: string, clock: SimulatorClock) {
    this.#seed = seed;
    this.#clock = clock;
  }

  sign(claims: Omit<Claims, 'expiresAtMs'>, lifeMs = STREAM_LINK_LIFE_MS): string {
    const json = JSON.stringify({ ...claims, expiresAtMs: this.#clock.now() + lifeMs });
    const payload = Buffer.from(json).toString('base64url');
    const signature = this.#signatureOf(payload);
    const token = `${payload}.${signature}`;
    this.issued.set(signature, token);
    return token;
  }

  verify({ url }: ReceivedRequest): Claims {
    const [payload = '', signature] = url.searchParams.get('token')?.split('.') ?? [];
    const invalid = refusal(403, 'permission_denied', 'Invalid token');
    if (signature !== this.#signatureOf(payload)) throw invalid;
    const claims = claimsShape.parse(JSON.parse(Buffer.from(payload, 'base64url').toString()));
    if (!url.pathname.startsWith(claims.folder)) throw invalid;
    if (claims.expiresAtMs <= this.#clock.now()) {
      throw refusal(401, 'not_authenticated', 'Token expired');
    }
    return claims;
  }

  #signatureOf(payload: string): string {
    return createHmac('sha256', `${this.#seed}/links`).update(payload).digest('hex');
  }
}
