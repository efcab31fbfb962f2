import {
  Cipher,
  digest,
  HOUR_MS,
  MINUTE_MS,
  splitId,
  type Clock,
  type Instant,
  type MediaDraft,
  type MediaRecord,
  type Settings,
} from '@sightline/base';
import type { MediaFormat } from '@sightline/schema';
import { LRUCache } from 'lru-cache';
import { FORMATS } from './formats.ts';
import { PartNames, type Part } from './part-names.ts';

type Claims = [deviceId: string, format: MediaFormat, expiresAt: Instant, target: unknown];

/** What a valid link grants. */
export interface Ticket {
  /** The link's sealed text. */
  sealed: string;
  deviceId: string;
  format: MediaFormat;
  target: unknown;
  /** The same for all links to this target. */
  streamKey: string;
  /** Set when the request is for something that the link's playlist names. */
  part: Part | null;
}

export type LinkVerdict =
  | { state: 'valid'; ticket: Ticket }
  | { state: 'changed' }
  | { state: 'expired'; expiresAt: Instant };

const LINK_PATH = /\/media\/([^/]+)\/([^/]+)\/([^/]+)$/;
const BUCKETS_PER_LIFETIME = 4;
const REMEMBERED_LINKS = 20_000;
/** How long after its expiry a link still serves somebody who was playing it. */
const OVERTIME_MS = 4 * HOUR_MS;
const STILL_PLAYING_MS = 2 * MINUTE_MS;

/** Makes and checks sealed links. A link holds all that it needs, so any replica can serve it. */
export class MediaLinks {
  readonly #publicUrl: string;
  readonly #lifetimeMs: number;
  readonly #clock: Clock;
  readonly #cipher: Cipher;
  readonly #partNames: PartNames;
  readonly #urls = new LRUCache<string, string>({ max: REMEMBERED_LINKS });
  readonly #playedAt = new LRUCache<string, Instant>({ max: REMEMBERED_LINKS });

  constructor(settings: Settings, clock: Clock) {
    this.#publicUrl = settings.publicUrl;
    this.#lifetimeMs = settings.media.linkMinutes * MINUTE_MS;
    this.#clock = clock;
    this.#cipher = new Cipher(settings.secrets, 'media link');
    this.#partNames = new PartNames(settings.secrets);
  }

  /** Equal drafts give the same link for a while, so a page that asks again keeps its player. */
  describe(deviceId: string, draft: MediaDraft): MediaRecord {
    const { format, channel = null, label = null } = draft;
    if ('directUrl' in draft) {
      return { format, url: draft.directUrl, channel, label, expiresAt: null };
    }

    const bucketMs = Math.ceil(this.#lifetimeMs / BUCKETS_PER_LIFETIME);
    const expiresAt = Math.ceil((this.#clock.now() + this.#lifetimeMs) / bucketMs) * bucketMs;
    const claims = JSON.stringify([deviceId, format, expiresAt, draft.target] satisfies Claims);
    let url = this.#urls.get(claims);
    if (!url) {
      const { accountId } = splitId(deviceId);
      url = `${this.#publicUrl}/media/${accountId}/${this.#cipher.seal(claims)}/${FORMATS[format].fileName}`;
      this.#urls.set(claims, url);
    }
    return { format, url, channel, label, expiresAt };
  }

  /** Judges the path of a request. */
  open(path: string): LinkVerdict {
    const [, accountId, sealed = '', fileName = ''] = LINK_PATH.exec(path) ?? [];
    const opened = this.#cipher.open(sealed);
    if (!opened) return { state: 'changed' };

    const [deviceId, format, expiresAt, target] = JSON.parse(opened.text) as Claims;
    const streamKey = digest([deviceId, format, target]);
    const part = this.#partNames.open(streamKey, fileName);
    const isKnownName = part !== null || fileName === FORMATS[format].fileName;
    if (!isKnownName || accountId !== splitId(deviceId).accountId) return { state: 'changed' };

    const ticket = { sealed, deviceId, format, target, streamKey, part };
    return this.#isInTime(ticket, expiresAt)
      ? { state: 'valid', ticket }
      : { state: 'expired', expiresAt };
  }

  /** A URI relative to the link. All of a link's parts lie beside it, however deeply they nest. */
  nameOf(ticket: Ticket, part: Part): string {
    return this.#partNames.seal(ticket.streamKey, part);
  }

  /** For media that takes many requests to play: its link outlives its expiry while they go on. */
  notePlaying(ticket: Ticket): void {
    this.#playedAt.set(ticket.sealed, this.#clock.now());
  }

  #isInTime({ sealed, part }: Ticket, expiresAt: Instant): boolean {
    const now = this.#clock.now();
    if (now <= expiresAt) return true;
    if (now > expiresAt + OVERTIME_MS) return false;
    // Only somebody who has had the playlist knows a part's name.
    return part !== null || now - (this.#playedAt.get(sealed) ?? -Infinity) <= STILL_PLAYING_MS;
  }
}
