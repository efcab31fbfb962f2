// ws, JSON.parse and one pipelined Redis write for each fix. GET /ID reads a device's fix back.
import type { HowenSimulator } from '@sightline/simulators/howen';
import { Redis } from 'ioredis';
import { openHowenSocket } from '../load/howen-socket.ts';
import { peerSettings, servePeer } from './peer.ts';

const { account, redisUrl } = peerSettings<{
  account: HowenSimulator['account'];
  redisUrl: string;
}>();
const redis = new Redis(redisUrl, { enableAutoPipelining: true });

(await openHowenSocket(account)).on('message', (frame: Buffer) => {
  const { action, payload } = JSON.parse(frame.toString()) as {
    action: string;
    payload: { deviceID: string; location: object };
  };
  if (action === '80003') {
    void redis.hset('bare-fixes', payload.deviceID, JSON.stringify(payload.location));
  }
});

servePeer(
  (request, response) =>
    void redis
      .hget('bare-fixes', request.url?.slice(1) ?? '')
      .then((fix) => response.end(fix ?? '{}')),
);
