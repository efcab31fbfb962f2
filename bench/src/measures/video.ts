import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { startChromium } from '@sightline/e2e/browser';
import { openHlsPage, playHls, type Watched } from '@sightline/e2e/hls-page';
import { startHowen } from '@sightline/simulators/howen';
import { record, withSpread, type Rounds } from '../figures.ts';
import { ask, untilConnected } from '../load/queries.ts';
import { table } from '../report.ts';
import { fetchToken, Stage } from '../stage.ts';

const ROUNDS = 5;
const KEY_FRAME_MS = 1000;
const WATCHED_MS = 5000;
const VIEWERS = ['The first viewer, who starts the stream', 'A later viewer'];
const LINKS = 'query ($id: ID!) { device(id: $id) { liveStreams(channel: 1) { format url } } }';

interface Links {
  device: { liveStreams: { format: string; url: string }[] };
}

/** Watches for a while after the first picture, so that a stall at the start shows in the delay. */
async function watch(read: () => Promise<Watched>): Promise<Watched> {
  for (let tries = 0; (await read()).firstPictureMs === null; tries++) {
    assert(tries < 150, 'No picture came.');
    await sleep(200);
  }
  await sleep(WATCHED_MS);
  const watched = await read();
  assert.deepEqual(watched.errors, []);
  return watched;
}

/**
 * Howen's FLV as HLS, in hls.js at its defaults. The simulator sends no burst, and has a key frame on
 * each second of the wall clock, so the time at which the picture on screen left it is known.
 */
export function measureVideo(): Promise<string> {
  return Stage.run(async (stage) => {
    const behaviour = { streamsLikeCamera: true };
    const howen = await stage.use(startHowen({ devices: ROUNDS, historyDays: 0, behaviour }));
    const config = stage.writeConfig({ accounts: [{ id: 'depot', ...howen.account }] });
    const server = await stage.sightline(['serve', '--config', config]);
    const api = { ...server, token: await fetchToken(server) };
    await untilConnected(api);
    const browser = await stage.use(
      startChromium({ skip: () => assert.fail('This needs Chromium.') }),
    );
    const toPicture: Rounds = new Map();
    const behind: Rounds = new Map();

    for (const [round, id] of howen.deviceIds().entries()) {
      const { device } = await ask<Links>(api, LINKS, { id: `depot:${id}` });
      const link = device.liveStreams.find(({ format }) => format === 'HLS')?.url ?? '';
      const url = server.url + new URL(link).pathname;

      for (const viewer of VIEWERS) {
        const page = await openHlsPage(browser, server.url);
        // Each round begins at another point between two key frames.
        await sleep((round * KEY_FRAME_MS) / ROUNDS + KEY_FRAME_MS - (Date.now() % KEY_FRAME_MS));
        const { firstPictureMs, segmentSeconds, readAtMs } = await watch(await playHls(page, url));
        await page.close();

        const [opening, ...others] = howen.requests.matching(new RegExp(`live\\?.*_${id}_`));
        assert(opening && others.length === 0 && firstPictureMs && segmentSeconds);
        // The simulator begins with the frame of the present tenth of a second.
        const firstFrameMs = opening.receivedAtMs - (opening.receivedAtMs % 100);
        const firstKeyFrameMs = Math.ceil(firstFrameMs / KEY_FRAME_MS) * KEY_FRAME_MS;
        record(toPicture, viewer, firstPictureMs / 1000);
        record(behind, viewer, (readAtMs - firstKeyFrameMs) / 1000 - segmentSeconds);
      }
    }
    return table(
      ['Seconds', 'To the first picture', 'Behind the source'],
      VIEWERS.map((viewer) => [
        viewer,
        withSpread(toPicture.get(viewer)),
        withSpread(behind.get(viewer)),
      ]),
    );
  });
}
