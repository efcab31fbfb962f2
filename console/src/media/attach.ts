import type { Link } from './formats.ts';

/** `live` keeps to the newest frame, `stream` is footage that cannot seek, and `file` can. */
export type Mode = 'live' | 'stream' | 'file';

const KEPT_BEHIND_SECONDS = 30;
/** Once a live stream has buffered `most`, it skips ahead and leaves `least`. */
const LIVE_BUFFER_SECONDS = { most: 4, least: 1.5 };
/** The `startPosition` that hls.js reads as the newest frame. */
const LIVE_EDGE = -1;

interface Source {
  link: Link;
  mode: Mode;
  signal: AbortSignal;
  onFailure: () => void;
}

function attachNatively(video: HTMLVideoElement, { link, signal }: Source): void {
  video.src = link.url;
  signal.addEventListener('abort', () => {
    // Only this closes the connection: a video that has left the page goes on loading.
    video.removeAttribute('src');
    video.load();
  });
}

async function attachHls(video: HTMLVideoElement, source: Source): Promise<void> {
  const { default: Hls } = await import('hls.js');
  if (source.signal.aborted) return;
  if (!Hls.isSupported()) return attachNatively(video, source);

  const hls = new Hls({
    backBufferLength: KEPT_BEHIND_SECONDS,
    startPosition: source.mode === 'live' ? LIVE_EDGE : 0,
  });
  hls.on(Hls.Events.ERROR, (_, { fatal }) => fatal && source.onFailure());
  hls.loadSource(source.link.url);
  hls.attachMedia(video);
  source.signal.addEventListener('abort', () => hls.destroy());
}

async function attachMpegts(video: HTMLVideoElement, source: Source): Promise<void> {
  const { link, mode, signal, onFailure } = source;
  const { default: mpegts } = await import('mpegts.js');
  if (signal.aborted) return;

  mpegts.LoggingControl.enableAll = false;
  const player = mpegts.createPlayer(
    { type: link.format === 'FLV' ? 'flv' : 'mpegts', url: link.url, isLive: mode !== 'file' },
    {
      enableStashBuffer: mode === 'file',
      autoCleanupSourceBuffer: mode !== 'file',
      liveBufferLatencyChasing: mode === 'live',
      liveBufferLatencyMaxLatency: LIVE_BUFFER_SECONDS.most,
      liveBufferLatencyMinRemain: LIVE_BUFFER_SECONDS.least,
      lazyLoad: false,
    },
  );
  player.on(mpegts.Events.ERROR, onFailure);
  player.attachMediaElement(video);
  player.load();
  signal.addEventListener('abort', () => player.destroy());
}

/** Feeds a video element until the signal aborts. A player's code is fetched when first needed. */
export async function attach(video: HTMLVideoElement, source: Source): Promise<void> {
  const { format } = source.link;
  if (format === 'HLS') return attachHls(video, source);
  if (format === 'FLV' || format === 'MPEG_TS') return attachMpegts(video, source);
  return attachNatively(video, source);
}
