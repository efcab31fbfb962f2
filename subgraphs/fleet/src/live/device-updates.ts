import { randomUUID } from 'node:crypto';
import type { DeviceRecord, Status, TripRecord } from '@sightline/base';
import { SubscriptionQueue, type SubscriptionQueueRules } from '@sightline/graph';
import type { Platform } from '@sightline/platform';
import type { DeviceState, Position } from '@sightline/schema';
import { refresh, type Selection } from '../devices/filter.ts';
import { selectedDevices } from '../devices/list.ts';
import { SubscriberIndex } from './subscriber-index.ts';

export interface PositionUpdateRecord {
  device: DeviceRecord;
  position: Position;
}

export interface StatusChangeRecord {
  device: DeviceRecord;
  status: Status;
  previous: DeviceState | null;
}

export interface TripUpdateRecord {
  device: DeviceRecord;
  trip: TripRecord;
}

/** The sources of the subscriptions that follow devices. */
export class DeviceUpdates {
  readonly #positions = new SubscriberIndex<PositionUpdateRecord>();
  readonly #statuses = new SubscriberIndex<StatusChangeRecord>();
  readonly #trips = new SubscriberIndex<TripUpdateRecord>();
  readonly #backlog: number;
  readonly #replicaId = randomUUID();
  #fixCount = 0;

  constructor({ accounts, settings }: Platform) {
    this.#backlog = settings.limits.subscriptionBacklog;
    for (const { devices, channel } of accounts.values()) {
      devices.on('position', (device, position) => {
        this.#fixCount += 1;
        this.#positions.publish(device.id, { device, position });
      });
      devices.on('status', (device, status, previous) =>
        this.#statuses.publish(device.id, { device, status, previous }),
      );
      channel.on('trip', (trip) => {
        const device = devices.get(trip.sourceId);
        if (device) this.#trips.publish(device.id, { device, trip });
      });
    }
  }

  async positions(selection: Selection): Promise<SubscriptionQueue<PositionUpdateRecord>> {
    await refresh(selection);
    // No fix can come between subscribing and the snapshot, because nothing is awaited there.
    const queue = this.#open(this.#positions, selection, {
      keyOf: ({ device }) => device.id,
      markOf: (_, isLast) => (isLast ? `${this.#replicaId} ${this.#fixCount}` : undefined),
    });
    for (const device of selectedDevices(selection)) {
      if (device.position) queue.push({ device, position: device.position });
    }
    return queue;
  }

  async statusChanges(selection: Selection): Promise<SubscriptionQueue<StatusChangeRecord>> {
    await refresh(selection);
    return this.#open(this.#statuses, selection);
  }

  async tripUpdates(selection: Selection): Promise<SubscriptionQueue<TripUpdateRecord>> {
    await refresh(selection);
    return this.#open(this.#trips, selection);
  }

  #open<Item>(
    subscribers: SubscriberIndex<Item>,
    selection: Selection,
    rules?: Partial<SubscriptionQueueRules<Item>>,
  ): SubscriptionQueue<Item> {
    const unsubscribe = subscribers.add(selection, (item) => queue.push(item));
    const queue = new SubscriptionQueue<Item>({
      ...rules,
      limit: this.#backlog,
      onClose: unsubscribe,
    });
    return queue;
  }
}
