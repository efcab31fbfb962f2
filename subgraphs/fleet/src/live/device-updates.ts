import { randomUUID } from 'node:crypto';
import {
  splitId,
  type DeviceRecord,
  type DeviceSettings,
  type Status,
  type TripRecord,
} from '@sightline/base';
import { SubscriptionQueue, type SubscriptionQueueRules } from '@sightline/graph';
import type { Platform } from '@sightline/platform';
import type { DeviceState, Position } from '@sightline/schema';
import { refresh, selects, type Selection } from '../devices/filter.ts';
import { selectedDevices } from '../devices/list.ts';
import { screenOf } from './screen.ts';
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
  readonly #positions: SubscriberIndex<PositionUpdateRecord>;
  readonly #statuses: SubscriberIndex<StatusChangeRecord>;
  readonly #trips: SubscriberIndex<TripUpdateRecord>;
  /** The subscriptions to positions that go by groups. */
  readonly #grouped = new Map<SubscriptionQueue<PositionUpdateRecord>, Selection>();
  readonly #backlog: number;
  readonly #replicaId = randomUUID();
  #changeCount = 0;
  /** Changes with all that can send a position. */
  #mark: string = this.#replicaId;

  constructor({ accounts, settings, deviceSettings }: Platform) {
    this.#positions = new SubscriberIndex(accounts);
    this.#statuses = new SubscriberIndex(accounts);
    this.#trips = new SubscriberIndex(accounts);
    this.#backlog = settings.limits.subscriptionBacklog;
    deviceSettings.on('change', (before) => this.#sendNewMembers(before));
    for (const { devices, channel } of accounts.values()) {
      devices.on('position', (device, position) => {
        this.#noteChange();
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
    const queue: SubscriptionQueue<PositionUpdateRecord> = this.#open(this.#positions, selection, {
      keyOf: ({ device }) => device.id,
      markOf: (_, isLast) => (isLast ? this.#mark : undefined),
      onClose: () => void this.#grouped.delete(queue),
    });
    if (selection.isInGroups) this.#grouped.set(queue, selection);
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

  #noteChange(): void {
    this.#mark = `${this.#replicaId} ${++this.#changeCount}`;
  }

  /** A parked vehicle that joins a group would otherwise stay off the map until it moves. */
  #sendNewMembers(before: ReadonlyMap<string, DeviceSettings | undefined>): void {
    this.#noteChange();
    for (const [queue, selection] of this.#grouped) {
      for (const [id, former] of before) {
        if (selection.isInGroups?.(id, former?.groups ?? []) || !selects(selection, id)) continue;
        const { accountId, rest } = splitId(id);
        const device = selection.accounts.get(accountId)?.devices.get(rest);
        if (device?.position) queue.push({ device, position: device.position });
      }
    }
  }

  #open<Item extends { device: DeviceRecord }>(
    subscribers: SubscriberIndex<Item>,
    selection: Selection,
    rules?: Partial<SubscriptionQueueRules<Item>>,
  ): SubscriptionQueue<Item> {
    const screen = screenOf<Item>(selection, ({ device }) => device.id);
    const unsubscribe = subscribers.add(screen.candidates, (item) => queue.deliver(item));
    const queue = new SubscriptionQueue<Item>({
      ...rules,
      ...screen.rules,
      limit: this.#backlog,
      onClose() {
        unsubscribe();
        rules?.onClose?.();
      },
    });
    return queue;
  }
}
