import { spanName, type FeedStatus } from '@sightline/vendor';
import type { Deliveries } from './deliveries.ts';
import type { Registration } from './registration.ts';
import type { Sweep } from './sweep.ts';

interface FeedParts {
  registration: Registration;
  deliveries: Deliveries;
  sweep: Sweep;
}

const HOW_TO_GET_WEBHOOKS =
  'With a `webhookSecret` and a `publicUrl` that Angelcam can reach, incidents come at once.';

/** `others` are further parts of the account that can fail alone. */
export function feedStatusOf(
  { registration, deliveries, sweep }: FeedParts,
  others: { problem: string | null }[],
): FeedStatus {
  const { knownProblem: whyNoWebhooks } = registration;
  const sentences = (...texts: (string | null)[]): string => texts.filter(Boolean).join(' ');
  return {
    readUntil: whyNoWebhooks || deliveries.problem ? sweep.readUntil : 'now',
    advice: sentences(
      `At this quota, one round of polls of all cameras takes ${spanName(sweep.roundMs)}.`,
      whyNoWebhooks,
      whyNoWebhooks && HOW_TO_GET_WEBHOOKS,
      'If Angelcam allows more calls, raise `quota`.',
    ),
    problem: sentences(...[deliveries, sweep, ...others].map(({ problem }) => problem)) || null,
  };
}
