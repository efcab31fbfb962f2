import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { TestContext } from 'vitest';
import { findPostgresProgram } from './postgres.ts';

type Tool = 'redis-server' | 'chromium' | 'ffmpeg' | 'ffprobe' | 'postgres' | 'docker-compose';

export function findOnPath(program: string) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, program)).find((path) => existsSync(path));
}

/** The tool's path. Without it the test is skipped and says so, or fails under CI=true. */
export function requireTool(context: Pick<TestContext, 'skip'>, tool: Tool) {
  const path = tool === 'postgres' ? findPostgresProgram(tool) : findOnPath(tool);
  if (path) return path;
  if (process.env.CI === 'true') throw new Error(`${tool} is not installed, and CI needs it.`);
  console.warn(`Skipped: ${tool} is not installed.`);
  return context.skip(`${tool} is not installed`);
}
