import type { DeviceDescription, ListedDevice } from '@sightline/core';
import type { Channel } from '@sightline/schema';
import type { Account } from './client.ts';
import { OPERATIONS } from './client/operations.ts';
import { readPages, type ReadRow } from './client/pages.ts';
import { forgetDevices, storeNetworks } from './live/kept-state.ts';
import { statusOf, type Access } from './mapping/access.ts';
import { CONTROLS } from './mapping/controls.ts';
import { ignitionInState, positionOf } from './mapping/fixes.ts';
import { recentTime } from './mapping/wall-time.ts';
import { deviceRow, type DeviceRow } from './wire/devices.ts';
import { parseFields } from './wire/fields.ts';

const PAGE_SIZE = 2000;
const COMMANDS = [...CONTROLS.keys()];

export const UNDERSCORE_REASON =
  "The device's id has an underscore, and underscores separate the parts of Howen's stream URLs.";
const NO_CHANNEL_REASON = 'Howen lists no video channel for this device.';

export async function readDeviceRows(
  account: Account,
  keyword = '',
): Promise<ReadRow<DeviceRow>[]> {
  const found = new Map<string, ReadRow<DeviceRow>>();
  const pages = readPages(account, {
    operation: OPERATIONS.devices,
    parameters: { keyword },
    schema: deviceRow,
    pageSize: PAGE_SIZE,
  });
  for await (const page of pages) for (const device of page) found.set(device.row.deviceno, device);
  return [...found.values()];
}

export function accessOf(row: DeviceRow): Access {
  return {
    sourceId: row.deviceno,
    accessMode: row.accessmode,
    lastOnlineTime: row.lastonlinetime,
    lastOfflineTime: row.lastofflinetime,
  };
}

function channelsOf({ channelname, videoencodernumber }: DeviceRow): Channel[] {
  const names = channelname?.replace(/;\s*$/, '').split(';') ?? [];
  return Array.from({ length: videoencodernumber ?? names.length }, (_, index) => ({
    number: index + 1,
    name: names[index]?.trim() || null,
  }));
}

function abilitiesOf(
  sourceId: string,
  channels: Channel[],
): Pick<DeviceDescription, 'unsupported' | 'commands'> {
  if (channels.length === 0) {
    const reason = NO_CHANNEL_REASON;
    return {
      unsupported: { LIVE_STREAMS: reason, PLAYBACK: reason, RECORDINGS: reason, CLIPS: reason },
      commands: COMMANDS.filter((command) => command !== 'SNAPSHOT'),
    };
  }
  const noStreams = { LIVE_STREAMS: UNDERSCORE_REASON, PLAYBACK: UNDERSCORE_REASON };
  return { unsupported: sourceId.includes('_') ? noStreams : {}, commands: COMMANDS };
}

export function describeDevice(
  { config, services }: Account,
  { row, raw }: ReadRow<DeviceRow>,
): ListedDevice {
  const now = services.clock.now();
  const channels = channelsOf(row);
  const { state, since } = statusOf(accessOf(row), config.timeZone, now);
  const ignition = ignitionInState(parseFields(row.lastStatusJson));
  return {
    sourceId: row.deviceno,
    name: row.devicename ?? row.deviceno,
    model: row.devicetype,
    channels,
    ...abilitiesOf(row.deviceno, channels),
    raw,
    status: { state, since },
    position: positionOf(row, recentTime(config.timeZone, row.dtu, now), ignition),
  };
}

/** The list has each device's status and last fix too, so it needs no other call. */
export async function readDirectory(account: Account): Promise<ListedDevice[]> {
  const { services } = account;
  const found = await readDeviceRows(account);
  const listed = new Set(found.map(({ row }) => row.deviceno));
  const known = services.devices.all().map(({ sourceId }) => sourceId);
  await forgetDevices(
    services,
    known.filter((sourceId) => !listed.has(sourceId)),
  );
  await storeNetworks(
    services,
    found.map(({ row }) => accessOf(row)),
  );
  return found.map((device) => describeDevice(account, device));
}
