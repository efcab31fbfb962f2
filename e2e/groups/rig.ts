import { vi } from 'vitest';
import { aClient, ALL_SCOPES, clientFor } from '../harness/callers.ts';
import type { ApiClient, Json } from '../harness/client.ts';
import type { Mode } from '../harness/modes.ts';
import { aDevice, startScripted, type ScriptedOptions } from '../harness/scripted.ts';
import type { Site } from '../harness/site.ts';

export const UPDATE = `mutation ($input: [DeviceUpdate!]!) {
  updateDevices(input: $input) { id name sourceName groups location { latitude longitude } } }`;

export async function update(api: ApiClient, ...input: object[]) {
  return (await api.query(UPDATE, { input })).updateDevices;
}

export async function idsOf(api: ApiClient, filter: object = {}): Promise<string[]> {
  const list = 'query ($filter: DeviceFilter) { devices(filter: $filter) { nodes { id } } }';
  return (await api.query(list, { filter })).devices.nodes.map(({ id }: Json) => id);
}

export const aVan = (sourceId: string) => aDevice(sourceId, { commands: ['RESTART'] });
export const aCamera = (sourceId: string) =>
  aDevice(sourceId, { unsupported: { POSITIONS: 'It is fixed.', TRACK: 'It is fixed.' } });

export const OPTIONS: ScriptedOptions = {
  devices: {
    a: [aVan('mine'), aVan('hidden'), aVan('mover'), aCamera('camera')],
    b: [aVan('hidden')],
  },
  connect: () => ({
    liveStreams: () => [{ format: 'HLS', target: 1 }],
    eventMedia: async () => [{ format: 'MP4', target: 1 }],
  }),
  auth: {
    clients: [
      aClient('owner'),
      aClient('north', ALL_SCOPES, { groups: ['north'] }),
      aClient('north-too', ALL_SCOPES, { groups: ['north'] }),
      aClient('south-of-b', ALL_SCOPES, { groups: ['south'], accounts: ['b'] }),
    ],
  },
  publicUrl: 'http://127.0.0.1',
};

/** One replica for each mode. `admin` calls the first, and the other callers the last. */
export async function deploy(site: Site, modes: readonly Mode[], more: ScriptedOptions = {}) {
  const servers = [];
  for (const mode of modes) {
    servers.push(await site.add(startScripted({ ...OPTIONS, ...more, mode })));
  }
  const [first, last] = [servers[0]!, servers.at(-1)!];
  const callerOf = (id: string, { url } = last) => site.add(clientFor(url, id));
  const admin = await callerOf('owner', first);
  await vi.waitUntil(async () => (await idsOf(admin)).length === 5, { timeout: 30_000 });
  return {
    first,
    last,
    admin,
    owner: await callerOf('owner'),
    north: await callerOf('north'),
    northToo: await callerOf('north-too'),
    southOfB: await callerOf('south-of-b'),
    ingestOf: (deviceId: string) => first.services[deviceId.split(':')[0]!]!.ingest,
  };
}

export type Deployment = Awaited<ReturnType<typeof deploy>>;

let lastFixAt = Date.now() - 60_000;

/** Each fix is newer than the one before. */
export function move({ ingestOf }: Deployment, deviceId: string, latitude: number) {
  const fix = { latitude, longitude: 5, recordedAt: (lastFixAt += 10) };
  return ingestOf(deviceId).position(deviceId.slice(2), fix);
}
