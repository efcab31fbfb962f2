import {
  counted,
  isFresh,
  judgeFixTimes,
  orNull,
  SECOND_MS,
  skipped,
  wireHints,
  wireId,
  wireNumber,
  type Check,
  type DoctorPlan,
  type History,
  type Instant,
  type Verdict,
  type Visit,
} from '@sightline/core';
import { z } from 'zod';
import { readAccess, readAccesses } from './api/statuses.ts';
import type { Account } from './client.ts';
import { mileageHistory } from './history/mileage.ts';
import { statusChangeHistory } from './history/status-changes.ts';
import { PushSocket } from './live/socket.ts';
import { recentTime } from './mapping/wall-time.ts';
import { downloadHistory } from './tasks/download-list.ts';
import { pushedAlarm } from './wire/alarms.ts';
import { deviceRow, deviceState, plainTrackRow, reportRow } from './wire/devices.ts';
import { ACTION, pushedAccess } from './wire/frames.ts';

// The server reads fixes without a schema, for speed. These describe what it reads.
const number = orNull(wireNumber);
const text = orNull(z.string());
const fix = z.looseObject({
  latitude: wireNumber.or(z.literal('')).nullable(),
  longitude: wireNumber.or(z.literal('')).nullable(),
  mode: number,
  altitude: number,
  speed: number,
  direct: number,
});
// A device that has never reported may be listed without a fix.
const lastFix = fix.extend({
  latitude: number,
  longitude: number,
  dtu: text,
  lastStatusJson: text,
});
const report = fix.extend({
  accState: number,
  stateJson: text,
  satellites: number,
  recordState: number,
  ioState: number,
  oilVolume: number,
  videoLostState: number,
  videoMaskState: number,
  tempeAndHumidity: orNull(z.array(z.unknown())),
});
const statusPush = deviceState.extend({
  deviceID: wireId,
  location: orNull(fix.extend({ dtu: z.string() })),
  basic: orNull(z.looseObject({ key: number })),
});

wireHints.set(deviceRow, { alsoRead: lastFix });
wireHints.set(reportRow, { alsoRead: report });
wireHints.set(plainTrackRow.shape.location, { alsoRead: fix });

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

function pushChecks(account: Account): Check[] {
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

export function doctorPlan(account: Account, visit: Visit): DoctorPlan {
  function sampling<Row>(title: string, history: History<Row>, noun: string): Check {
    async function run(): Promise<string> {
      const rows = await visit.sample(history, visit.device('POSITIONS'));
      return `Read ${counted(rows.length, noun)}.`;
    }
    return { title, run };
  }

  async function readStatuses(): Promise<string> {
    const device = visit.device('POSITIONS');
    await readAccess(account, device.sourceId);
    return (await readAccesses(account, [device]))
      ? 'Both calls answer.'
      : 'Both calls answer. The one for many devices names none, so polls use the device list.';
  }

  return {
    leftOut: { TRIPS: 'They are worked out from the track, and have no call of their own.' },
    last: [
      { title: 'Online status', run: readStatuses },
      sampling('Online history', statusChangeHistory(account), 'change'),
      sampling('Mileage', mileageHistory(account), 'reading'),
      sampling('Downloads', downloadHistory(account), 'download'),
      ...pushChecks(account),
    ],
  };
}
