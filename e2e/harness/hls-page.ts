// Plays links in a bare page, with hls.js at its defaults.
import { fileURLToPath } from 'node:url';
import type { Browser, Page } from 'playwright-core';

export interface Watched {
  seconds: number;
  frames: number;
  soundBytes: number;
  /** Fatal ones only. */
  errors: string[];
  /** From the start of loading to the first picture. */
  firstPictureMs: number | null;
  /** Where the picture on screen lies, if every segment from number zero on lasts a second. */
  segmentSeconds: number | null;
  /** The wall clock when all this was read. */
  readAtMs: number;
}

/** This runs in the browser. It is text, because this file is type-checked without the DOM. */
const PLAYER = `
  window.players = [];
  window.play = (url) => {
    const video = document.body.appendChild(document.createElement('video'));
    Object.assign(video, { muted: true, width: 160 });
    const hls = new Hls();
    const player = { video, errors: [], firstPictureMs: null };
    const startedAt = performance.now();
    video.addEventListener('loadeddata', () => (player.firstPictureMs ??= performance.now() - startedAt));
    hls.on(Hls.Events.ERROR, (_, { fatal, details }) => fatal && player.errors.push(details));
    hls.on(Hls.Events.FRAG_CHANGED, (_, { frag }) => (player.frag = frag));
    hls.loadSource(url);
    hls.attachMedia(video);
    video.play().catch(() => {});
    return players.push(player) - 1;
  };
  window.read = (index) => {
    const { video, errors, firstPictureMs, frag } = players[index];
    return {
      seconds: video.currentTime,
      frames: video.getVideoPlaybackQuality().totalVideoFrames,
      soundBytes: video.webkitAudioDecodedByteCount,
      segmentSeconds: frag ? frag.sn + video.currentTime - frag.start : null,
      readAtMs: Date.now(),
      errors,
      firstPictureMs,
    };
  };`;

/** The page has the server's origin, so it shares its six connections with the API. */
export async function openHlsPage(browser: Browser, serverUrl: string): Promise<Page> {
  const page = await browser.newPage({ bypassCSP: true });
  await page.goto(`${serverUrl}/healthz`);
  await page.addScriptTag({ path: fileURLToPath(import.meta.resolve('hls.js/dist/hls.min.js')) });
  await page.addScriptTag({ content: PLAYER });
  return page;
}

/** Returns a function that reads the player. */
export async function playHls(page: Page, url: string): Promise<() => Promise<Watched>> {
  const index = await page.evaluate<number>(`play(${JSON.stringify(url)})`);
  return () => page.evaluate<Watched>(`read(${index})`);
}
