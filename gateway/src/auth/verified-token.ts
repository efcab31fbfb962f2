import type { Caller } from '@sightline/base';
import { errors } from 'jose';
import { RequestError } from '../http/request-error.ts';

/** What a valid access token stands for. */
export interface VerifiedToken {
  caller: Caller;
  expiresAtMs: number;
  /** The token is void once any of these token or grant ids is revoked. */
  revocableBy: string[];
}

/** Checks a token in full, or throws a `RequestError`. */
export type ReadToken = (token: string) => Promise<VerifiedToken>;

export const EXPIRED = 'The token has expired.';
export const REVOKED = 'The token has been revoked.';

const CHALLENGE = 'Bearer realm="sightline"';

export function missingToken(): RequestError {
  const message = 'Send an access token as `Authorization: Bearer TOKEN`.';
  return new RequestError(401, 'UNAUTHENTICATED', message, {
    headers: { 'www-authenticate': CHALLENGE },
  });
}

/** The reason goes into a header, so it never quotes the token. */
export function invalidToken(reason: string): RequestError {
  const challenge = `${CHALLENGE}, error="invalid_token", error_description="${reason}"`;
  return new RequestError(401, 'UNAUTHENTICATED', reason, {
    headers: { 'www-authenticate': challenge },
  });
}

export function insufficientScope(reason: string): RequestError {
  return new RequestError(403, 'FORBIDDEN', reason, {
    headers: { 'www-authenticate': `${CHALLENGE}, error="insufficient_scope"` },
  });
}

export function asTokenError(error: unknown): RequestError {
  if (error instanceof RequestError) return error;
  if (error instanceof errors.JWTExpired) return invalidToken(EXPIRED);
  if (error instanceof errors.JWTClaimValidationFailed) {
    return invalidToken(`The token is not for this API: its ${error.claim} is wrong or missing.`);
  }
  return invalidToken('The token is not a JWT signed by a key that this API trusts.');
}
