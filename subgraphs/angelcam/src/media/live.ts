import { SECOND_MS, type DeviceRecord, type SightlineError } from '@sightline/base';
import { BURST_MS, openUpstream, type MediaSource } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import { PAGE_SIZE, readList } from '../client/pages.ts';
import { listPath } from '../client/paths.ts';
import { factsOf, stateOf } from '../mapping/devices.ts';
import { wireCamera } from '../wire.ts';
import type { Scaling, TargetOf } from './targets.ts';

const GROUP = 'stream-urls';

interface CameraUrls {
  sourceId: string;
  streams: { format: string; url: string }[];
  liveSnapshot: string | null;
  storedSnapshot: string | null;
}

export function forgetStreamUrls({ services }: AngelcamClient): Promise<void> {
  return services.cache.forget(GROUP);
}

/** The own cameras that are read together with this one. A wall of them then costs one call. */
function neighboursOf({ services }: AngelcamClient, { sourceId }: DeviceRecord): string[] {
  const own = services.devices.all().filter((each) => !factsOf(each).isShared);
  const ids = [...new Set([sourceId, ...own.map((each) => each.sourceId)])].sort();
  const start = Math.floor(ids.indexOf(sourceId) / PAGE_SIZE) * PAGE_SIZE;
  return ids.slice(start, start + PAGE_SIZE);
}

async function urlsOf(
  client: AngelcamClient,
  device: DeviceRecord,
  scaling?: Scaling,
): Promise<CameraUrls> {
  const { services, config } = client;
  const { isShared } = factsOf(device);
  // The list of shared cameras has no filter.
  const ids = isShared ? undefined : neighboursOf(client, device).join(',');
  const query = { limit: PAGE_SIZE, ids, ...scaling };

  async function read(): Promise<CameraUrls[]> {
    const observedAt = services.clock.now();
    const call = { operation: 'stream addresses', path: listPath(isShared), query };
    const cameras = await readList(client, wireCamera, call);
    await services.ingest.statuses(
      cameras
        .filter(({ id }) => services.devices.get(id))
        .map((camera) => ({ sourceId: camera.id, state: stateOf(camera), observedAt })),
    );
    return cameras.map((camera) => ({
      sourceId: camera.id,
      streams: camera.streams,
      liveSnapshot: camera.live_snapshot,
      storedSnapshot: camera.snapshot?.url ?? null,
    }));
  }

  const request = { group: GROUP, key: query, ttlMs: config.streamUrlSeconds * SECOND_MS };
  const cameras = await services.cache.remember(request, read);
  const urls = cameras.find(({ sourceId }) => sourceId === device.sourceId);
  if (urls) return urls;
  throw services.error('NOT_FOUND', `Angelcam no longer lists camera ${device.id}.`);
}

function offline({ services }: AngelcamClient, { id }: DeviceRecord): SightlineError {
  return services.error('DEVICE_OFFLINE', `Camera ${id} is offline. Try again when it is back.`);
}

async function liveUrl(
  client: AngelcamClient,
  device: DeviceRecord,
  target: TargetOf<'live' | 'live snapshot'>,
): Promise<string> {
  const { services } = client;
  // This also brings the status up to date, which a poll may have left many minutes old.
  const urls = await urlsOf(client, device, target.scaling);
  await services.devices.current();
  if (services.devices.get(device.sourceId)?.status.state === 'OFFLINE') {
    throw offline(client, device);
  }

  const url =
    target.kind === 'live'
      ? urls.streams.find(({ format }) => format === target.format)?.url
      : urls.liveSnapshot;
  if (url) return url;
  const message = `Angelcam does not offer this format for camera ${device.id} now. Try another.`;
  throw services.error('UNSUPPORTED', message);
}

export async function openLive(
  client: AngelcamClient,
  device: DeviceRecord,
  target: TargetOf<'live' | 'live snapshot'>,
): Promise<MediaSource> {
  const { services } = client;
  if (target.kind === 'live' && target.format === 'hls') {
    // Core follows the URL's renewals, so a stream that plays costs no call of the quota.
    async function address(wasRefused: boolean): Promise<string> {
      const request = { group: 'refused stream urls', key: null, ttlMs: BURST_MS };
      if (wasRefused) {
        await services.cache.remember(request, () => forgetStreamUrls(client).then(() => true));
      }
      return liveUrl(client, device, target);
    }
    return { kind: 'expiring hls', shared: true, address };
  }

  const url = await liveUrl(client, device, target);
  if (target.kind === 'live snapshot') return { kind: 'file', url };
  // Relayed, so that any number of viewers take one of the camera's ten viewer slots.
  const explain = (status: number): SightlineError | undefined =>
    status === 503 ? offline(client, device) : undefined;
  return {
    kind: 'stream',
    shared: true,
    open: (signal) => openUpstream(services.http, { url }, signal, explain),
  };
}

export async function openStoredSnapshot(
  client: AngelcamClient,
  device: DeviceRecord,
): Promise<MediaSource> {
  const { storedSnapshot } = await urlsOf(client, device);
  if (storedSnapshot) return { kind: 'file', url: storedSnapshot };
  throw client.services.error('NOT_FOUND', `Angelcam keeps no snapshot of camera ${device.id}.`);
}
