import assert from 'node:assert/strict';
import { once } from 'node:events';
import { startHowen, type HowenSimulator } from '@sightline/simulators/howen';
import { record, type Rounds } from '../figures.ts';
import { openHowenSocket } from '../load/howen-socket.ts';
import { ask, untilConnected } from '../load/queries.ts';
import { fetchToken, Stage, until, type Server } from '../stage.ts';

const DEVICES = 10_000;
const FIXES_PER_DEVICE = 5;
const TIME = /\d{4}-\d\d-\d\d \d\d:\d\d:\d\d/g;

/** One real frame of each device. They are sent again with other times, which is quicker than simulating. */
async function captureFrames(howen: HowenSimulator): Promise<string[]> {
  const socket = await openHowenSocket(howen.account);
  await until('the push connection', () => howen.subscribers() === 1);
  const frames: string[] = [];
  socket.on(
    'message',
    (frame: Buffer) => frame.includes('"80003"') && frames.push(frame.toString()),
  );
  for (const deviceId of howen.deviceIds()) howen.pushFix(deviceId);
  await until('the frames', () => frames.length === DEVICES);
  socket.close();
  await once(socket, 'close');
  return frames;
}

/** Fixes a second, from a full socket until the last of them can be read back. */
export function measureIngest(isQuick: boolean): Promise<Rounds> {
  return Stage.run(async (stage) => {
    const howen = await stage.use(
      startHowen({ devices: DEVICES, historyDays: 0, timeZone: 'UTC' }),
    );
    const frames = await captureFrames(howen);
    const lastId = howen.deviceIds().at(-1);
    const rounds: Rounds = new Map();

    async function compete(
      name: string,
      server: Server,
      readTime: () => Promise<string | undefined>,
    ): Promise<void> {
      await until('the push connection', () => howen.subscribers() === 1);
      let second = Math.floor(Date.now() / 1000) + 60;
      for (let round = -1; round < (isQuick ? 3 : 5); round++) {
        const times = Array.from({ length: FIXES_PER_DEVICE }, () =>
          new Date(++second * 1000).toISOString().slice(0, 19).replace('T', ' '),
        );
        // The server is paused while frames pile up, so that the simulator's own speed does not
        // count.
        server.process.kill('SIGSTOP');
        for (const time of times) {
          for (const frame of frames) howen.pushFrame(frame.replaceAll(TIME, time));
        }
        server.process.kill('SIGCONT');
        const startedAt = performance.now();
        await until(
          `the last fix in ${name}`,
          async () => (await readTime()) === times.at(-1),
          60_000,
        );
        // The first round is a warm-up.
        if (round >= 0) {
          record(
            rounds,
            name,
            (DEVICES * FIXES_PER_DEVICE * 1000) / (performance.now() - startedAt),
          );
        }
      }
    }

    const sightline = await stage.sightline([
      'serve',
      '--config',
      stage.writeConfig({ accounts: [{ id: 'depot', ...howen.account }] }),
    ]);
    const endpoint = { ...sightline, token: await fetchToken(sightline) };
    await untilConnected(endpoint);
    type Fixed = { position: { recordedAt: string } | null };
    await compete('Sightline', sightline, async () => {
      const { device } = await ask<{ device: Fixed }>(
        endpoint,
        `{ device(id: "depot:${lastId}") { position { recordedAt } } }`,
      );
      return device.position?.recordedAt.slice(0, 19).replace('T', ' ');
    });
    const { devices } = await ask<{ devices: { nodes: Fixed[] } }>(
      endpoint,
      '{ devices(first: 1000) { nodes { position { recordedAt } } } }',
    );
    assert.equal(new Set(devices.nodes.map(({ position }) => position?.recordedAt)).size, 1);
    await sightline.stop();

    const bare = await stage.peer('bare-redis', {
      account: howen.account,
      redisUrl: stage.redisUrl,
    });
    await compete(
      'bare Redis',
      bare,
      async () => ((await (await fetch(`${bare.url}/${lastId}`)).json()) as { dtu?: string }).dtu,
    );
    return rounds;
  });
}
