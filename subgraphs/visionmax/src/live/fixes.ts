import type { Instant } from '@sightline/base';
import type { VisionMaxSpeedLimit } from '@sightline/schema';
import { isAhead, type AccountServices, type ListedDevice, type Records } from '@sightline/vendor';
import { positionOf } from '../mapping/positions.ts';
import type { FixMessage } from '../wire/notifications.ts';
import type { Connectivity } from './connectivity.ts';

/** Takes the fixes in. The vendor has no track to ask for later, so they are kept here. */
export class Fixes {
  readonly #services: AccountServices;
  readonly #connectivity: Connectivity;
  readonly #speedLimits: Records<VisionMaxSpeedLimit>;

  constructor(services: AccountServices, connectivity: Connectivity) {
    this.#services = services;
    this.#connectivity = connectivity;
    this.#speedLimits = services.records('speed limits');
  }

  async take(message: FixMessage, arrivedAt: Instant): Promise<void> {
    const { ingest } = this.#services;
    const { device_cid: sourceId, timestamp } = message;
    const position = positionOf(message.gps, timestamp);
    const isCredible = this.#isCredible(timestamp);
    await Promise.all([
      // A camera that has lost the satellites is online all the same.
      this.#connectivity.takeFix(sourceId, timestamp, arrivedAt),
      isCredible && this.#keepSpeedLimit(message),
      isCredible && position && ingest.keepFix(sourceId, position),
    ]);
    // Last, so that a subscriber who is told of it finds the speed limit that goes with it.
    if (position) await ingest.position(sourceId, position);
  }

  /** Without webhooks, the positions of the device list are all the track there is. */
  async keepPolled(listed: ListedDevice[]): Promise<void> {
    const { devices, ingest } = this.#services;
    await Promise.all(
      listed.map(async ({ sourceId, position }) => {
        if (!position || !this.#isCredible(position.recordedAt)) return;
        const isKnown = position.recordedAt === devices.get(sourceId)?.position?.recordedAt;
        if (!isKnown) await ingest.keepFix(sourceId, position);
      }),
    );
  }

  speedLimits(sourceIds: readonly string[]): Promise<(VisionMaxSpeedLimit | null)[]> {
    return this.#speedLimits.getMany(sourceIds);
  }

  async forget(sourceIds: string[]): Promise<void> {
    await this.#speedLimits.delete(...sourceIds);
  }

  #isCredible(recordedAt: Instant): boolean {
    return !isAhead(recordedAt, this.#services.clock.now());
  }

  /** Unlike those of `gps`, these speeds are in kilometres an hour. */
  async #keepSpeedLimit(message: FixMessage): Promise<void> {
    const { device_cid: sourceId, timestamp: recordedAt, speed_data: data } = message;
    const stored = await this.#speedLimits.get(sourceId);
    // A fix without a limit leaves no record here, so its position has to tell how new it is.
    const newest = stored ?? this.#services.devices.get(sourceId)?.position;
    if (newest && newest.recordedAt > recordedAt) return;
    if (data) {
      await this.#speedLimits.set(sourceId, {
        limitKph: data.speed_limit,
        speedKph: data.speed,
        excessKph: data.over_speed,
        isSpeeding: data.is_over_speed,
        recordedAt,
      });
    } else if (stored) {
      await this.#speedLimits.delete(sourceId);
    }
  }
}
