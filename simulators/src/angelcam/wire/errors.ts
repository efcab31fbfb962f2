/** A refusal in Angelcam's shape. The router turns it into the reply. */
export class Refusal extends Error {
  readonly status: number;
  readonly body: object;

  constructor(status: number, body: object) {
    super(JSON.stringify(body));
    this.status = status;
    this.body = body;
  }
}

export function refusal(
  status: number,
  title: string,
  detail: string | Record<string, string[]>[],
): Refusal {
  return new Refusal(status, { title, detail, status });
}

export function invalidField(field: string, message: string): Refusal {
  return refusal(400, 'invalid', [{ [field]: [message] }]);
}

export function forbidden(): Refusal {
  return refusal(403, 'permission_denied', 'You do not have permission to perform this action.');
}

export function notFound(): Refusal {
  return refusal(404, 'not_found', 'Not Found');
}

/** There is no Retry-After header: the wait is only in the sentence. */
export function throttled(waitMs: number): Refusal {
  const seconds = Math.ceil(waitMs / 1000);
  const wait = seconds === 1 ? '1 second' : `${seconds} seconds`;
  return refusal(429, 'rate_limited', `Request was throttled. Expected available in ${wait}.`);
}

export function found<T>(value: T | undefined): T {
  if (value === undefined) throw notFound();
  return value;
}
