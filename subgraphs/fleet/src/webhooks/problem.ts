import type { Missed, QueueStatus } from '@sightline/archive';
import { formatRfc3339, type Instant } from '@sightline/base';
import { UNREADABLE, type Endpoint } from './endpoint.ts';
import type { WebhookParts } from './parts.ts';

const GONE = 'It answered 410, and so was disabled. Save it with `enabled: true` to send again.';

function describeMissed(missed: Missed | null, why: string): string | null {
  if (!missed) return null;
  const count = missed.count === 1 ? '1 message was' : `${missed.count} messages were`;
  const range = `from ${formatRfc3339(missed.from)} to ${formatRfc3339(missed.to)}`;
  return `${count} dropped ${why}: use \`replayWebhooks\` ${range}.`;
}

function describeFailure({ failure, pausedUntil }: QueueStatus, now: Instant): string | null {
  const sentences = [
    failure && `Attempts have failed since ${formatRfc3339(failure.since)}. ${failure.problem}`,
    pausedUntil > now && `It has asked for a pause until ${formatRfc3339(pausedUntil)}.`,
  ];
  return sentences.filter(Boolean).join(' ') || null;
}

/** `WebhookEndpoint.problem`. */
export function problemOf(
  { platform, cipher }: WebhookParts,
  endpoint: Endpoint,
  status: QueueStatus,
): string | null {
  const obstacle = (!cipher.open(endpoint) && UNREADABLE) || (endpoint.isGone && GONE);
  const sentences = [
    obstacle || describeFailure(status, platform.clock.now()),
    describeMissed(status.overflowed, 'because the queue was full'),
    describeMissed(status.abandoned, 'after the last retry'),
  ];
  return sentences.filter(Boolean).join(' ') || null;
}
