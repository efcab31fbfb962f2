import { hasCode, MINUTE_MS, type DeviceRecord } from '@sightline/base';
import type { DirectoryReader, ListedDevice } from '@sightline/vendor';
import type { AngelcamClient } from './client.ts';
import { PAGE_SIZE, readPages } from './client/pages.ts';
import { listPath } from './client/paths.ts';
import { isOfOnePart } from './client/refusals.ts';
import { learnUser } from './client/user.ts';
import type { Schedule } from './live/schedule.ts';
import { factsOf, toDevice } from './mapping/devices.ts';
import { wireCamera } from './wire.ts';

interface CameraList {
  devices: ListedDevice[];
  calls: number;
}

const EARLY_READ_GAP_MS = 30 * MINUTE_MS;

/** Keeps a device in the directory as it is. Nothing is known of its status any more. */
function asLastListed(device: DeviceRecord): ListedDevice {
  const { sourceId, model, channels, unsupported, commands, maxClipMs, attributes, raw } = device;
  const status = { state: 'UNKNOWN' } as const;
  return {
    sourceId,
    name: device.sourceName,
    model,
    channels,
    unsupported,
    commands,
    maxClipMs,
    status,
    attributes,
    raw,
  };
}

export class CameraDirectory implements DirectoryReader {
  /** The list brings the statuses, and viewers must not be able to stop it. */
  readonly priority = 'alarm';
  /** Why the shared cameras could not be listed the last time. */
  problem: string | null = null;
  readonly #client: AngelcamClient;
  readonly #schedule: Schedule;

  constructor(client: AngelcamClient, schedule: Schedule) {
    this.#client = client;
    this.#schedule = schedule;
  }

  readonly everyMs = (): number => this.#schedule.everyMs('cameras');

  async read(): Promise<ListedDevice[]> {
    await learnUser(this.#client);
    const own = await this.#readOwn();
    const shared = await this.#readShared();
    this.#schedule.callsPerRead.cameras = own.calls + shared.calls;
    await this.#schedule.countAccounts();
    // A camera that is in both lists counts as the account's own.
    const devices = [...shared.devices, ...own.devices];
    return [...new Map(devices.map((device) => [device.sourceId, device])).values()];
  }

  async #readOwn(): Promise<CameraList> {
    try {
      return await this.#readList(false);
    } catch (error) {
      if (!hasCode(error, 'NOT_FOUND')) throw error;
      const message = 'Angelcam has no cameras/. Check `baseUrl` and `spaceId`.';
      throw this.#client.services.error('VENDOR_BAD_RESPONSE', message);
    }
  }

  /** Angelcam has deprecated this list, so its failure must not cost the account its own cameras. */
  async #readShared(): Promise<CameraList> {
    const { config, services } = this.#client;
    if (!config.sharedCameras) return { devices: [], calls: 0 };
    try {
      const list = await this.#readList(true);
      this.problem = null;
      return list;
    } catch (error) {
      if (!isOfOnePart(error)) throw error;
      this.problem = `Shared cameras could not be listed. ${error.message} To do without them, set \`sharedCameras: false\`.`;
      const known = services.devices.all().filter((device) => factsOf(device).isShared);
      return { devices: known.map(asLastListed), calls: 1 };
    }
  }

  async #readList(isShared: boolean): Promise<CameraList> {
    const call = {
      operation: 'camera list',
      path: listPath(isShared),
      query: { limit: PAGE_SIZE },
    };
    const pages = await readPages(this.#client, wireCamera, call);
    const devices = pages.flatMap(({ rows }) =>
      rows.map(({ row, raw }) => toDevice(row, raw, isShared)),
    );
    return { devices, calls: pages.length };
  }
}

/** For signs that the list is out of date. However many come, they cause two reads an hour. */
export async function readDirectoryEarly({ services }: AngelcamClient): Promise<void> {
  const request = { group: 'directory', key: 'early read', ttlMs: EARLY_READ_GAP_MS };
  await services.cache.remember(request, () => services.wake('directory'));
}
