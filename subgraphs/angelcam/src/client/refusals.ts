import {
  hasCode,
  parseJson,
  quoted,
  SECOND_MS,
  type SightlineError,
  type VendorReply,
} from '@sightline/base';
import { type AccountServices } from '@sightline/vendor';
import { wireRefusal } from '../wire.ts';

const UNSTATED_WAIT_SECONDS = 60;
const LONGEST_DETAIL = 400;

/** `detail` as one text: it is a sentence, or on a 400 the messages for each field. */
function detailOf({ text }: VendorReply): string | undefined {
  const detail = wireRefusal.safeParse(parseJson(text)).data?.detail;
  if (typeof detail !== 'object') return detail;
  return [detail]
    .flat()
    .flatMap((fields) => Object.entries(fields))
    .map(([field, messages]) => `${field}: ${[messages].flat().map(String).join(' ')}`)
    .join(' ');
}

/** A 429 has no Retry-After header: the wait is in its sentence. */
export function askedWaitMs(reply: VendorReply): number {
  const seconds = /available in (\d+(?:\.\d+)?) second/i.exec(detailOf(reply) ?? '')?.[1];
  return Number(seconds ?? UNSTATED_WAIT_SECONDS) * SECOND_MS;
}

export function isSuccess({ status }: VendorReply): boolean {
  return status >= 200 && status < 300;
}

/** Whether the error may concern only what was asked for, so that the rest is still worth asking. */
export function isOfOnePart(error: unknown): error is SightlineError {
  return (
    hasCode(error, 'VENDOR_REFUSED', 'NOT_FOUND', 'VENDOR_BAD_RESPONSE', 'VENDOR_UNAVAILABLE') &&
    !error.details.callersOwn &&
    error.details.retryAfterSeconds === undefined
  );
}

export function refusalOf(
  services: AccountServices,
  operation: string,
  reply: VendorReply,
): SightlineError {
  const detail = detailOf(reply);
  const reason = detail
    ? quoted(services.secrets.redact(detail), LONGEST_DETAIL)
    : `HTTP ${reply.status}`;
  if (reply.status < 400) {
    const message = `Angelcam redirected the call for ${operation}. Check the account's URLs.`;
    return services.error('VENDOR_BAD_RESPONSE', message);
  }
  if (reply.status === 404) {
    return services.error('NOT_FOUND', `Angelcam found nothing for ${operation} (${reason}).`);
  }
  const advice = reply.status === 403 ? " Check the token's scopes and the `spaceId`." : '';
  return services.error('VENDOR_REFUSED', `Angelcam refused ${operation}: ${reason}.${advice}`);
}
