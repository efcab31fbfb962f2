import type { DeviceDescription } from '@sightline/base';
import type { Command, DeviceState } from '@sightline/schema';
import type { ListedDevice } from '@sightline/vendor';
import type { Assumed } from '../wire/assumed.ts';
import { connectivityFields } from '../wire/published.ts';
import { channelsOf } from './cameras.ts';
import { positionOf } from './positions.ts';
import { withoutSignatures } from './raw.ts';

export interface DeviceAttributes {
  serialNumber: string | null;
  fleetId: number | null;
  driverId: string | null;
  firmwareVersion: string | null;
  appVersion: string | null;
}

type Unsupported = DeviceDescription['unsupported'];

const STATES = new Map<string, DeviceState>([
  ['online', 'ONLINE'],
  ['standby', 'STANDBY'],
  ['waking_up', 'WAKING_UP'],
  ['offline', 'OFFLINE'],
]);

const NEVER: Unsupported = {
  LIVE_STREAMS: 'The VisionMax API has no live view. Send SNAPSHOT for a present picture.',
  PLAYBACK: "VisionMax cannot play from a camera's card. Use `requestClip`, or `recordings`.",
};

const NOTES = {
  TRACK:
    'VisionMax keeps no track. This one has the fixes that reached Sightline. `availableFrom` says since when.',
};

const NO_SERIAL_NUMBER =
  "VisionMax's device list gave no serial number, which a clip request needs. Check the account's `fieldNames`.";

const NO_FLEET =
  'The device is in no fleet. Assign it to one, or check `fieldNames.device.fleet_id` if it has one.';
const NEED_A_FLEET: Unsupported = {
  RECORDINGS: NO_FLEET,
  CLIPS: NO_FLEET,
  EVENTS: NO_FLEET,
  TRIPS: NO_FLEET,
  HEALTH: NO_FLEET,
  COMMANDS: NO_FLEET,
};

/** The oldest camera app that takes a snapshot on request. */
const SNAPSHOTS_FROM_VERSION = '11.2.24.56';

export function attributesOf(device: DeviceDescription): DeviceAttributes {
  return device.attributes as DeviceAttributes;
}

export function stateOf(word: string | null): DeviceState {
  return STATES.get(word?.toLowerCase() ?? '') ?? 'UNKNOWN';
}

export function listedState(raw: unknown): DeviceState {
  const { connectivity_state: word, is_online: isOnline } = connectivityFields.parse(raw);
  const state = stateOf(word);
  if (state !== 'UNKNOWN' || isOnline === null) return state;
  return isOnline ? 'ONLINE' : 'OFFLINE';
}

function commandsOf({ app_version: version, serial_number }: Assumed<'device'>): Command[] {
  const isTooOld =
    version !== null && version.localeCompare(SNAPSHOTS_FROM_VERSION, 'en', { numeric: true }) < 0;
  const commands: Command[] = ['WAKE_UP', 'FORMAT_STORAGE'];
  if (!isTooOld) commands.push('SNAPSHOT');
  if (serial_number !== null) commands.push('CALIBRATE');
  return commands;
}

/** `needsFleet`: whether calls about the device are made with its fleet's token. */
export function deviceOf(row: Assumed<'device'>, raw: unknown, needsFleet: boolean): ListedDevice {
  const isOutOfReach = needsFleet && row.fleet_id === null;
  const attributes: DeviceAttributes = {
    serialNumber: row.serial_number,
    fleetId: row.fleet_id,
    driverId: row.driver_id,
    firmwareVersion: row.firmware_version,
    appVersion: row.app_version,
  };
  return {
    sourceId: row.cid,
    name: row.name ?? row.serial_number ?? row.cid,
    model: row.model,
    channels: channelsOf(row.cameras),
    unsupported: {
      ...NEVER,
      ...(row.serial_number === null && { CLIPS: NO_SERIAL_NUMBER }),
      ...(isOutOfReach && NEED_A_FLEET),
    },
    notes: NOTES,
    commands: isOutOfReach ? [] : commandsOf(row),
    attributes,
    raw: withoutSignatures(raw),
    status: { state: listedState(raw) },
    position: positionOf(row.last_gps, row.last_gps?.timestamp ?? null),
  };
}
