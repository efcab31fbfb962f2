// The checks that any vendor gets, through its connection alone.
import { identify, quoted, TimeZone, type History } from '@sightline/base';
import type { Feature } from '@sightline/schema';
import {
  clockSuspects,
  counted,
  isAhead,
  judgeFixTimes,
  skipped,
  spanName,
  type AccountConfig,
  type Check,
  type DoctorPlan,
  type VendorConnection,
  type Verdict,
  type ZoneSetting,
} from '@sightline/vendor';
import type { AccountCheckContext } from './check-context.ts';
import type { DoctorServices } from './services.ts';

export interface CheckedAccount {
  config: AccountConfig;
  services: DoctorServices;
  connection: VendorConnection;
  context: AccountCheckContext;
}

function zoneOf(config: AccountConfig): ZoneSetting | undefined {
  const key = 'timeZone';
  return key in config && config[key] instanceof TimeZone ? { key, zone: config[key] } : undefined;
}

export async function listDevices(checked: CheckedAccount): Promise<Verdict | string> {
  const { services, connection, context } = checked;
  const listed = await connection.directory.read();
  context.listed = listed;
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

function clockCheck({ config, services, context }: CheckedAccount): Check {
  const setting = zoneOf(config);
  const times = context.listed.flatMap(({ status, position }) =>
    status?.state === 'ONLINE' && position ? [position.recordedAt] : [],
  );
  return {
    title: setting ? 'Time zone' : 'Clock',
    run: () => judgeFixTimes(times, services.clock.now(), setting),
  };
}

/** Where there are no fixes, this is the only sign of a wrong zone. */
function judgeRecordingTimes({ config, services, context }: CheckedAccount): Verdict | undefined {
  const nowMs = services.clock.now();
  const newest = context.recordings.reduce((most, { startedAt }) => Math.max(most, startedAt), 0);
  if (!isAhead(newest, nowMs)) return undefined;
  return {
    outcome: 'failed',
    detail: `A recording starts ${spanName(newest - nowMs)} in the future.`,
    fix: `Check ${clockSuspects(zoneOf(config))}.`,
  };
}

async function readEventMedia({ connection, context }: CheckedAccount): Promise<string> {
  const device = context.device('EVENTS');
  const event = identify({ id: device.accountId, vendor: device.vendor }, context.event());
  const media = (await connection.eventMedia?.(event, device)) ?? [];
  return `${counted(media.length, 'link')} for one event.`;
}

async function readHealth({ connection, context }: CheckedAccount): Promise<string> {
  const device = context.device('HEALTH');
  const [checks = []] = (await connection.health?.([device])) ?? [];
  if (checks instanceof Error) throw checks;
  return `${counted(checks.length, 'component')} of ${quoted(device.name)}.`;
}

export function commonChecks(checked: CheckedAccount, { leftOut = {} }: DoctorPlan): Check[] {
  const { connection, context } = checked;

  function sampling<Row>(
    history: History<Row> | undefined,
    feature: Feature,
    noun: string,
    keep: (rows: Row[]) => Verdict | void = () => {},
  ): Check['run'] | undefined {
    if (!history) return undefined;
    return async () => {
      const device = context.device(feature);
      const rows = await context.sample(history, device);
      return keep(rows) ?? `Read ${counted(rows.length, noun)} of ${quoted(device.name)}.`;
    };
  }

  const recordings = sampling(connection.recordings, 'RECORDINGS', 'recording', (rows) => {
    context.recordings = rows;
    return judgeRecordingTimes(checked);
  });
  const events = sampling(connection.events, 'EVENTS', 'event', (rows) => {
    context.events = rows;
  });
  // A track that Sightline keeps itself takes no call.
  const vendorsTrack = connection.trackAvailableFrom ? undefined : connection.track;
  const reads: [title: string, feature: Feature, run: Check['run'] | undefined][] = [
    ['Recordings', 'RECORDINGS', recordings],
    ['Events', 'EVENTS', events],
    ['Event media', 'EVENTS', connection.eventMedia && (() => readEventMedia(checked))],
    ['Track', 'TRACK', sampling(vendorsTrack, 'TRACK', 'point')],
    ['Trips', 'TRIPS', sampling(connection.trips, 'TRIPS', 'trip')],
    ['Health', 'HEALTH', connection.health && (() => readHealth(checked))],
  ];
  const checks = reads.flatMap(([title, feature, run]) => {
    const reason = leftOut[feature];
    return run ? [{ title, run: reason ? () => skipped(reason) : run }] : [];
  });
  return context.devicesWith('POSITIONS').length > 0 ? [clockCheck(checked), ...checks] : checks;
}
