import type { AccountServices, VendorConnection } from '@sightline/vendor';
import { Imports } from './admin/imports.ts';
import { RecorderClient } from './client.ts';
import type { ZenitelConfig } from './config.ts';
import { directoryOf } from './directory.ts';
import { doctorPlan } from './doctor.ts';
import { readHealth } from './health.ts';
import { Catalogue } from './history/catalogue.ts';
import { recordingHistory } from './history/recordings.ts';
import type { ProbeResult } from './live/probe-results.ts';
import { statusJob } from './live/status-job.ts';
import { deviceMapper } from './mapping/devices.ts';
import { Converter } from './media/converter.ts';
import { linkMaker, stillLinks } from './media/links.ts';
import { mediaOpener } from './media/open.ts';
import { playbackLinks } from './media/playback.ts';

export interface ZenitelConnection extends VendorConnection {
  /** Runs one change at a time, because each reads what is stored and then writes. */
  changeImports<T>(change: (imports: Imports) => Promise<T>): Promise<T>;
}

export function connect(config: ZenitelConfig, services: AccountServices): ZenitelConnection {
  const client = new RecorderClient(config, services);
  const converter = new Converter(config, client, services);
  const catalogue = new Catalogue(config, services);
  const probeResults = services.records<ProbeResult>('findings');
  const converterProblem = converter.problem;
  const listedDevice = deviceMapper(config.ports, converterProblem);
  const linksOf = linkMaker(client, converter);
  const imports = new Imports({ config, services, catalogue, probeResults, listedDevice });

  return {
    directory: directoryOf({ config, services, catalogue, converterProblem, listedDevice }),
    jobs: [statusJob({ config, services, client, probeResults })],
    liveStreams: async (device) => [
      ...linksOf(device),
      ...(await stillLinks(device, converter, probeResults)),
    ],
    ffmpeg: converter.ffmpeg,
    recordings: recordingHistory(catalogue, linksOf),
    playback: playbackLinks(catalogue, linksOf),
    openMedia: mediaOpener(client, converter),
    health: (devices) => readHealth(probeResults, devices),
    doctor: () => doctorPlan(services, client, converter),
    changeImports: (change) => services.exclusively('imports', () => change(imports)),
  };
}
