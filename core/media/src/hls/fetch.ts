import { SECOND_MS, SightlineError, sleep, systemClock, type VendorHttp } from '@sightline/base';
import { statusFailure } from '../failures.ts';
import type { Upstream } from '../source.ts';
import { readWhole, requestUpstream, webUrl } from '../upstream.ts';

const LARGEST_PLAYLIST_MIB = 4;
const RETRY_MS = 250;
/** With these a low-latency player asks the server to hold a reload until there is news. */
const DIRECTIVES = { _HLS_msn: /^\d{1,20}$/, _HLS_part: /^\d{1,20}$/, _HLS_skip: /^(YES|v2)$/ };

export interface FetchedPlaylist {
  text: string;
  /** What its URIs are relative to. */
  url: string;
  movedTo: string | undefined;
}

export function withDirectives(address: string, query: URLSearchParams): string {
  const url = webUrl(address);
  for (const [name, form] of Object.entries(DIRECTIVES)) {
    const value = query.get(name) ?? '';
    // `searchParams` would spell the rest of the query anew, which can break a signature.
    if (form.test(value)) url.search += `${url.search ? '&' : ''}${name}=${value}`;
  }
  return url.href;
}

/** A server whose stream is still starting may answer 404, or hold its answer. */
export async function fetchPlaylist(
  http: VendorHttp,
  source: Upstream,
  url: string,
  signal: AbortSignal,
): Promise<FetchedPlaylist> {
  const { startsWithinMs: waitMs } = source;
  const startedAt = performance.now();
  for (;;) {
    const reply = await requestUpstream(http, source, { url, signal, decompress: true });
    if (reply.status === 200) {
      const text = (await readWhole(reply.body, 'a playlist', LARGEST_PLAYLIST_MIB)).toString();
      return { text, url: reply.url, movedTo: reply.movedTo };
    }
    reply.body.destroy();
    if (reply.status !== 404 || !waitMs) throw statusFailure(reply.status, reply.headers);
    if (performance.now() - startedAt >= waitMs) {
      const message = `The device did not start its stream within ${waitMs / SECOND_MS} s. Check that it is online.`;
      throw new SightlineError('DEVICE_OFFLINE', message);
    }
    await sleep(systemClock, RETRY_MS, signal);
  }
}
