import { digest, MINUTE_MS } from '@sightline/base';
import type { AccountServices, DirectoryReader } from '@sightline/vendor';
import type { ZenitelConfig } from './config.ts';
import type { Catalogue } from './history/catalogue.ts';
import type { DeviceMapper } from './mapping/devices.ts';

interface DirectoryParts {
  config: ZenitelConfig;
  services: AccountServices;
  catalogue: Catalogue;
  converterProblem: string | null;
  listedDevice: DeviceMapper;
}

/** Redis outlives a restart, and with it cached pages whose recordings or links have since changed. */
async function forgetOutdatedPages(services: AccountServices, fingerprint: string): Promise<void> {
  const seen = services.records<string>('configuration');
  if ((await seen.get('fingerprint')) === fingerprint) return;
  await Promise.all(services.devices.all().map(({ sourceId }) => services.cache.forget(sourceId)));
  await seen.set('fingerprint', fingerprint);
}

/** It never asks the recorder, so devices are listed while that is down. */
export function directoryOf(parts: DirectoryParts): DirectoryReader {
  const { config, services, catalogue, converterProblem, listedDevice } = parts;
  const { devices, recordings, host, ports } = config;
  const fingerprint = digest([devices, recordings, host, ports, converterProblem]);
  return {
    everyMs: 5 * MINUTE_MS,
    async read() {
      await forgetOutdatedPages(services, fingerprint);
      return (await catalogue.devices()).map(listedDevice);
    },
  };
}
