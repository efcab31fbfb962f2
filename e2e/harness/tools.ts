import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { TestContext } from 'vitest';

type Tool = 'redis-server' | 'chromium' | 'ffmpeg' | 'ffprobe';

/** The tool's path. Without it the test is skipped and says so, or fails under CI=true. */
export function requireTool(context: Pick<TestContext, 'skip'>, tool: Tool) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const path = folders.map((folder) => join(folder, tool)).find((each) => existsSync(each));
  if (path) return path;
  if (process.env.CI === 'true') throw new Error(`${tool} is not installed, and CI needs it.`);
  console.warn(`Skipped: ${tool} is not installed.`);
  return context.skip(`${tool} is not installed`);
}
