export type ErrorCode =
  | 'BAD_USER_INPUT'
  | 'UNAUTHENTICATED'
  | 'FORBIDDEN'
  | 'NOT_FOUND'
  | 'UNSUPPORTED'
  | 'DEVICE_OFFLINE'
  | 'RATE_LIMITED'
  | 'VENDOR_THROTTLED'
  | 'VENDOR_UNAVAILABLE'
  | 'VENDOR_LOGIN_FAILED'
  | 'VENDOR_REFUSED'
  | 'VENDOR_BAD_RESPONSE'
  | 'CURSOR_EXPIRED'
  | 'SLOW_CONSUMER'
  | 'STORE_UNAVAILABLE'
  | 'INTERNAL_SERVER_ERROR';

export interface ErrorDetails {
  accountId?: string;
  retryAfterSeconds?: number;
  /** Trying again cannot help until somebody changes something. */
  final?: boolean;
  /** The failure is this caller's alone: another caller could make the same call. */
  callersOwn?: boolean;
  /** The vendor turned the call away as one too many, and did not act on it. */
  wasTurnedAway?: boolean;
  /** For the log only. */
  cause?: unknown;
}

/** A failure whose message is fit for a client: it says what to do, and holds no secret or URL. */
export class SightlineError extends Error {
  override readonly name = 'SightlineError';
  readonly code: ErrorCode;
  readonly details: ErrorDetails;

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    super(message, { cause: details.cause });
    this.code = code;
    this.details = details;
  }
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): error is SightlineError {
  return error instanceof SightlineError && codes.includes(error.code);
}

export function badInput(message: string): SightlineError {
  return new SightlineError('BAD_USER_INPUT', message);
}

/** What a client may be told. Anything but a SightlineError is a bug, and only the log has its text. */
export function asSightlineError(error: unknown): SightlineError {
  if (error instanceof SightlineError) return error;
  const message = "Something went wrong inside Sightline. The server's log has the cause.";
  return new SightlineError('INTERNAL_SERVER_ERROR', message, { cause: error });
}

/** Somebody else's text, cut to a length that suits a message. */
export function quoted(text: string, maxLength = 200): string {
  return JSON.stringify(text.length > maxLength ? `${text.slice(0, maxLength)}...` : text);
}
