import { MINUTE_MS, type DeviceRecord, type Instant } from '@sightline/base';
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
import type { TripUpdates } from './trips.ts';

/** One whose signature has been checked. It is JSON, so that it can be held. */
export interface Notification {
  hook: string;
  raw: unknown;
  arrivedAt: Instant;
}

type Handler = (notification: Notification) => Promise<void>;

interface HookParts {
  client: VisionMaxClient;
  connectivity: Connectivity;
  fixes: Fixes;
  trips: TripUpdates;
}

/** The list is read about this often anyway, and a message that is posted again must not spend calls. */
const PROVISIONING_IS_RECENT_MS = MINUTE_MS;

/** Does what each hook's message calls for. What cannot be read is skipped, as a repeat would be too. */
export function notificationHandler({ client, connectivity, fixes, trips }: HookParts): Handler {
  const { services } = client;
  const { wire, devices, ingest, cache, clock, heldMessages } = services;

  /** A signature shows who sent a message. Only the device list can say whose device it concerns. */
  function ofOwnDevice<Message extends { device_cid: string }>(
    kind: string,
    schema: z.ZodType<Message>,
    take: (received: Notification & { message: Message; device: DeviceRecord }) => Promise<unknown>,
  ): Handler {
    return async (notification) => {
      const message = wire.row(schema, notification.raw, kind);
      if (!message) return;
      const device = devices.get(message.device_cid);
      if (device) await take({ ...notification, message, device });
      else await heldMessages.hold(message.device_cid, notification);
    };
  }

  /** Only the account's own list can say whether the device is now its own. */
  async function takeProvisioning({ raw }: Notification): Promise<void> {
    const message = wire.row(provisioningMessage, raw, 'provisioning notification');
    if (message && clock.now() - message.action_at < PROVISIONING_IS_RECENT_MS) {
      await services.wake('directory');
    }
  }

  const handlers: Record<VisionMaxHook, Handler> = {
    EVENT_TRIGGERED: ofOwnDevice('event notification', eventMessage, ({ message, raw }) =>
      ingest.events([eventOfMessage(message, raw)]),
    ),
    TRIP_STARTED: ofOwnDevice('trip notification', tripMessage, (each) => trips.takeStart(each)),
    TRIP_FINISHED: ofOwnDevice('trip notification', tripMessage, (each) => trips.takeEnd(each)),
    GPS_UPDATE: ofOwnDevice('fix notification', fixMessage, ({ message, arrivedAt }) =>
      fixes.take(message, arrivedAt),
    ),
    ASSET_UPLOADED: ofOwnDevice('upload notification', sender, async ({ device }) => {
      // The device's answers are made from the fleet's pages, so those are forgotten first.
      await cache.forget(EVENT_PAGES);
      await cache.forget(device.sourceId);
    }),
    TASK_UPDATE: ofOwnDevice('task notification', taskMessage, ({ message, device }) =>
      takeTaskUpdate(client, message, device),
    ),
    DEVICE_STATUS_UPDATE: ofOwnDevice(
      'status notification',
      statusMessage,
      ({ message, arrivedAt }) => connectivity.takeStatus(message, arrivedAt),
    ),
    DEVICE_PROVISIONED: takeProvisioning,
  };
  const byHook = new Map(Object.entries(handlers));

  return async (notification) => {
    const handle = byHook.get(notification.hook);
    if (handle) await handle(notification);
    else wire.skip('unknown hook', 'The notification is of a hook that Sightline does not know.');
  };
}
