import type { IncomingHttpHeaders } from 'node:http';
import { retryAfterMs, SECOND_MS, SightlineError } from '@sightline/base';

const DEFAULT_RETRY_MS = 10 * SECOND_MS;

/** Explains an upstream's status without its body, which may hold anything. */
export function statusFailure(status: number, headers: IncomingHttpHeaders): SightlineError {
  const answered = `The vendor's media server answered HTTP ${status}.`;
  if (status === 404 || status === 410) {
    return new SightlineError('NOT_FOUND', `${answered} The footage is gone, or is not there yet.`);
  }
  if (status === 429) {
    const retryAfterSeconds = Math.ceil(
      (retryAfterMs({ headers }) ?? DEFAULT_RETRY_MS) / SECOND_MS,
    );
    return new SightlineError(
      'VENDOR_THROTTLED',
      `${answered} Try again in ${retryAfterSeconds} s.`,
      { retryAfterSeconds },
    );
  }
  if (status === 401 || status === 403) {
    return new SightlineError(
      'VENDOR_REFUSED',
      `${answered} Check that the account may see this device's footage.`,
    );
  }
  if (status >= 500) {
    return new SightlineError('VENDOR_UNAVAILABLE', `${answered} Try again later.`);
  }
  return new SightlineError('VENDOR_BAD_RESPONSE', `${answered} Check the account's URLs.`);
}

/** `what` completes "The vendor's media server sent". */
export function badMedia(what: string, cause?: unknown): SightlineError {
  return new SightlineError('VENDOR_BAD_RESPONSE', `The vendor's media server sent ${what}.`, {
    cause,
  });
}

export function documentInsteadOfMedia(): SightlineError {
  return badMedia('a document instead of media');
}
