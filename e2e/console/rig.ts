import type { Browser, BrowserContextOptions, Locator } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';

/** Opens a view in a new page. An uncaught error or a breach of the policy fails the test. */
export async function visit(browser: Browser, url: string, options?: BrowserContextOptions) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  context.setDefaultTimeout(20_000);
  const page = await context.newPage();
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
  page.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) problems.push(message.text());
  });
  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
  });
  await page.goto(url);
  return page;
}

export function viewUrl(serverUrl: string, view: string, params: Record<string, string> = {}) {
  return `${serverUrl}/#/${view}?${new URLSearchParams(params)}`;
}

/** Waits until the video inside has decoded frames, and its time has moved on with them. */
export async function expectPlaying(container: Locator) {
  const read = () =>
    container.locator('video').evaluate((video: HTMLVideoElement) => ({
      seconds: video.currentTime,
      frames: video.getVideoPlaybackQuality().totalVideoFrames,
    }));
  await expect.poll(async () => (await read()).frames).toBeGreaterThan(0);
  const before = await read();
  await expect.poll(async () => (await read()).seconds).toBeGreaterThan(before.seconds + 0.3);
  await expect.poll(async () => (await read()).frames).toBeGreaterThan(before.frames);
}

/** The time of the frame on screen, as a player's clock shows it. */
export async function clockMsIn(container: Locator) {
  return Date.parse((await container.getByRole('timer').getAttribute('datetime')) ?? '');
}
