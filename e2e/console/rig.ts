import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, beforeEach, expect, onTestFinished } from 'vitest';
import { problemsOf, startChromium } from '../harness/browser.ts';

export const PHONE_CALL = { code: 30, details: { tp: '34' } };

/** One Chromium for all the tests of a file. Returns `visit` for it. */
export function shareChromium() {
  let browser: Browser;
  beforeEach(async (context) => {
    browser ??= await startChromium(context);
  });
  afterAll(() => browser?.close());
  return (url: string, options?: BrowserContextOptions) => visit(browser, url, options);
}

/** Opens a view in a new page. An uncaught error or a breach of the policy fails the test. */
export async function visit(browser: Browser, url: string, options?: BrowserContextOptions) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  context.setDefaultTimeout(20_000);
  const page = await context.newPage();
  const problems = problemsOf(page);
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

/** Cuts the connection of every request for one operation. Returns a function that stops doing so. */
export async function failOperation(page: Page, operationName: string) {
  await page.route('**/graphql', (route) =>
    route.request().postDataJSON().operationName === operationName
      ? route.abort()
      : route.continue(),
  );
  return () => page.unroute('**/graphql');
}
