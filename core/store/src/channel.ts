import { EventEmitter } from 'node:events';
import type { DeviceDescription, Status, TaskRecord, TripRecord } from '@sightline/base';
import type { Position } from '@sightline/schema';
import type { Bus } from './redis/bus.ts';
import { accountKey } from './redis/keys.ts';
import type { Store } from './redis/store.ts';

export type FixRow = [sourceId: string, position: Position];
export type StatusRow = [sourceId: string, status: Status];

/** On the wire a message is the JSON of `[kind, payload]`. */
export interface Messages {
  devices: [{ put: DeviceDescription[]; removed: string[] }];
  statuses: [StatusRow[]];
  fixes: [FixRow[]];
  trip: [TripRecord];
  task: [TaskRecord];
  forget: [cacheGroup: string];
  identities: [known: unknown];
  wake: [jobName: string | null];
  /** Never sent: Redis was away, and messages may have been missed. */
  gap: [];
}

/** What happens to one account, told to every replica. */
export class AccountChannel extends EventEmitter<Messages> {
  readonly name: string;
  readonly #store: Store;

  constructor(accountId: string, store: Store, bus: Bus) {
    super();
    this.setMaxListeners(0);
    this.name = accountKey(accountId, 'changes');
    this.#store = store;
    bus.listen(this.name, {
      onMessage: (message) => {
        const [kind, payload] = JSON.parse(message) as [string, unknown];
        (this as EventEmitter).emit(kind, payload);
      },
      onGap: () => this.emit('gap'),
    });
  }

  async send<Kind extends keyof Messages>(kind: Kind, ...payload: Messages[Kind]): Promise<void> {
    await this.#store.publish(this.name, JSON.stringify([kind, ...payload]));
  }
}
