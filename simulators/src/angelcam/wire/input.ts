import { z } from 'zod';
import type { ReceivedRequest } from '../../kit/request-log.ts';
import { invalidField, refusal } from './errors.ts';
import { HOUR_MS } from './times.ts';

/** An ISO 8601 time with an offset, as milliseconds. */
export const instant = z.iso.datetime({ offset: true }).transform((text) => Date.parse(text));
export const positiveInteger = z.coerce.number().int().min(1);

function validated<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input, {
    error: (issue) => (issue.input === undefined ? 'This field is required.' : undefined),
  });
  if (result.success) return result.data;
  const detail = result.error.issues.map(({ path, message }) => ({
    [String(path[0] ?? 'non_field_errors')]: [message],
  }));
  throw refusal(400, 'invalid', detail);
}

export function queryOf<T>(request: ReceivedRequest, schema: z.ZodType<T>): T {
  return validated(schema, Object.fromEntries(request.url.searchParams));
}

export function bodyOf<T>(request: ReceivedRequest, schema: z.ZodType<T>): T {
  if (request.body.length === 0) return validated(schema, {});
  if (!request.headers['content-type']?.startsWith('application/json')) {
    throw refusal(415, 'unsupported_media_type', 'Unsupported media type in request.');
  }
  return validated(schema, parseJson(request.body));
}

function parseJson(body: Buffer): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    throw refusal(400, 'parse_error', 'JSON parse error');
  }
}

/** Assumed: the OAuth endpoints take a form, as the standard says, and JSON too. */
export function formOf(request: ReceivedRequest): URLSearchParams {
  const isForm = request.headers['content-type']?.startsWith('application/x-www-form-urlencoded');
  if (isForm) return new URLSearchParams(request.body.toString());
  return new URLSearchParams(bodyOf(request, z.record(z.string(), z.string())));
}

export function checkRange(startMs: number, endMs: number, maxHours = Infinity): void {
  if (endMs <= startMs) throw invalidField('end', 'End must be after start.');
  if (endMs - startMs > maxHours * HOUR_MS) {
    throw invalidField('end', `The maximum length is ${maxHours} hours.`);
  }
}

/** Not a rule of Angelcam: it keeps the simulator from reaching other machines. */
export function isLoopbackUrl(text: string): boolean {
  if (!URL.canParse(text)) return false;
  const { protocol, hostname } = new URL(text);
  return /^https?:$/.test(protocol) && /^(localhost|\[::1\]|127(\.\d+){3})$/.test(hostname);
}
