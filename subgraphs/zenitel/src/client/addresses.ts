import { randomUUID } from 'node:crypto';
import { isIPv6 } from 'node:net';
import type { Protocol } from '../history/catalogue/rows.ts';

/** A device's live stream, or some of its recordings, oldest first, as one session. */
export interface Stream {
  deviceId: string;
  protocol: Protocol;
  recordingIds?: string[] | undefined;
}

const SCHEMES: Record<Protocol, { scheme: string; idSeparator: string }> = {
  mjpeg: { scheme: 'http', idSeparator: '%7C' },
  rtsp: { scheme: 'rtsp', idSeparator: '|' },
};

/** Where one stream is. It holds no credential. */
export interface Address {
  host: string;
  port: number;
  origin: string;
  /** The path, and for recordings the playback id. */
  target: string;
}

/** The recorder tells playbacks apart by a random id, so each call makes a new one. */
export function addressOf(host: string, port: number, stream: Stream): Address {
  const { deviceId, protocol, recordingIds } = stream;
  const { scheme, idSeparator } = SCHEMES[protocol];
  return {
    host,
    port,
    origin: `${scheme}://${isIPv6(host) ? `[${host}]` : host}:${port}`,
    target: recordingIds
      ? `/REC/${recordingIds.join(idSeparator)}?${randomUUID()}`
      : `/LIVE/${deviceId}`,
  };
}

export function urlOf({ origin, target }: Address): string {
  return `${origin}${target}`;
}

export function withNewPlaybackId(url: string): string {
  return url.replace(/\?.*/, `?${randomUUID()}`);
}
