import { WEBHOOK_ENDPOINTS, type Archive } from '@sightline/archive';
import { TableMirror, type Platform } from '@sightline/platform';
import { sharedKey } from '@sightline/store';
import { CredentialsCipher, type Endpoint } from './endpoint.ts';
import { AddressGuard } from './guard.ts';

/** What the webhook code of one process shares. */
export interface WebhookParts {
  platform: Platform;
  archive: Archive;
  endpoints: TableMirror<Endpoint>;
  cipher: CredentialsCipher;
  guard: AddressGuard;
}

/** Tells the replica that sends of messages that another has queued. */
export const QUEUED_CHANNEL = sharedKey('webhooks');

/** Null without an archive. */
export function createWebhookParts(platform: Platform): WebhookParts | null {
  const { archive, settings } = platform;
  return (
    archive && {
      platform,
      archive,
      endpoints: new TableMirror<Endpoint>(platform, WEBHOOK_ENDPOINTS),
      cipher: new CredentialsCipher(settings.secrets),
      guard: new AddressGuard(settings.outgoingWebhooks.allowedNetworks),
    }
  );
}
