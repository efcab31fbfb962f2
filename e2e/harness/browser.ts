import { chromium, type BrowserContextOptions, type Page } from 'playwright-core';
import type { TestContext } from 'vitest';
import { closing } from './cleanup.ts';
import { findOnPath, requireTool } from './tools.ts';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // No page of a test reaches another machine, whatever it links to.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
];

/** Headless Chromium from PATH, for tests that share it. The caller closes it. */
export function startChromium(context: Pick<TestContext, 'skip'>) {
  // The shell is the same engine without a window's trimmings, and costs far less for each page.
  const executablePath = findOnPath('chromium-headless-shell') ?? requireTool(context, 'chromium');
  return chromium.launch({ executablePath, args: QUIET });
}

/** Inside a test, it closes when the test ends. */
export async function launchChromium(context: Pick<TestContext, 'skip'>) {
  return closing(startChromium(context));
}

/** A page in a new Chromium. */
export async function openPage(
  context: Pick<TestContext, 'skip'>,
  options?: BrowserContextOptions,
) {
  const page = await (await launchChromium(context)).newPage(options);
  return { page, problems: problemsOf(page) };
}

/** Gathers uncaught errors and breaches of a content security policy. */
export function problemsOf(page: Page) {
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
  page.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) problems.push(message.text());
  });
  return problems;
}
