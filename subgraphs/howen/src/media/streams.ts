import {
  badInput,
  DAY_MS,
  digest,
  withScope,
  type DeviceRecord,
  type MediaDraft,
  type SightlineError,
} from '@sightline/base';
import {
  BURST_MS,
  hlsOf,
  openUpstream,
  stillOf,
  type MediaSource,
  type OpenStream,
  type PlaybackQuery,
} from '@sightline/vendor';
import type { Account } from '../client.ts';
import { readAccess } from '../client/statuses.ts';
import { stateOf } from '../mapping/access.ts';
import { compact, footageBounds, type Range } from '../mapping/wall-time.ts';
import type { StreamTarget } from './targets.ts';

/** A replay URL needs an end. */
const OPEN_ENDED_MS = DAY_MS;

function channelsOf(device: DeviceRecord, channel: number | null): number[] {
  return channel === null ? device.channels.map(({ number }) => number) : [channel];
}

/** Stills come from the sub stream, which costs a vehicle the least data. */
export function liveStreams(
  { services }: Account,
  device: DeviceRecord,
  only: number | null,
): MediaDraft[] {
  const streams = channelsOf(device, only).flatMap((channel) =>
    [true, false].map((isMain) => ({
      format: 'FLV' as const,
      channel,
      label: isMain ? 'main stream' : 'sub stream',
      target: { kind: 'live', channel, isMain } satisfies StreamTarget,
    })),
  );
  const stillSources = services.ffmpeg.isPresent
    ? streams.filter(({ target }) => !target.isMain)
    : [];
  return [...streams, ...streams.map(hlsOf), ...stillSources.map(stillOf)];
}

export function replays(channels: number[], { from, to }: Range): MediaDraft[] {
  const streams = channels.map((channel) => ({
    format: 'FLV' as const,
    channel,
    target: { kind: 'replay', channel, from, to } satisfies StreamTarget,
  }));
  return [...streams, ...streams.map(hlsOf)];
}

export function playback(
  { config, services }: Account,
  device: DeviceRecord,
  query: PlaybackQuery,
): MediaDraft[] {
  const range = { from: query.from, to: query.to ?? query.from + OPEN_ENDED_MS };
  if (range.from > services.clock.now()) {
    throw badInput('`from` is in the future, so there is no footage yet.');
  }
  // Refuses now what would fail when the link is opened.
  footageBounds(config.timeZone, range);
  return replays(channelsOf(device, query.channel), range);
}

export function deviceOffline({ services }: Account, { id }: DeviceRecord): SightlineError {
  const message = `Device ${id} is offline, and its footage is on the device. Try again when it is online.`;
  return services.error('DEVICE_OFFLINE', message);
}

function streamUrl(
  { config }: Account,
  token: string,
  sourceId: string,
  target: StreamTarget,
): string {
  const rest =
    target.kind === 'live'
      ? [Number(target.isMain)]
      : footageBounds(config.timeZone, target).map(compact);
  const parts = [token, sourceId, target.channel, ...rest].map(encodeURIComponent);
  return `${config.streamUrl}/${target.kind}?${parts.join('_')}`;
}

async function open(
  account: Account,
  device: DeviceRecord,
  target: StreamTarget,
  signal: AbortSignal,
): Promise<OpenStream> {
  const { client, services } = account;
  const { sourceId } = device;
  const openWith = (token: string): Promise<OpenStream> =>
    openUpstream(services.http, { url: streamUrl(account, token, sourceId, target) }, signal);

  const { token } = await client.session();
  try {
    return await openWith(token);
  } catch (error) {
    signal.throwIfAborted();
    // The manual does not say how a stream fails. One call to the API tells whether the device is
    // offline, and replaces the token if that is dead.
    const request = { group: sourceId, key: ['access', digest(token)], ttlMs: BURST_MS };
    const { accessMode } = await services.cache.remember(request, () =>
      readAccess(account, sourceId),
    );
    if (stateOf(accessMode) === 'OFFLINE') throw deviceOffline(account, device);
    const present = await client.session();
    if (present.token === token) throw error;
    return openWith(present.token);
  }
}

/** Always relayed: the URL holds the account's token. */
export function streamSource(
  account: Account,
  device: DeviceRecord,
  target: StreamTarget,
): MediaSource {
  if (device.status.state === 'OFFLINE') throw deviceOffline(account, device);
  return {
    kind: 'stream',
    shared: target.kind === 'live',
    open: (signal) =>
      withScope({ priority: 'interactive' }, () => open(account, device, target, signal)),
  };
}
