import { DAY_MS, hasCode, MINUTE_MS } from '@sightline/base';
import type { DirectoryReader, ListedDevice } from '@sightline/vendor';
import type { AngelcamClient } from './client.ts';
import { PAGE_SIZE, readPages } from './client/pages.ts';
import { listPath } from './client/paths.ts';
import { dailyCallsFor, SHORTEST_POLL_MS, type Mode } from './client/quota.ts';
import { toDevice } from './mapping/devices.ts';
import { wireCamera } from './wire.ts';

const EARLY_READ_GAP_MS = 30 * MINUTE_MS;
const LONGEST_POLL_MS = 7 * DAY_MS;

export function cameraDirectory(client: AngelcamClient, modeOf: () => Mode): DirectoryReader {
  const { config, services } = client;
  let callsPerRead = 1;

  async function readCameras(
    isShared: boolean,
  ): Promise<{ devices: ListedDevice[]; calls: number }> {
    const call = {
      operation: 'camera list',
      path: listPath(isShared),
      query: { limit: PAGE_SIZE },
    };
    const pages = await readPages(client, wireCamera, call).catch((error: unknown) => {
      if (!hasCode(error, 'NOT_FOUND')) throw error;
      const advice = isShared ? 'Set `sharedCameras: false`.' : 'Check `baseUrl` and `spaceId`.';
      throw services.error('VENDOR_BAD_RESPONSE', `Angelcam has no ${call.path}. ${advice}`);
    });
    const devices = pages.flatMap(({ rows }) =>
      rows.map(({ row, raw }) => toDevice(row, raw, isShared)),
    );
    return { devices, calls: pages.length };
  }

  return {
    everyMs() {
      const gapMs = DAY_MS / dailyCallsFor('directory', modeOf(), config.quota);
      return Math.min(Math.max(callsPerRead * gapMs, SHORTEST_POLL_MS[modeOf()]), LONGEST_POLL_MS);
    },
    async read() {
      const own = await readCameras(false);
      const shared = config.sharedCameras ? await readCameras(true) : { devices: [], calls: 0 };
      callsPerRead = own.calls + shared.calls;
      // A camera that is in both lists counts as the account's own.
      const devices = [...shared.devices, ...own.devices];
      return [...new Map(devices.map((device) => [device.sourceId, device])).values()];
    },
  };
}

/** For signs that the list is out of date. However many come, they cause two reads an hour. */
export async function readDirectoryEarly({ services }: AngelcamClient): Promise<void> {
  const request = { group: 'directory', key: 'early read', ttlMs: EARLY_READ_GAP_MS };
  await services.cache.remember(request, () => services.wake('directory'));
}
