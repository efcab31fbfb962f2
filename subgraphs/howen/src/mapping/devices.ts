import type { DeviceDescription, Instant, TimeZone } from '@sightline/base';
import type { Channel } from '@sightline/schema';
import type { ListedDevice } from '@sightline/vendor';
import type { DeviceRow } from '../wire/devices.ts';
import { parseFields } from '../wire/fields.ts';
import { statusOf, type Access } from './access.ts';
import { CONTROLS } from './controls.ts';
import { ignitionInState, positionOf } from './fixes.ts';
import { recentTime } from './wall-time.ts';

const COMMANDS = [...CONTROLS.keys()];

const UNDERSCORE_REASON =
  "The device's id has an underscore, and underscores separate the parts of Howen's stream URLs.";
const NO_CHANNEL_REASON = 'Howen lists no video channel for this device.';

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
  { row, raw }: { row: DeviceRow; raw: unknown },
  zone: TimeZone,
  now: Instant,
): ListedDevice {
  const channels = channelsOf(row);
  const { state, since } = statusOf(accessOf(row), zone, now);
  const ignition = ignitionInState(parseFields(row.lastStatusJson));
  return {
    sourceId: row.deviceno,
    name: row.devicename ?? row.deviceno,
    model: row.devicetype,
    channels,
    ...abilitiesOf(row.deviceno, channels),
    raw,
    status: { state, since },
    position: positionOf(row, recentTime(zone, row.dtu, now), ignition),
  };
}
