// What is posted, as https://www.standardwebhooks.com specifies it.
import { createHmac, randomBytes } from 'node:crypto';
import { formatRfc3339, SECOND_MS, type EventRecord } from '@sightline/base';

const SECRET_PREFIX = 'whsec_';
const SECRET_BYTES = 32;

export function newSecret(): string {
  return SECRET_PREFIX + randomBytes(SECRET_BYTES).toString('base64');
}

/** The fields have the names and forms that they have in the API. */
export function bodyOf(event: EventRecord, deviceName: string | null): string {
  const { id, deviceId, accountId, vendor, type, sourceType, title, endedAt, position } = event;
  return JSON.stringify({
    type: 'event',
    timestamp: formatRfc3339(endedAt ?? event.occurredAt),
    data: {
      id,
      deviceId,
      deviceName,
      accountId,
      vendor,
      type,
      sourceType,
      title,
      severity: event.severity,
      occurredAt: formatRfc3339(event.occurredAt),
      endedAt: endedAt === null ? null : formatRfc3339(endedAt),
      position: position && { ...position, recordedAt: formatRfc3339(position.recordedAt) },
      channel: event.channel,
      details: event.details ?? null,
    },
  });
}

/** Has a signature for each secret. The time is the system's, since the receiver compares it with its own. */
export function headersFor(
  messageId: string,
  body: string,
  secrets: string[],
): Record<string, string> {
  const id = `msg_${messageId}`;
  const timestamp = String(Math.floor(Date.now() / SECOND_MS));
  const signatures = secrets.map((secret) => {
    const key = Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64');
    return `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')}`;
  });
  return {
    'content-type': 'application/json',
    'user-agent': 'Sightline',
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': signatures.join(' '),
  };
}
