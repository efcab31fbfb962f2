import { MINUTE_MS, type DirectoryReader } from '@sightline/core';
import type { Catalogue } from './history/catalogue.ts';
import type { DeviceMapper } from './mapping/devices.ts';

/** It never asks the recorder, so devices are listed while that is down. */
export function directoryOf(catalogue: Catalogue, listedDevice: DeviceMapper): DirectoryReader {
  return {
    everyMs: 5 * MINUTE_MS,
    async read() {
      await catalogue.forgetEarlierConfiguration();
      return (await catalogue.devices()).map(listedDevice);
    },
  };
}
