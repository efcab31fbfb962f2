import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, TestRunner } from 'vitest';

/** Inside a test, closes the thing when the test ends. In `beforeAll`, that is left to the caller. */
export async function closing<Thing extends { close(): unknown }>(thing: Thing | Promise<Thing>) {
  const started = await thing;
  if (TestRunner.getCurrentTest()) {
    onTestFinished(async () => {
      await started.close();
    });
  }
  return started;
}

const folders: string[] = [];
process.once('exit', () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'sightline-test-'));
  if (TestRunner.getCurrentTest()) {
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  } else folders.push(folder);
  return folder;
}
