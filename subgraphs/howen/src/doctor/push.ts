import { SECOND_MS, type Instant } from '@sightline/base';
import { isFresh, judgeFixTimes, skipped, type Check, type Verdict } from '@sightline/vendor';
import type { Account } from '../client.ts';
import { PushSocket } from '../live/socket.ts';
import { recentTime } from '../mapping/wall-time.ts';
import { pushedAlarm } from '../wire/alarms.ts';
import { ACTION, pushedAccess } from '../wire/frames.ts';
import { statusPush } from './fix-shapes.ts';

/** More than a device that has been away is likely to send in a burst of old ones. */
const MOST_FIXES = 200;

/** Gives the times of pushed fixes, once one is fresh, many are not, or `timeoutMs` is over. */
async function listen(account: Account): Promise<Instant[]> {
  const { client, config, services } = account;
  const { wire, clock } = services;
  const times: Instant[] = [];
  const enough = Symbol('enough');
  let timer: NodeJS.Timeout | undefined;

  function hearStatus(payload: unknown): void {
    const location = wire.row(statusPush, payload, 'status push')?.location;
    if (!location) return;
    const at = recentTime(config.pushTimeZone, location.dtu, clock.now());
    if (at === null) return wire.skip('status push', 'Its time cannot be read.');
    times.push(at);
    if (isFresh(at, clock.now()) || times.length >= MOST_FIXES) socket.end(enough);
  }

  const session = await client.session();
  await services.budget.take();
  const socket: PushSocket = new PushSocket(account, session, {
    onSubscribed() {
      timer = setTimeout(() => socket.end(enough), config.timeoutMs);
    },
    onPush(action, payload) {
      if (action === ACTION.status) hearStatus(payload);
      else if (action === ACTION.alarm) wire.row(pushedAlarm, payload, 'alarm push');
      else if (action === ACTION.access) wire.row(pushedAccess, payload, 'online push');
    },
  });
  const reason = await socket.ended();
  clearTimeout(timer);
  if (reason !== enough) throw reason;
  return times;
}

export function pushChecks(account: Account): Check[] {
  const { config, services } = account;
  let times: Instant[] = [];

  async function openSocket(): Promise<Verdict | string> {
    try {
      times = await listen(account);
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      const fix = 'Check `wsUrl`, and that its port is open. Until then the server polls.';
      return { outcome: 'failed', detail: error.message, fix };
    }
    const quiet = `, but pushed no fix in ${config.timeoutMs / SECOND_MS} s`;
    return `The WebSocket accepts the login${times.length > 0 ? ' and pushes fixes' : quiet}.`;
  }

  function judgeZone(): Verdict {
    if (times.length === 0) return skipped('No fix was pushed to hold against the clock.');
    const setting = { key: 'pushTimeZone', zone: config.pushTimeZone };
    return judgeFixTimes(times, services.clock.now(), setting);
  }

  return [
    { title: 'Push channel', run: openSocket },
    { title: 'Push time zone', run: judgeZone },
  ];
}
