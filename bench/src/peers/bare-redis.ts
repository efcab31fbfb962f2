// ws, JSON.parse and one pipelined Redis write for each fix. GET /ID reads a device's time back, and GET / every device's.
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

async function readTimes(id: string): Promise<string[]> {
  const fixes = await (id ? redis.hmget('bare-fixes', id) : redis.hvals('bare-fixes'));
  return fixes.flatMap((fix) => (fix ? (JSON.parse(fix) as { dtu: string }).dtu : []));
}

servePeer(
  (request, response) =>
    void readTimes(request.url?.slice(1) ?? '').then((times) =>
      response.end(JSON.stringify(times)),
    ),
);
