import { spawn } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import type { Writable } from 'node:stream';
import type { Tracks } from '../client/rtsp/sdp.ts';

export const BROWSER_FORMATS = ['MP4', 'MPEG_TS'] as const;
export type BrowserFormat = (typeof BROWSER_FORMATS)[number];

// Probing ends as soon as the codecs are known. The ten seconds are for a camera whose key frames
// are far apart, and measuring the frame rate would only delay the start.
const INPUT =
  '-protocol_whitelist rtsp,tcp,rtp -rtsp_transport tcp -analyzeduration 10000000 -fpsprobesize 0';
const TRACKS = '-map 0:v:0? -map 0:a:0? -map_metadata -1';
const AUDIO = '-c:a aac -ar 44100 -b:a 64k';
const VIDEO = {
  copy: '-c:v copy',
  // No browser decodes MPEG-4 part 2. Frequent key frames let a late viewer start soon.
  // -fps_mode needs ffmpeg 5.1; version 9 no longer has its older name, -vsync.
  encode:
    '-c:v libx264 -preset ultrafast -tune zerolatency -pix_fmt yuv420p -vf pad=ceil(iw/2)*2:ceil(ih/2)*2 -fps_mode vfr -force_key_frames expr:gte(t,n_forced*2)',
};
const CONTAINERS: Record<BrowserFormat, string> = {
  MP4: '-f mp4 -movflags empty_moov+default_base_moof+frag_keyframe -frag_duration 300000',
  MPEG_TS: '-f mpegts -muxdelay 0',
};
const OUTPUT = '-max_interleave_delta 1000000 -flush_packets 1 pipe:1';

/** All that ffmpeg gets of the environment, which may hold the password. */
const PASSED_VARIABLES = ['PATH', 'LD_LIBRARY_PATH', 'DYLD_LIBRARY_PATH', 'SystemRoot'];
const KEPT_COMPLAINT_CHARACTERS = 2000;

export function ffmpegArguments(url: string, tracks: Tracks, format: BrowserFormat): string[] {
  const video = tracks.videoEncoding === 'H264' ? VIDEO.copy : VIDEO.encode;
  const before = `-nostdin -loglevel error ${INPUT}`;
  const after = [TRACKS, tracks.videoEncoding ? video : '-vn', AUDIO, CONTAINERS[format], OUTPUT];
  return [...before.split(' '), '-i', url, ...after.join(' ').split(' ')];
}

/** Writes to `output` without ending it. A failure holds the last of what ffmpeg had to say. */
export function runFfmpeg(
  program: string,
  args: string[],
  output: Writable,
  signal: AbortSignal,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, {
      env: Object.fromEntries(PASSED_VARIABLES.map((name) => [name, process.env[name]])),
      stdio: ['ignore', 'pipe', 'pipe'],
      signal,
      // It has nothing to save, and a gentler signal is not heeded while a pipe is full.
      killSignal: 'SIGKILL',
    });
    child.on('error', reject);
    // It did not start, so it may have no pipes. The error follows.
    if (child.pid === undefined) return;

    let complaint = '';
    child.stderr.on('data', (chunk: Buffer) => {
      complaint = `${complaint}${chunk.toString()}`.slice(-KEPT_COMPLAINT_CHARACTERS);
    });
    child.stdout.pipe(output, { end: false });
    output.once('close', () => child.stdout.destroy());
    child.on('close', (exitCode) => {
      if (exitCode === 0) resolve();
      else reject(new Error(`ffmpeg: ${complaint.trim()}`));
    });
  });
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** `command` is an absolute path, or a name on the PATH. */
export function findProgram(command: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const paths = isAbsolute(command) ? [command] : folders.map((folder) => join(folder, command));
  return paths.flatMap((path) => [path, `${path}.exe`]).find(isProgram);
}
