import type { Readable } from 'node:stream';

/** A URL on one of the account's own hosts, or one that the vendor's API gave. */
export interface Upstream {
  url: string;
  /** Sent to the URL's own origin only, whatever a redirect or a playlist names. */
  headers?: Record<string, string>;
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
      /** How long the playlist may answer 404 while the stream starts. */
      startsWithinMs?: number;
    } & Upstream)
  /** An endless or paced stream of FLV, MJPEG, MPEG-TS or fragmented MP4. */
  | {
      kind: 'stream';
      /** Live: all viewers of this target on a replica share one upstream. */
      shared: boolean;
      /** Not called for HEAD. The signal aborts when the last viewer has left. */
      open(signal: AbortSignal): Promise<OpenStream>;
    };

export interface OpenStream {
  body: Readable;
  /** As the upstream names it. Anything but a media type gives way to the link's format. */
  contentType?: string;
}
