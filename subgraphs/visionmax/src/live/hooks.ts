import { MINUTE_MS, type DeviceRecord } from '@sightline/base';
import type { VisionMaxHook } from '@sightline/schema';
import type { z } from 'zod';
import type { VisionMaxClient } from '../client.ts';
import { EVENT_PAGES } from '../client/pages.ts';
import { eventOfMessage } from '../mapping/events.ts';
import { takeTaskUpdate } from '../tasks/progress.ts';
import {
  eventMessage,
  fixMessage,
  provisioningMessage,
  sender,
  statusMessage,
  taskMessage,
  tripMessage,
} from '../wire/notifications.ts';
import type { Connectivity } from './connectivity.ts';
import type { Fixes } from './fixes.ts';
import { takeTripEnd, takeTripStart } from './trips.ts';

type Handler = (raw: unknown) => Promise<void>;
export type HookHandlers = Record<VisionMaxHook, Handler>;

/** The list is read about this often anyway, and a message that is posted again must not spend calls. */
const PROVISIONING_IS_NEWS_MS = MINUTE_MS;

/** What each hook's message does, once its signature has been checked. */
export function hookHandlers(
  client: VisionMaxClient,
  connectivity: Connectivity,
  fixes: Fixes,
): HookHandlers {
  const { services } = client;
  const { wire, devices, ingest, cache, clock } = services;

  /** A signature shows who sent a message, not whose device it concerns. */
  function ofOwnDevice<Message extends { device_cid: string }>(
    kind: string,
    schema: z.ZodType<Message>,
    take: (message: Message, device: DeviceRecord, raw: unknown) => Promise<unknown>,
  ): Handler {
    return async (raw) => {
      const message = wire.row(schema, raw, kind);
      if (!message) return;
      const device = devices.get(message.device_cid);
      if (device) await take(message, device, raw);
      else wire.skip('unlisted device', "The device is not in the account's list.");
    };
  }

  /** Only the account's own list can say whether the device is now its own. */
  async function takeProvisioning(raw: unknown): Promise<void> {
    const message = wire.row(provisioningMessage, raw, 'provisioning notification');
    if (message && clock.now() - message.action_at < PROVISIONING_IS_NEWS_MS) {
      await services.wake('directory');
    }
  }

  return {
    EVENT_TRIGGERED: ofOwnDevice('event notification', eventMessage, (message, _, raw) =>
      ingest.events([eventOfMessage(message, raw)]),
    ),
    TRIP_STARTED: ofOwnDevice('trip notification', tripMessage, (message, device, raw) =>
      takeTripStart(client, { message, device, raw }),
    ),
    TRIP_FINISHED: ofOwnDevice('trip notification', tripMessage, (message, device, raw) =>
      takeTripEnd(client, { message, device, raw }),
    ),
    GPS_UPDATE: ofOwnDevice('fix notification', fixMessage, (message) => fixes.take(message)),
    ASSET_UPLOADED: ofOwnDevice('upload notification', sender, async (_, { sourceId }) => {
      // First the pages from which the device's answers would be made again.
      await cache.forget(EVENT_PAGES);
      await cache.forget(sourceId);
    }),
    TASK_UPDATE: ofOwnDevice('task notification', taskMessage, (message, device) =>
      takeTaskUpdate(client, message, device),
    ),
    DEVICE_STATUS_UPDATE: ofOwnDevice('status notification', statusMessage, (message) =>
      connectivity.hearStatus(message),
    ),
    DEVICE_PROVISIONED: takeProvisioning,
  };
}
