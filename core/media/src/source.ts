import type { Readable } from 'node:stream';

/** A URL on one of the account's own hosts, or one that the vendor's API gave. */
export interface Upstream {
  url: string;
  /** Sent to the URL's own origin only, whatever a redirect or a playlist names. */
  headers?: Record<string, string>;
  /** How long the server may hold its answer while the stream starts. A playlist may also be 404 that long. */
  startsWithinMs?: number;
}

/** How to serve a link that has been opened. */
export type MediaSource =
  /** The URL grants this one stream and nothing else, so the viewer may have it. */
  | { kind: 'redirect'; url: string }
  /** Relayed, with Range and HEAD. */
  | ({ kind: 'file' } & Upstream)
  /** Playlists are rewritten, so that everything they name is relayed too. */
  | ({
      kind: 'hls';
      /** Called once a still has been taken, after which nothing needs the stream. */
      release?(): void;
    } & Upstream)
  /** Relayed too, but its URLs hold a token that the vendor replaces while the stream plays. */
  | {
      kind: 'expiring hls';
      /** Live: all viewers share one address. Otherwise each opening of the link asks for one. */
      shared: boolean;
      /** Asks the vendor. After a refusal, an address from a cache will not do. */
      address(wasRefused: boolean): Promise<string>;
    }
  /** An endless or paced stream of FLV, MJPEG, MPEG-TS or fragmented MP4. */
  | {
      kind: 'stream';
      /** Live: all viewers of this target on a replica share one upstream. */
      shared: boolean;
      /** Not called for HEAD. The signal aborts when the last viewer has left. */
      open(signal: AbortSignal): Promise<OpenStream>;
    };

export type SourceOf<Kind extends MediaSource['kind']> = Extract<MediaSource, { kind: Kind }>;

export interface OpenStream {
  body: Readable;
  /** As the upstream names it. Anything but a media type gives way to the link's format. */
  contentType?: string;
}
