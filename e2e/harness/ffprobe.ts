import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { TestContext } from 'vitest';
import { requireTool } from './tools.ts';

/** Decodes the first packets at a URL, and gives the codec of each stream that yielded a frame. */
export async function decodedCodecs(
  context: Pick<TestContext, 'skip'>,
  url: string,
  format?: string,
) {
  const args =
    '-v error -probesize 32768 -analyzeduration 500000 -read_intervals %+#5 -count_frames -show_streams -of json';
  const container = format === 'MJPEG' ? ['-f', 'mpjpeg'] : [];
  const { stdout } = await promisify(execFile)(
    requireTool(context, 'ffprobe'),
    [...args.split(' '), ...container, url],
    { timeout: 25_000 },
  );
  const streams: { codec_name: string; nb_read_frames?: string }[] = JSON.parse(stdout).streams;
  return streams
    .filter((stream) => Number(stream.nb_read_frames) > 0)
    .map((stream) => stream.codec_name);
}
