import type {
  AccountServices,
  DeviceRecord,
  ListedDevice,
  VendorConnection,
} from '@sightline/core';
import type { HealthCheck } from '@sightline/schema';
import { Catalogue, type KnownDevice } from './catalogue/catalogue.ts';
import { Imports } from './catalogue/imports.ts';
import { RecorderClient } from './client.ts';
import type { ZenitelConfig } from './config.ts';
import { directoryOf, listedDevice } from './directory.ts';
import { doctorPlan } from './doctor.ts';
import type { Finding } from './live/findings.ts';
import { statusJob } from './live/status-job.ts';
import { healthOf } from './mapping/health.ts';
import { Converter } from './media/converter.ts';
import { Footage } from './media/footage.ts';

export interface ZenitelConnection extends VendorConnection {
  imports: Imports;
}

export function connect(config: ZenitelConfig, services: AccountServices): ZenitelConnection {
  const catalogue = new Catalogue(config, services);
  const client = new RecorderClient(config, services);
  const converter = new Converter(config, client, services);
  const footage = new Footage(catalogue, client, converter);
  const findings = services.records<Finding>('findings');

  const describe = (device: KnownDevice): ListedDevice =>
    listedDevice(device, config, converter.problem);

  async function health(devices: readonly DeviceRecord[]): Promise<HealthCheck[][]> {
    const found = await findings.getMany(devices.map(({ sourceId }) => sourceId));
    return devices.map((device, index) => healthOf(device, found[index] ?? null));
  }

  return {
    directory: directoryOf(catalogue, describe),
    jobs: [statusJob({ config, services, client, findings })],
    liveStreams: (device) => footage.links(device),
    recordings: { perDevice: (device, query) => footage.recordings(device, query) },
    playback: (device, query) => footage.playback(device, query),
    openMedia: (device, target) => footage.open(device, target),
    health,
    doctor: () => doctorPlan(services, client, converter),
    imports: new Imports({ config, services, catalogue, findings, describe }),
  };
}
