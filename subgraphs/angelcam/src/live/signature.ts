import { createHash } from 'node:crypto';
import { SECOND_MS, type Instant } from '@sightline/base';
import type { WebhookRequest } from '@sightline/vendor';
import { jwtVerify } from 'jose';

const CLOCK_TOLERANCE_SECONDS = 60;

/** When Angelcam signed this very body. Null if it did not, or if the signature has expired. */
export async function signedAt(
  { headers, body }: WebhookRequest,
  key: string,
  nowMs: Instant,
): Promise<Instant | null> {
  const verified = await jwtVerify(String(headers['x-angelcam-signature']), Buffer.from(key), {
    // Angelcam does not name the algorithm. With a shared key it can only be one of these.
    algorithms: ['HS256', 'HS384', 'HS512'],
    requiredClaims: ['iat', 'exp'],
    clockTolerance: CLOCK_TOLERANCE_SECONDS,
    currentDate: new Date(nowMs),
  }).catch(() => null);
  const { csm, iat = 0 } = verified?.payload ?? {};
  if (typeof csm !== 'string') return null;
  const isOfBody = createHash('sha256').update(body).digest().equals(Buffer.from(csm, 'base64'));
  return isOfBody ? iat * SECOND_MS : null;
}
