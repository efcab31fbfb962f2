import { MINUTE_MS, parseJson, type Instant } from '@sightline/base';
import { z } from 'zod';
import { unixTime } from '../wire/values.ts';

export interface Token {
  value: string;
  /** Null when the token does not tell: it is then used until the vendor rejects it. */
  renewAt: Instant | null;
  /** The fleet that it was switched to. */
  fleetId?: number | undefined;
}

const claims = z.looseObject({ exp: unixTime });

function expiryOf(jwt: string): Instant | null {
  const payload = Buffer.from(jwt.split('.')[1] ?? '', 'base64url').toString();
  return claims.safeParse(parseJson(payload)).data?.exp ?? null;
}

/** A token is renewed a little before its end. One that seems to have ended already shows a wrong clock. */
export function toToken(value: string, nowMs: Instant): Token {
  const lifetimeMs = (expiryOf(value) ?? nowMs) - nowMs;
  const marginMs = Math.min(MINUTE_MS, lifetimeMs / 10);
  return { value, renewAt: lifetimeMs > 0 ? nowMs + lifetimeMs - marginMs : null };
}
