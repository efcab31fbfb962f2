import { createHash } from 'node:crypto';
import { SECOND_MS, type Instant } from '@sightline/base';
import type { WebhookRequest } from '@sightline/vendor';
import { errors, jwtVerify } from 'jose';

const CLOCK_TOLERANCE_SECONDS = 60;

/** When Angelcam signed this very body. `untimely` is for its signature outside its time of validity. */
export async function signedAt(
  { headers, body }: WebhookRequest,
  key: string,
  nowMs: Instant,
): Promise<Instant | 'untimely' | 'invalid'> {
  try {
    const { payload } = await jwtVerify(String(headers['x-angelcam-signature']), Buffer.from(key), {
      // Angelcam does not name the algorithm. With a shared key it can only be one of these.
      algorithms: ['HS256', 'HS384', 'HS512'],
      requiredClaims: ['iat', 'exp'],
      clockTolerance: CLOCK_TOLERANCE_SECONDS,
      currentDate: new Date(nowMs),
    });
    const { csm, iat = 0 } = payload;
    const checksum = createHash('sha256').update(body).digest();
    const isOfBody = typeof csm === 'string' && checksum.equals(Buffer.from(csm, 'base64'));
    return isOfBody ? iat * SECOND_MS : 'invalid';
  } catch (error) {
    // Claims are checked only once the signature has proved right.
    const isOfClaim =
      error instanceof errors.JWTExpired || error instanceof errors.JWTClaimValidationFailed;
    return isOfClaim && error.reason === 'check_failed' ? 'untimely' : 'invalid';
  }
}
