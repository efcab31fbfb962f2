import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { startAngelcam } from '@sightline/simulators/angelcam';
import { startHowen } from '@sightline/simulators/howen';
import { startTongjiAi } from '@sightline/simulators/tongjiai';
import { startZenitel } from '@sightline/simulators/zenitel';
import { vi, type TestContext } from 'vitest';
import type { Watched } from '../harness/hls-page.ts';
import { launchSightline } from '../harness/sightline.ts';
import { requireTool } from '../harness/tools.ts';

export const PATIENCE = { timeout: 100_000, interval: 200 };

export interface Link {
  format: string;
  label: string | null;
  url: string;
}

/** The wall clock, which a test can put forward. */
class FastClock {
  aheadMs = 0;

  now() {
    return Date.now() + this.aheadMs;
  }

  after(delayMs: number, callback: () => void) {
    const timer = setTimeout(callback, delayMs).unref();
    return () => clearTimeout(timer);
  }
}

/** The four vendors that stream, behind one server. Each test has devices of its own. */
export async function startSite() {
  const tokenClock = new FastClock();
  const simulators = {
    depot: await startHowen({ devices: 16, historyDays: 1 }),
    shops: await startAngelcam({ devices: 12, eventHistoryDays: 0 }),
    renewing: await startAngelcam({
      devices: 1,
      eventHistoryDays: 0,
      seed: 'renewing',
      clock: tokenClock,
    }),
    helmets: await startTongjiAi({ warmUpMs: 0 }),
    gates: await startZenitel({ devices: 35 }),
  };
  simulators.shops.addCamera({ type: 'mjpeg' });
  const accounts = Object.entries(simulators).map(([id, { account }]) => ({ id, ...account }));
  const server = await (await launchSightline({ accounts })).connected();

  return {
    ...simulators,
    server,
    tokenClock,
    async links(id: string, field = 'liveStreams'): Promise<Link[]> {
      return (
        await server.query(`{ device(id: "${id}") { media: ${field} { format label url } } }`)
      ).device.media;
    },
    async link(id: string, format: string, field?: string) {
      return (await this.links(id, field)).find((link) => link.format === format)!.url;
    },
    async close() {
      await server.close();
      await Promise.all(Object.values(simulators).map((simulator) => simulator.close()));
    },
  };
}

/** Waits until a player has shown pictures for so many more seconds. A fatal error ends the wait. */
export async function playsOn(read: () => Promise<Watched>, seconds = 0.5) {
  const until = (isDone: (now: Watched) => boolean) =>
    vi.waitUntil(async () => {
      const now = await read();
      if (now.errors.length > 0) throw new Error(`hls.js gave up: ${now.errors.join()}`);
      return isDone(now) && now;
    }, PATIENCE);
  const before = await until(({ frames }) => frames > 0);
  return until((now) => now.seconds > before.seconds + seconds && now.frames > before.frames);
}

/** The times of the first video packets at a URL, and the kinds of its tracks. */
export async function packetsAt(context: TestContext, url: string, count: number) {
  const args = `-v error -probesize 32768 -analyzeduration 500000 -read_intervals %+#${count} -of json
    -show_entries packet=codec_type,dts_time:stream=codec_name`;
  const { stdout } = await promisify(execFile)(
    requireTool(context, 'ffprobe'),
    [...args.split(/\s+/), url],
    PATIENCE,
  );
  const { packets, streams } = JSON.parse(stdout) as {
    packets: { codec_type: string; dts_time?: string }[];
    streams: { codec_name: string }[];
  };
  const video = packets.filter(({ codec_type, dts_time }) => codec_type === 'video' && dts_time);
  return {
    codecs: streams.map(({ codec_name }) => codec_name).sort(),
    times: video.map(({ dts_time }) => Number(dts_time)),
  };
}

export async function textAt(url: string) {
  return (await fetch(url)).text();
}

export async function lastUriAt(url: string) {
  const reply = await fetch(url);
  const text = await reply.text();
  if (!reply.ok) throw new Error(text);
  return new URL(text.match(/^[^#\n].*/gm)!.at(-1)!, reply.url).href;
}
