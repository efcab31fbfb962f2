import { createHash } from 'node:crypto';
import type { Socket } from 'node:net';
import type { Faults } from '../kit/faults.ts';
import {
  PROTOCOLS,
  type Catalogue,
  type Device,
  type Protocol,
  type Recording,
} from './catalogue.ts';
import { DigestLogin } from './digest.ts';

/** What a URL names. */
export interface Source {
  device: Device;
  /** Infinite for a live stream. */
  durationMs: number;
  /** `<recording ids>?<playback id>`. A live stream has none. */
  playbackSessionId?: string;
}

export interface OpenStream {
  source: Source;
  cut(): void;
}

/** The manual gives the 401 and its wording. Assumed: the others, and when each is sent. */
export const REFUSALS = {
  400: 'Bad Request',
  401: 'Authorization Required',
  404: 'Not Found',
  503: 'Service Unavailable',
} as const;

export type ErrorStatus = keyof typeof REFUSALS;

/**
 * - `pings`: it sends the player an OPTIONS request once the stream plays.
 * - `tracks-elsewhere`: a track's URL is not under its stream's.
 * - `udp-only`: it refuses to send RTP over the RTSP connection.
 */
export type RtspQuirk = 'pings' | 'tracks-elsewhere' | 'udp-only';

/** What a login is checked against. Only RTSP has its socket here. */
interface LoginAttempt {
  target: string;
  method: string;
  uri: string;
  authorization: string | undefined;
  rtspSocket?: Socket;
}

const TARGET = /^\/(?<scheme>LIVE|REC)\/(?<ids>[^/?]+)(?:\?(?<playbackId>.*))?$/;
const ID_SEPARATORS: Record<Protocol, RegExp> = { mjpeg: /%7C/i, rtsp: /\|/ };

/** The manual leaves any other order undefined. Refusing it shows a client its mistake. */
function canBeJoined(recordings: Recording[]): boolean {
  return recordings.every(({ deviceId, endMs }, index) => {
    const next = recordings[index + 1];
    return !next || (next.deviceId === deviceId && next.startMs >= endMs);
  });
}

/** The rules that MJPEG and RTSP share: who may open which URL. */
export class Recorder {
  readonly username = 'viewer';
  readonly password: string;
  /** What follows `Basic` in the header. */
  readonly credentials: string;
  readonly streams = new Set<OpenStream>();
  restrictsAddresses = false;
  rtspQuirk: RtspQuirk | null = null;
  readonly #catalogue: Catalogue;
  readonly faults: Faults;
  readonly #digest: DigestLogin;

  constructor(catalogue: Catalogue, faults: Faults, seed: string, password?: string) {
    this.#catalogue = catalogue;
    this.faults = faults;
    const digest = createHash('sha256').update(seed).digest('hex');
    this.password = password ?? `zenitel-${digest.slice(0, 12)}-p@ss:w/rd%`;
    this.credentials = Buffer.from(`${this.username}:${this.password}`).toString('base64');
    this.#digest = new DigestLogin(this.username, this.password);
  }

  challenge(target: string, rtspSocket?: Socket): string {
    const wantsDigest = this.faults.strikes('digest-login', target);
    return wantsDigest ? this.#digest.challenge(rtspSocket) : 'Basic realm="Recorder"';
  }

  authenticates({ target, method, uri, authorization = '', rtspSocket }: LoginAttempt): boolean {
    const isRight = this.faults.strikes('digest-login', target)
      ? this.#digest.accepts(authorization, method, uri, rtspSocket)
      : /^Basic +(\S+)$/i.exec(authorization)?.[1] === this.credentials;
    return isRight && !this.faults.strikes('refuse-login', target);
  }

  /** `target` is the path and query exactly as they were sent. Assumed: GUIDs ignore case. */
  resolve(protocol: Protocol, target: string): Source | ErrorStatus {
    const { scheme, ids, playbackId } = TARGET.exec(target)?.groups ?? {};
    if (!ids) return 404;
    const source =
      scheme === 'LIVE'
        ? this.#live(ids.toLowerCase())
        : this.#playback(ids.toLowerCase().split(ID_SEPARATORS[protocol]), playbackId);

    if (typeof source === 'number') return source;
    if (!source.device.permitted) return 401;
    if (PROTOCOLS[source.device.kind] !== protocol) return 404;
    return scheme === 'LIVE' && !source.device.online ? 503 : source;
  }

  cutStreams(matches: (source: Source) => boolean): void {
    for (const stream of this.streams) if (matches(stream.source)) stream.cut();
  }

  #live(deviceId: string): Source | ErrorStatus {
    const device = this.#catalogue.devices.get(deviceId);
    return device ? { device, durationMs: Infinity } : 404;
  }

  #playback(ids: string[], playbackId: string | undefined): Source | ErrorStatus {
    const recordings = ids.flatMap((id) => this.#catalogue.recordings.get(id) ?? []);
    const [first] = recordings;
    if (!first || recordings.length < ids.length) return 404;

    const playbackSessionId = `${ids.join('|')}?${playbackId}`;
    const inUse = [...this.streams].some(
      ({ source }) => source.playbackSessionId === playbackSessionId,
    );
    if (!playbackId || inUse || !canBeJoined(recordings)) return 400;
    return {
      device: this.#catalogue.device(first.deviceId),
      durationMs: recordings.reduce((sum, { startMs, endMs }) => sum + endMs - startMs, 0),
      playbackSessionId,
    };
  }
}
