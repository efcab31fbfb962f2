// Assumed: every status and code in this file. The manual documents no failure.
const FAILURES = {
  badRequest: { status: 400, code: 'E40000' },
  badLogin: { status: 401, code: 'E40100' },
  badToken: { status: 401, code: 'E40101' },
  forbidden: { status: 403, code: 'E40300' },
  notFound: { status: 404, code: 'E40400' },
  wrongMethod: { status: 405, code: 'E40500' },
  /** Understood but not done. Only `result: false` tells. */
  declined: { status: 200, code: 'E20000' },
};

/** Thrown for a 403 from the API gateway in front, which has no envelope. */
export class GatewayRefusal extends Error {}

/** This comes from the gateway too. */
export const THROTTLED = { status: 429, body: { message: 'Too Many Requests' } };

/** Thrown by a handler, and sent as an envelope with `result: false`. */
export class Failure extends Error {
  readonly status: number;
  readonly code: string;

  constructor(kind: keyof typeof FAILURES, message: string) {
    super(message);
    this.status = FAILURES[kind].status;
    this.code = FAILURES[kind].code;
  }
}

export function found<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Failure('notFound', `${what} not found.`);
  return value;
}
