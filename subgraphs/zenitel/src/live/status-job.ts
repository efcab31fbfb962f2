import { SECOND_MS, type DeviceRecord, type SightlineError } from '@sightline/base';
import type { AccountServices, Job, JobSession } from '@sightline/vendor';
import type { RecorderClient } from '../client.ts';
import type { ZenitelConfig } from '../config.ts';
import { PROTOCOLS } from '../history/catalogue/rows.ts';
import { rowOf } from '../mapping/devices.ts';
import {
  EFFECTS,
  NOT_PROBED,
  STATUS_JOB,
  type ProbeResult,
  type ProbeResults,
} from './probe-results.ts';
import { probe, type Probe } from './probe.ts';

interface StatusParts {
  config: ZenitelConfig;
  services: AccountServices;
  client: RecorderClient;
  probeResults: ProbeResults;
}

const PROBES_AT_ONCE = 4;
const FAILURES_TO_GIVE_UP = 4;

function isAnswer({ outcome }: Probe): boolean {
  return outcome !== 'failed' && outcome !== 'skipped';
}

/** Probes the devices of one port, and gives up early on a port that answers for none. */
async function probePort(
  client: RecorderClient,
  devices: DeviceRecord[],
  signal: AbortSignal,
): Promise<Probe[]> {
  const waiting = [...devices];
  const probes: Probe[] = [];
  async function work(): Promise<void> {
    while (probes.length < FAILURES_TO_GIVE_UP || probes.some(isAnswer)) {
      const device = waiting.shift();
      if (!device) return;
      probes.push(await probe(client, device, signal));
    }
  }
  await Promise.all(Array.from({ length: PROBES_AT_ONCE }, work));
  const error = probes[0]?.error;
  return probes.concat(waiting.map(({ sourceId }) => ({ sourceId, outcome: 'skipped', error })));
}

/** A 401 cannot tell a wrong password from a missing permission, but one stream that opens can. */
function loginFailure(probes: Probe[]): SightlineError | undefined {
  const wasAdmitted = probes.some(({ outcome }) => outcome === 'streams' || outcome === 'offline');
  return wasAdmitted ? undefined : probes.find(({ outcome }) => outcome === 'denied')?.error;
}

/** Devices that answered last time come first. */
function inProbeOrder(
  devices: readonly DeviceRecord[],
  before: Map<string, ProbeResult>,
): DeviceRecord[] {
  const rankOf = ({ sourceId }: DeviceRecord): number =>
    EFFECTS[(before.get(sourceId) ?? NOT_PROBED).outcome].rank;
  return devices.toSorted((a, b) => rankOf(a) - rankOf(b));
}

async function probeAll(parts: StatusParts, { signal, ingest }: JobSession): Promise<void> {
  const { services, client, probeResults } = parts;
  await services.devices.current();
  const before = await probeResults.all();
  const devices = inProbeOrder(services.devices.all(), before);

  const ports = await Promise.all(
    PROTOCOLS.map((protocol) => {
      const served = devices.filter((device) => rowOf(device).protocol === protocol);
      return probePort(client, served, signal);
    }),
  );
  const probes = ports.flat();
  const refusedLogin = loginFailure(probes);
  const silentPort = ports.find((port) => port.length > 0 && !port.some(isAnswer));

  await probeResults.setMany(
    probes.map(({ sourceId, outcome, error }) => [
      sourceId,
      { outcome, problem: error?.message ?? null },
    ]),
  );
  await probeResults.delete(...[...before.keys()].filter((id) => !services.devices.get(id)));
  // When the recorder does not answer, the account reports it and devices keep their last status.
  const answered = refusedLogin ? [] : ports.filter((port) => port.some(isAnswer)).flat();
  await ingest.statuses(
    answered.map(({ sourceId, outcome }) => ({ sourceId, state: EFFECTS[outcome].state })),
  );

  const failure = refusedLogin ?? silentPort?.[0]?.error;
  if (failure) throw failure;
}

/** The recorder pushes nothing over an open protocol, so each device's stream is tried in turn. */
export function statusJob(parts: StatusParts): Job {
  return {
    name: STATUS_JOB,
    everyMs: parts.config.statusSeconds * SECOND_MS,
    run: (session) => probeAll(parts, session),
  };
}
