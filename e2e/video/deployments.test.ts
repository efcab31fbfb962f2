import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { startAngelcam } from '@sightline/simulators/angelcam';
import { startHowen } from '@sightline/simulators/howen';
import { startTongjiAi } from '@sightline/simulators/tongjiai';
import { expect, test } from 'vitest';
import { closing } from '../harness/cleanup.ts';
import { decodedCodecs } from '../harness/ffprobe.ts';
import { startRedisServer } from '../harness/redis-server.ts';
import { startSightline } from '../harness/sightline.ts';
import { requireTool } from '../harness/tools.ts';
import { lastUriAt, textAt } from './rig.ts';

/** Sends each request to the next of the servers. */
async function startRoundRobin(urls: string[]) {
  let turn = 0;
  const server = createServer((incoming, response) => {
    const { method, headers, url } = incoming;
    const onward = request(urls[turn++ % urls.length]! + url, { method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
    );
    incoming.pipe(onward.on('error', () => response.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return closing({ url, close: () => server.close().closeAllConnections() });
}

test('two replicas and a split deployment on one Redis serve one packaging and one still in turn', async (context) => {
  requireTool(context, 'ffmpeg');
  const { url: redis } = await startRedisServer(context);
  const howen = await closing(startHowen({ devices: 1, historyDays: 1 }));
  const urls: string[] = [];
  const { url: publicUrl } = await startRoundRobin(urls);
  const keys = { redis, publicUrl, accounts: [{ id: 'depot', ...howen.account }] };
  const modes = ['one process', 'one process', 'split'] as const;
  const servers = [];
  for (const mode of modes) {
    servers.push(await (await startSightline({ ...keys, mode })).connected());
  }
  urls.push(...servers.map(({ url }) => url));

  const from = new Date(Date.now() - 3_600_000).toISOString();
  const { device } = await servers[2]!.query(`{ device(id: "depot:${howen.deviceIds()[0]}") {
    liveStreams(channel: 1) { format url } playback(from: "${from}", channel: 1) { format url } } }`);
  expect(device.liveStreams.map(({ format }) => format)).toEqual([
    'FLV',
    'FLV',
    'HLS',
    'HLS',
    'JPEG',
  ]);
  const [live, still, playback] = [
    device.liveStreams[2],
    device.liveStreams[4],
    device.playback[1],
  ].map(({ url }) => url);
  const opened = (pattern: RegExp) => howen.requests.matching(pattern).length;

  for (const url of [live, playback]) {
    const segment = await lastUriAt(await lastUriAt(url));
    const copies = await Promise.all(modes.map(() => textAt(segment)));
    expect([new Set(copies).size, copies[0]]).toEqual([1, expect.stringContaining('moof')]);
  }
  const pictures = await Promise.all([...modes, ...modes].map(() => textAt(still)));
  expect([new Set(pictures).size, pictures[0]]).toEqual([1, expect.stringContaining('Lavc')]);
  expect([opened(/live\?.*_1_1$/), opened(/live\?.*_1_0$/), opened(/replay/)]).toEqual([1, 1, 1]);
  expect(await Promise.all([live, playback].map((url) => decodedCodecs(context, url)))).toEqual([
    ['h264'],
    ['h264'],
  ]);
});

test('without ffmpeg, Howen still has HLS, and each capability says what is missing', async () => {
  const simulators = {
    depot: await closing(startHowen({ devices: 1, historyDays: 0 })),
    helmets: await closing(startTongjiAi({ devices: 1 })),
    shops: await closing(startAngelcam({ devices: 1, eventHistoryDays: 0 })),
  };
  simulators.shops.addCamera({ type: 'mjpeg' });
  const accounts = Object.entries(simulators).map(([id, { account }]) => ({ id, ...account }));
  const server = await (
    await startSightline({ accounts, media: { ffmpeg: '/no/such/program' } })
  ).connected();
  const { devices } = await server.query(
    '{ devices { nodes { vendor liveStreams(channel: 1) { format url } capabilities { feature note } } } }',
  );
  const offers = devices.nodes.map(({ vendor, liveStreams, capabilities }) => {
    const need = /ffmpeg is needed for (.*), and was not found/.exec(capabilities[0].note)?.[1];
    return `${vendor} ${liveStreams.map(({ format }) => format).join()}: ${need}`;
  });
  expect(offers.sort()).toEqual([
    'ANGELCAM HLS,MP4,MPEG_TS,MJPEG,JPEG,JPEG: undefined',
    "ANGELCAM MJPEG,JPEG,JPEG: an MJPEG camera's HLS",
    'HOWEN FLV,FLV,HLS,HLS: stills, and sound that is not AAC',
    'TONGJIAI HLS,RTSP: stills',
  ]);
  const { url } = devices.nodes.find(({ vendor }) => vendor === 'HOWEN').liveStreams[2];
  expect(await textAt(await lastUriAt(await lastUriAt(url)))).toContain('moof');
});
