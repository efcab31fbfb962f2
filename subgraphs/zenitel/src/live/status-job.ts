import { randomUUID } from 'node:crypto';
import { SECOND_MS, type DeviceRecord, type SightlineError } from '@sightline/base';
import type { AccountServices, Ingest, Job, JobSession } from '@sightline/vendor';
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

function isAnswer({ outcome }: Probe): boolean {
  return outcome !== 'failed' && outcome !== 'skipped';
}

function wasAdmitted({ outcome }: Probe): boolean {
  return outcome === 'streams' || outcome === 'offline';
}

function storeStatuses(ingest: Ingest, probes: Probe[]): Promise<void> {
  return ingest.statuses(
    probes.map(({ sourceId, outcome }) => ({ sourceId, state: EFFECTS[outcome].state })),
  );
}

/** Probes the devices of one port, and gives up early on a port that does not answer at all. */
async function probePort(
  client: RecorderClient,
  devices: DeviceRecord[],
  { signal, ingest }: JobSession,
): Promise<{ probes: Probe[]; answers: boolean }> {
  const waiting = devices.map(rowOf);
  const probes: Probe[] = [];
  let answers = devices.length === 0;
  let storedCount = 0;
  let madeUpProbe: Promise<Probe> | undefined;

  async function work(): Promise<void> {
    for (let row = waiting.shift(); row; row = waiting.shift()) {
      const result = await probe(client, row, signal);
      probes.push(result);
      answers ||= isAnswer(result);
      if (isAnswer(result)) continue;

      // More devices may hang, and what is known already must not wait for their timeouts.
      const known = probes.slice(storedCount).filter(wasAdmitted);
      storedCount = probes.length;
      await storeStatuses(ingest, known);
      if (answers) continue;
      // A port that turns a made-up device away works, and only its devices have failed.
      madeUpProbe ??= probe(client, { id: randomUUID(), protocol: row.protocol }, signal);
      if (isAnswer(await madeUpProbe)) answers = true;
      if (!answers) return;
    }
  }
  await Promise.all(Array.from({ length: PROBES_AT_ONCE }, work));
  const error = probes[0]?.error;
  const skipped = waiting.map(({ id }): Probe => ({ sourceId: id, outcome: 'skipped', error }));
  return { probes: [...probes, ...skipped], answers };
}

/** A 401 cannot tell a wrong password from a missing permission, but one stream that opens can. */
function loginFailure(probes: Probe[]): SightlineError | undefined {
  if (probes.some(wasAdmitted)) return undefined;
  return probes.find(({ outcome }) => outcome === 'denied')?.error;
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

async function probeAll(parts: StatusParts, session: JobSession): Promise<void> {
  const { services, client, probeResults } = parts;
  await services.devices.current();
  const before = await probeResults.all();
  const devices = inProbeOrder(services.devices.all(), before);

  const ports = await Promise.all(
    PROTOCOLS.map((protocol) => {
      const served = devices.filter((device) => rowOf(device).protocol === protocol);
      return probePort(client, served, session);
    }),
  );
  const probes = ports.flatMap((port) => port.probes);
  const refusedLogin = loginFailure(probes);
  const silentPort = ports.find((port) => !port.answers);

  await probeResults.setMany(
    probes.map(({ sourceId, outcome, error, hasVideo }) => [
      sourceId,
      {
        outcome,
        problem: error?.message ?? null,
        hasVideo: hasVideo ?? before.get(sourceId)?.hasVideo,
      },
    ]),
  );
  await probeResults.delete(...[...before.keys()].filter((id) => !services.devices.get(id)));
  // When the recorder does not answer, the account reports it and devices keep their last status.
  const answered = refusedLogin ? [] : ports.filter((port) => port.answers);
  await storeStatuses(
    session.ingest,
    answered.flatMap((port) => port.probes),
  );

  const failure = refusedLogin ?? silentPort?.probes[0]?.error;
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
