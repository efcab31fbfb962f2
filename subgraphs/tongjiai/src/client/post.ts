import { quoted, retryAfterMs, SECOND_MS, type VendorRequest } from '@sightline/base';
import type { AccountServices } from '@sightline/vendor';
import { outcome } from '../wire.ts';

type PostResult = { success: true; body: unknown } | { success: false; reason: string };

/** For a 429 that names no usable wait. It is short enough for a viewer to wait out. */
const DEFAULT_PAUSE_MS = 2 * SECOND_MS;

/**
 * Calls the token or presign API. A refusal is returned, not thrown, so that the caller can explain
 * it.
 */
export async function post(services: AccountServices, request: VendorRequest): Promise<PostResult> {
  const { http, budget, wire, secrets } = services;
  const reply = await budget.repeatIfThrottled(async () => {
    const answer = await http.request({ ...request, method: 'POST', readOnly: true });
    if (answer.status === 429) throw await budget.pause(retryAfterMs(answer) ?? DEFAULT_PAUSE_MS);
    return answer;
  });
  if (reply.status === 401 || reply.status === 403) {
    return { success: false, reason: `HTTP ${reply.status}` };
  }
  const body = reply.json();
  const { success, message } = wire.reply(outcome, body, request.operation);
  if (success) return { success, body };
  return { success, reason: message ? quoted(secrets.redact(message)) : 'no reason given' };
}
