// The alarm of a new device waits for the device list, so that subscribers' filters can find its device.
import type { EventDraft } from '@sightline/base';
import type { AccountServices } from '@sightline/vendor';

/** False if it could not be held. Howen sends nothing twice, so it must then be stored as it is. */
export function holdAlarm(services: AccountServices, event: EventDraft): Promise<boolean> {
  return services.heldMessages.hold(event.sourceId, event).then(
    () => true,
    () => false,
  );
}

export function storeHeldAlarm(services: AccountServices, message: unknown): Promise<void> {
  return services.ingest.events([message as EventDraft]);
}
