import { EventEmitter } from 'node:events';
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

type Options = Pick<OpenedLink, 'madeFrom' | 'extension'>;
type Claims = [
  deviceId: string,
  format: MediaFormat,
  expiresAt: Instant,
  target: unknown,
  options?: Options,
  generation?: number,
];

/** What a genuine link grants. */
export interface OpenedLink {
  /** The link's sealed text. */
  sealed: string;
  deviceId: string;
  format: MediaFormat;
  target: unknown;
  expiresAt: Instant;
  /** Set when Sightline makes this media itself, from a source of that format. */
  madeFrom?: MediaFormat;
  /** Of a file whose format is OTHER. */
  extension?: string;
  /** The format that the vendor is asked for. */
  sourceFormat: MediaFormat;
  /** The same for all links to this media. */
  streamKey: string;
  /** The same for all links that have this source, whatever is made from it. */
  sourceKey: string;
  /** Set when the request is for something that the link's playlist names. */
  part: Part | null;
}

export type LinkCheck =
  /** `overtime` has expired, and serves only somebody who is still playing it. */
  | { state: 'valid' | 'overtime' | 'expired'; link: OpenedLink }
  | { state: 'changed' }
  | { state: 'revoked' };

const LINK_PATH = /\/media\/([^/]+)\/([^/]+)\/([^/]+)$/;
const BUCKETS_PER_LIFETIME = 4;
const REMEMBERED_LINKS = 20_000;
/** How long after its expiry a link still serves somebody who was playing it. */
const OVERTIME_MS = 4 * HOUR_MS;
const PLAIN_EXTENSION = /^[a-z0-9]{1,8}$/;

function fileNameOf(format: MediaFormat, { extension = '' }: Options): string {
  const { fileName } = FORMATS[format];
  return PLAIN_EXTENSION.test(extension) ? `${fileName}.${extension}` : fileName;
}

/** Makes and checks sealed links. A link holds all that it needs, so any replica can serve it. */
export class MediaLinks extends EventEmitter<{ revoked: [] }> {
  readonly #publicUrl: string;
  readonly #lifetimeMs: number;
  readonly #clock: Clock;
  readonly #cipher: Cipher;
  readonly #partNames: PartNames;
  readonly #urls = new LRUCache<string, string>({ max: REMEMBERED_LINKS });
  #generation = 0;

  constructor(settings: Settings, clock: Clock) {
    super();
    this.#publicUrl = settings.publicUrl;
    this.#lifetimeMs = settings.media.linkMinutes * MINUTE_MS;
    this.#clock = clock;
    this.#cipher = new Cipher(settings.secrets, 'media link');
    this.#partNames = new PartNames(settings.secrets);
  }

  /** Each new link carries it. It is 0 until links are first revoked. */
  get generation(): number {
    return this.#generation;
  }

  /** When a link that is made now expires. It moves in steps. */
  get nextExpiry(): Instant {
    const bucketMs = Math.ceil(this.#lifetimeMs / BUCKETS_PER_LIFETIME);
    return Math.ceil((this.#clock.now() + this.#lifetimeMs) / bucketMs) * bucketMs;
  }

  /** Ends the links of earlier generations. */
  raiseGeneration(generation: number): void {
    if (!(generation > this.#generation)) return;
    this.#generation = generation;
    this.emit('revoked');
  }

  /** Equal drafts give the same link for a while, so a page that asks again keeps its player. */
  describe(deviceId: string, draft: MediaDraft): MediaRecord {
    const { format, channel = null, label = null } = draft;
    if ('directUrl' in draft) {
      return { format, url: draft.directUrl, channel, label, expiresAt: null };
    }

    const expiresAt = this.nextExpiry;
    const { target, madeFrom, extension } = draft;
    const options = { madeFrom, extension };
    const claims = JSON.stringify([
      deviceId,
      format,
      expiresAt,
      target,
      options,
      this.#generation,
    ] satisfies Claims);
    let url = this.#urls.get(claims);
    if (!url) {
      const { accountId } = splitId(deviceId);
      url = `${this.#publicUrl}/media/${accountId}/${this.#cipher.seal(claims)}/${fileNameOf(format, options)}`;
      this.#urls.set(claims, url);
    }
    return { format, url, channel, label, expiresAt };
  }

  /** Checks the path of a request. */
  open(path: string): LinkCheck {
    const [, accountId, sealed = '', fileName = ''] = LINK_PATH.exec(path) ?? [];
    const opened = this.#cipher.open(sealed);
    if (!opened) return { state: 'changed' };

    const [deviceId, format, expiresAt, target, options = {}, generation = 0] = JSON.parse(
      opened.text,
    ) as Claims;
    if (generation < this.#generation) return { state: 'revoked' };
    const sourceFormat = options.madeFrom ?? format;
    const sourceKey = digest([deviceId, sourceFormat, target]);
    const streamKey = options.madeFrom ? digest([sourceKey, format]) : sourceKey;
    const part = this.#partNames.open(streamKey, fileName);
    const isKnownName = part !== null || fileName === fileNameOf(format, options);
    if (!isKnownName || accountId !== splitId(deviceId).accountId) return { state: 'changed' };

    const claims = { deviceId, format, expiresAt, target, ...options };
    const link = { ...claims, sealed, sourceFormat, sourceKey, streamKey, part };
    return { state: this.#stateOf(link), link };
  }

  /** A URI relative to the link. All of a link's parts lie beside it, however deeply they nest. */
  nameOf(link: OpenedLink, part: Part): string {
    return this.#partNames.seal(link.streamKey, part);
  }

  #stateOf({ expiresAt, part }: OpenedLink): 'valid' | 'overtime' | 'expired' {
    const now = this.#clock.now();
    if (now > expiresAt + OVERTIME_MS) return 'expired';
    // Only somebody who has had the playlist knows a part's name.
    return now <= expiresAt || part ? 'valid' : 'overtime';
  }
}
