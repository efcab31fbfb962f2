import { quoted, type DeviceRecord } from '@sightline/base';
import { skipped, type AccountServices, type DoctorPlan, type Verdict } from '@sightline/vendor';
import type { RecorderClient } from './client.ts';
import { PROTOCOLS, type Protocol } from './history/catalogue/rows.ts';
import { probe } from './live/probe.ts';
import { rowOf } from './mapping/devices.ts';
import type { Converter } from './media/converter.ts';

/** One device may be offline or forbidden while the port and the password are right. */
const MOST_PROBES = 4;

export function doctorPlan(
  services: AccountServices,
  client: RecorderClient,
  converter: Converter,
): DoctorPlan {
  function devicesOn(protocol: Protocol): DeviceRecord[] {
    return services.devices.all().filter((device) => rowOf(device).protocol === protocol);
  }

  async function probePort(protocol: Protocol): Promise<Verdict | string> {
    const problems: string[] = [];
    let failure: Error | undefined;
    for (const device of devicesOn(protocol).slice(0, MOST_PROBES)) {
      const { outcome, error } = await probe(client, rowOf(device), services.signal);
      const name = quoted(device.name);
      if (!error && problems.length === 0) return `The recorder serves ${name}.`;
      if (!error) return { outcome: 'warning', detail: `It serves ${name}. ${problems.join(' ')}` };
      if (outcome === 'failed') throw error;
      problems.push(`${name}: ${error.message}`);
      failure = error;
    }
    if (failure) throw failure;
    return skipped('The configuration has no device with this protocol.');
  }

  function findConverter(): Verdict | string {
    if (!converter.problem) return 'It is installed, so browsers can play RTSP devices.';
    if (devicesOn('rtsp').length === 0) return skipped('It is missing, and no device needs it.');
    return { outcome: 'failed', detail: converter.problem };
  }

  const ports = PROTOCOLS.map((protocol) => ({
    title: `${protocol.toUpperCase()} port`,
    run: () => probePort(protocol),
  }));
  return {
    first: [...ports, { title: 'ffmpeg', run: findConverter }],
    leftOut: { HEALTH: 'It is the result of such probes, and has no call of its own.' },
  };
}
