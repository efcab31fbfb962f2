import type { ErrorCode } from '@sightline/base';

/**
 * A link is all the permission that a viewer needs, so any origin may read it. What it relays is
 * somebody else's bytes, which must never run as a page on our origin.
 */
export const COMMON_HEADERS = new Map([
  ['access-control-allow-origin', '*'],
  [
    'access-control-expose-headers',
    'Accept-Ranges, Age, Content-Length, Content-Range, ETag, Retry-After, Sightline-Problem',
  ],
  ['cross-origin-resource-policy', 'cross-origin'],
  ['content-security-policy', "sandbox; default-src 'none'"],
  ['x-content-type-options', 'nosniff'],
  ['referrer-policy', 'no-referrer'],
  ['cache-control', 'no-store'],
]);

export const ALLOWED_METHODS = 'GET, HEAD, OPTIONS';

export const PREFLIGHT_HEADERS = {
  'access-control-allow-methods': ALLOWED_METHODS,
  'access-control-allow-headers': 'Range, If-Range',
  'access-control-max-age': '86400',
};

export const STATUS_OF: Record<ErrorCode, number> = {
  BAD_USER_INPUT: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CURSOR_EXPIRED: 410,
  RATE_LIMITED: 429,
  VENDOR_THROTTLED: 429,
  SLOW_CONSUMER: 429,
  INTERNAL_SERVER_ERROR: 500,
  UNSUPPORTED: 501,
  VENDOR_UNAVAILABLE: 502,
  VENDOR_LOGIN_FAILED: 502,
  VENDOR_REFUSED: 502,
  VENDOR_BAD_RESPONSE: 502,
  DEVICE_OFFLINE: 503,
  STORE_UNAVAILABLE: 503,
};
