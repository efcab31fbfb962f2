// A playback that can be controlled. Its URLs are its only protection, so they stay in the
// encrypted cache, where any replica finds them, and a client gets an id.
import { randomBytes } from 'node:crypto';
import {
  HOUR_MS,
  SECOND_MS,
  type DeviceRecord,
  type SightlineError,
  type VendorReply,
  type VendorRequest,
} from '@sightline/base';
import type { AngelcamPlaybackPosition } from '@sightline/schema';
import type { AngelcamClient } from '../client.ts';
import { isSuccess, refusalOf } from '../client/refusals.ts';
import { wireStreamInfo, type WireStream } from '../wire.ts';
import { startStream } from './footage.ts';
import type { TargetOf } from './targets.ts';

export interface Playback extends WireStream {
  id: string;
}

export interface Control {
  action: 'play' | 'pause' | 'speed';
  json?: { speed: number };
}

const KEPT_MS = 12 * HOUR_MS;

function remembered(
  { services }: AngelcamClient,
  { sourceId }: DeviceRecord,
  id: string,
  load: () => Promise<Playback>,
): Promise<Playback> {
  return services.cache.remember({ group: `playback:${id}`, key: sourceId, ttlMs: KEPT_MS }, load);
}

function gone({ services }: AngelcamClient): SightlineError {
  const message = 'There is no such playback any more. Open one with `angelcamOpenPlayback`.';
  return services.error('NOT_FOUND', message);
}

export function openPlayback(
  client: AngelcamClient,
  device: DeviceRecord,
  target: TargetOf<'footage'>,
): Promise<Playback> {
  const id = randomBytes(16).toString('base64url');
  return remembered(client, device, id, async () => ({
    id,
    ...(await startStream(client, device, target)),
  }));
}

function controlsOf(
  { services }: AngelcamClient,
  { controls }: Playback,
): NonNullable<Playback['controls']> {
  if (controls) return controls;
  const message = 'Angelcam gave this playback no controls and no clock. Its `media` still plays.';
  throw services.error('UNSUPPORTED', message);
}

export function findPlayback(
  client: AngelcamClient,
  device: DeviceRecord,
  id: string,
): Promise<Playback> {
  return remembered(client, device, id, () => Promise.reject(gone(client)));
}

/** The streamer is not the API: it gets no token, and the quota does not count it. */
async function askStreamer(client: AngelcamClient, request: VendorRequest): Promise<VendorReply> {
  const reply = await client.services.http.request({ ...request, unmetered: true });
  if (isSuccess(reply)) return reply;
  throw reply.status === 404 ? gone(client) : refusalOf(client.services, request.operation, reply);
}

export function positionOf(
  client: AngelcamClient,
  playback: Playback,
): Promise<AngelcamPlaybackPosition> {
  const { cache, wire } = client.services;
  const operation = 'playback position';
  const request = { group: `position:${playback.id}`, key: null, ttlMs: SECOND_MS };
  return cache.remember(request, async () => {
    const url = controlsOf(client, playback).base_url;
    const reply = await askStreamer(client, { operation, url, readOnly: true });
    return wire.reply(wireStreamInfo, reply.json(), operation);
  });
}

/** Gives the position after the change. */
export async function sendControl(
  client: AngelcamClient,
  playback: Playback,
  { action, json }: Control,
): Promise<AngelcamPlaybackPosition> {
  await askStreamer(client, {
    operation: 'playback control',
    method: 'POST',
    url: controlsOf(client, playback)[action],
    json,
  });
  await client.services.cache.forget(`position:${playback.id}`);
  return positionOf(client, playback);
}
