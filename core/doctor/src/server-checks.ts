// Finds out whether a server is running on this configuration, and whether its addresses work.
import { dialProblemOf, fetchOutside, SECOND_MS, urlOf, type ListenAddress } from '@sightline/base';
import { skipped, type Verdict } from '@sightline/vendor';

type HealthReply = { status: number; isSightline: boolean } | { problem: string };

const ANSWER_WITHIN_MS = 5 * SECOND_MS;
/** Maps each wildcard listen address to the loopback address at which it can be reached. */
const OWN_ADDRESSES: Record<string, string> = { '0.0.0.0': '127.0.0.1', '::': '::1' };
const ALIVE = 'alive';
const TOO_SLOW = 'no answer in time';

function problemOf(error: unknown): string {
  const { cause, name } = error as Error & { cause?: NodeJS.ErrnoException };
  if (name === 'TimeoutError') return TOO_SLOW;
  return dialProblemOf(error) ?? cause?.code ?? cause?.message ?? name;
}

/** `get` is for Sightline's own listen address, which is never behind the proxy. */
export async function askHealth(baseUrl: string, get = fetchOutside): Promise<HealthReply> {
  try {
    const signal = AbortSignal.timeout(ANSWER_WITHIN_MS);
    const reply = await get(`${baseUrl}/healthz`, { signal, redirect: 'manual' });
    // Another site's page may be of any size, and its start is enough.
    const reader = reply.body?.pipeThrough(new TextDecoderStream()).getReader();
    const start = (await reader?.read())?.value;
    await reader?.cancel();
    return { status: reply.status, isSightline: reply.ok && start?.trim() === ALIVE };
  } catch (error) {
    return { problem: problemOf(error) };
  }
}

export function isSightline(answer: HealthReply | null): boolean {
  return answer !== null && 'isSightline' in answer && answer.isSightline;
}

/** A server that is starting, or too busy to answer, holds tokens too. */
export async function isListening({ host, port }: ListenAddress): Promise<boolean> {
  if (port === 0) return false;
  const answer = await askHealth(urlOf({ host: OWN_ADDRESSES[host] ?? host, port }), fetch);
  if ('problem' in answer) return answer.problem === TOO_SLOW;
  return answer.isSightline || answer.status === 503;
}

/** Why the server at this address cannot use its archive. Null if it can, or does not say. */
export async function askArchiveCause({ host, port }: ListenAddress): Promise<string | null> {
  const url = `${urlOf({ host: OWN_ADDRESSES[host] ?? host, port })}/metrics`;
  const metrics = await fetch(url, {
    signal: AbortSignal.timeout(ANSWER_WITHIN_MS),
    redirect: 'manual',
  })
    .then((reply) => reply.text())
    .catch(() => '');
  return /^sightline_archive_up\{cause="([^"]+)"\} 0$/m.exec(metrics)?.[1] ?? null;
}

/** For a configuration without `publicUrl`. */
export function judgeOwnAddress(listen: ListenAddress): Verdict {
  const detail = '`publicUrl` is not set, so links and webhooks use the listen address.';
  if (!(listen.host in OWN_ADDRESSES)) return skipped(detail);
  return {
    outcome: 'warning',
    detail: `${detail} No other machine can open ${urlOf(listen)}.`,
    fix: 'Set `publicUrl` to the address at which clients reach this server.',
  };
}

export function judgePublicUrl(answer: HealthReply, isServerRunning: boolean): Verdict {
  if (isSightline(answer)) {
    const detail =
      "A Sightline answers /healthz there. That proves the name, TLS and proxy from this machine, and not that a firewall lets a vendor's calls in.";
    return { outcome: 'ok', detail };
  }
  if (!isServerRunning) return skipped('No server is running to answer there.');
  if ('problem' in answer) {
    return {
      outcome: 'failed',
      detail: `A server is running, but /healthz cannot be fetched through \`publicUrl\` (${answer.problem}).`,
      fix: 'Check its name, port and certificate, and the proxy. Some networks cannot reach their own public address: then try it from outside.',
    };
  }
  const detail = `A server is running, but \`publicUrl\` answers /healthz with HTTP ${answer.status}, and not as Sightline does.`;
  if ([401, 403, 404].includes(answer.status)) {
    const fix =
      'That is fine if the proxy passes on only /webhooks and /media. Otherwise, point `publicUrl` at this server.';
    return { outcome: 'warning', detail, fix };
  }
  const fix = 'Point `publicUrl`, or the proxy behind it, at this server, with no redirect.';
  return { outcome: 'failed', detail, fix };
}
