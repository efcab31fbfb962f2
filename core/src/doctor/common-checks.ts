// The checks that any vendor gets, through its connection alone.
import type { Feature } from '@sightline/schema';
import { quoted } from '../errors.ts';
import { isAhead } from '../history/freshness.ts';
import { identify } from '../model.ts';
import { TimeZone } from '../time/zone.ts';
import type { AccountConfig } from '../vendor/config.ts';
import type { History, VendorConnection } from '../vendor/contract.ts';
import { clockSuspects, judgeFixTimes, spanName, type ZoneSetting } from './clock.ts';
import type { Check, DoctorPlan, Verdict } from './plan.ts';
import type { DoctorServices } from './services.ts';
import { counted, skipped } from './verdicts.ts';
import type { AccountVisit } from './visit.ts';

export interface Subject {
  config: AccountConfig;
  services: DoctorServices;
  connection: VendorConnection;
  visit: AccountVisit;
}

function zoneOf(config: AccountConfig): ZoneSetting | undefined {
  const key = 'timeZone';
  return key in config && config[key] instanceof TimeZone ? { key, zone: config[key] } : undefined;
}

export async function listDevices(subject: Subject): Promise<Verdict | string> {
  const { services, connection, visit } = subject;
  const listed = await connection.directory.read();
  visit.listed = listed;
  services.wire.noteData(listed.flatMap(({ sourceId, name }) => [sourceId, name]));
  await services.ingest.putDevices(listed);
  await services.devices.current();
  if (listed.length === 0) {
    const fix = "Check the account's settings, and that its user may see the devices.";
    return { outcome: 'warning', detail: 'The account has no device.', fix };
  }
  const online = listed.filter(({ status }) => status?.state === 'ONLINE');
  const hasStatuses = listed.some(({ status }) => status);
  return `${counted(listed.length, 'device')}${hasStatuses ? `, ${online.length} online` : ''}.`;
}

function clockCheck({ config, services, visit }: Subject): Check {
  const setting = zoneOf(config);
  const times = visit.listed.flatMap(({ status, position }) =>
    status?.state === 'ONLINE' && position ? [position.recordedAt] : [],
  );
  return {
    title: setting ? 'Time zone' : 'Clock',
    run: () => judgeFixTimes(times, services.clock.now(), setting),
  };
}

/** Where there are no fixes, this is the only sign of a wrong zone. */
function judgeRecordingTimes({ config, services, visit }: Subject): Verdict | undefined {
  const nowMs = services.clock.now();
  const newest = visit.recordings.reduce((most, { startedAt }) => Math.max(most, startedAt), 0);
  if (!isAhead(newest, nowMs)) return undefined;
  return {
    outcome: 'failed',
    detail: `A recording starts ${spanName(newest - nowMs)} in the future.`,
    fix: `Check ${clockSuspects(zoneOf(config))}.`,
  };
}

async function readEventMedia({ connection, visit }: Subject): Promise<string> {
  const device = visit.device('EVENTS');
  const event = identify({ id: device.accountId, vendor: device.vendor }, visit.event());
  const media = (await connection.eventMedia?.(event, device)) ?? [];
  return `${counted(media.length, 'link')} for one event.`;
}

async function readHealth({ connection, visit }: Subject): Promise<string> {
  const device = visit.device('HEALTH');
  const [checks = []] = (await connection.health?.([device])) ?? [];
  if (checks instanceof Error) throw checks;
  return `${counted(checks.length, 'component')} of ${quoted(device.name)}.`;
}

export function commonChecks(subject: Subject, { leftOut = {} }: DoctorPlan): Check[] {
  const { connection, visit } = subject;

  function sampling<Row>(
    history: History<Row> | undefined,
    feature: Feature,
    noun: string,
    keep: (rows: Row[]) => Verdict | void = () => {},
  ): Check['run'] | undefined {
    if (!history) return undefined;
    return async () => {
      const device = visit.device(feature);
      const rows = await visit.sample(history, device);
      return keep(rows) ?? `Read ${counted(rows.length, noun)} of ${quoted(device.name)}.`;
    };
  }

  const recordings = sampling(connection.recordings, 'RECORDINGS', 'recording', (rows) => {
    visit.recordings = rows;
    return judgeRecordingTimes(subject);
  });
  const events = sampling(connection.events, 'EVENTS', 'event', (rows) => {
    visit.events = rows;
  });
  // A track that Sightline keeps itself takes no call.
  const vendorsTrack = connection.trackAvailableFrom ? undefined : connection.track;
  const reads: [title: string, feature: Feature, run: Check['run'] | undefined][] = [
    ['Recordings', 'RECORDINGS', recordings],
    ['Events', 'EVENTS', events],
    ['Event media', 'EVENTS', connection.eventMedia && (() => readEventMedia(subject))],
    ['Track', 'TRACK', sampling(vendorsTrack, 'TRACK', 'point')],
    ['Trips', 'TRIPS', sampling(connection.trips, 'TRIPS', 'trip')],
    ['Health', 'HEALTH', connection.health && (() => readHealth(subject))],
  ];
  const checks = reads.flatMap(([title, feature, run]) => {
    const reason = leftOut[feature];
    return run ? [{ title, run: reason ? () => skipped(reason) : run }] : [];
  });
  return visit.devicesWith('POSITIONS').length > 0 ? [clockCheck(subject), ...checks] : checks;
}
