// Makes the footage that the simulators serve. It is committed, so that the demo needs no ffmpeg.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('../simulators/media/', import.meta.url));
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);

function ffmpeg(...parts: string[]): void {
  const args = ['-loglevel', 'error', ...parts.flatMap((part) => part.split(' '))];
  execFileSync('ffmpeg', args, { cwd: folder, stdio: 'inherit' });
}

// A road seen through a windscreen: sky, verges, tarmac, and a centre line that moves.
const depth = '(Y-H*0.45)';
const offset = 'abs(X-W/2)';
const dash = `lt(${offset},${depth}*0.035)*lt(mod(160/${depth}+T*2,1),0.5)`;
const edge = `gt(${offset},${depth}*1.42)`;
function paint(sky: number, verge: number, tarmac: number): string {
  const ground = `if(lt(${offset},${depth}*1.5),if(${dash}+${edge},230,${tarmac}),${verge})`;
  return `'if(lte(${depth},0),min(255,${sky}+Y*0.4),${ground})'`;
}
const road = `color=s=640x360:r=10:d=8,format=rgb24,geq=r=${paint(110, 70, 62)}:g=${paint(160, 115, 65)}:b=${paint(215, 65, 72)},scale=320:180`;

// Eight seconds at ten frames a second, with a key frame every two seconds and no B-frames.
ffmpeg(
  `-f lavfi -i ${road}`,
  '-c:v libx264 -profile:v baseline -pix_fmt yuv420p -g 20 -sc_threshold 0 -crf 30',
  '-movflags +faststart -bitexact clip.mp4',
);
ffmpeg('-i clip.mp4 -c copy -flvflags no_duration_filesize -bitexact clip.flv');
ffmpeg(
  '-i clip.mp4 -c:v libx264 -profile:v baseline -g 10 -sc_threshold 0 -crf 30',
  '-flvflags no_duration_filesize -bitexact clip-1s.flv',
);
ffmpeg('-i clip.mp4 -c copy -bsf:v h264_mp4toannexb clip.h264');
ffmpeg(
  '-i clip.mp4 -map 0 -c copy -f segment -segment_format mpegts -segment_time 2 segment-%d.mpegts',
);
ffmpeg('-i clip.mp4 -frames:v 5 -q:v 8 -start_number 0 -bitexact frame-%d.jpg');
ffmpeg('-f lavfi -i sine=frequency=440:sample_rate=8000:duration=1 -f mulaw tone.ulaw');
