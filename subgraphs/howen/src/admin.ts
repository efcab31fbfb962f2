import type { DeviceRecord } from '@sightline/base';
import type { Account } from './client.ts';
import { OPERATIONS } from './client/operations.ts';
import { readDeviceRows } from './directory.ts';
import { forgetDevices } from './live/kept-state.ts';
import { describeDevice } from './mapping/devices.ts';
import { deviceRow } from './wire/devices.ts';
import { isFields } from './wire/fields.ts';

export interface DeviceSettings {
  sourceId: string;
  name: string;
  model: string;
  channelNames?: string[] | null | undefined;
  fleetId?: string | null | undefined;
}

function parametersOf({
  sourceId,
  name,
  model,
  channelNames,
  fleetId,
}: DeviceSettings): Record<string, string> {
  return {
    deviceID: sourceId,
    deviceName: name,
    deviceType: model,
    ...(channelNames && { channelName: channelNames.join(';') }),
    ...(fleetId != null && { fleetId }),
  };
}

/** Puts the device in the directory as Howen now has it. */
async function readBack(
  account: Account,
  settings: DeviceSettings,
  earlierRow: unknown,
): Promise<void> {
  const { config, services } = account;
  const { sourceId, name, model, channelNames } = settings;
  const askedAt = services.clock.now();
  const listed = await readDeviceRows(account, sourceId).catch(() => []);
  const found = listed.find(({ row }) => row.deviceno === sourceId);
  const now = services.clock.now();
  if (found) {
    return services.ingest.putDevices([describeDevice(found, config.timeZone, now)], askedAt);
  }

  // The change has been made, so this is no failure. What was sent stands in until the list is read.
  const raw = {
    ...(isFields(earlierRow) && earlierRow),
    deviceno: sourceId,
    devicename: name,
    devicetype: model,
    ...(channelNames && {
      channelname: channelNames.join(';'),
      videoencodernumber: channelNames.length,
    }),
  };
  const standIn = describeDevice({ row: deviceRow.parse(raw), raw }, config.timeZone, now);
  await services.ingest.putDevices([{ ...standIn, status: undefined }]);
  await services.wake('directory');
}

export async function addDevice(account: Account, settings: DeviceSettings): Promise<void> {
  await account.client.call(OPERATIONS.addDevice, parametersOf(settings));
  await readBack(account, settings, null);
}

export async function changeDevice(
  account: Account,
  device: DeviceRecord,
  settings: DeviceSettings,
): Promise<void> {
  await account.client.call(OPERATIONS.changeDevice, parametersOf(settings));
  await readBack(account, settings, device.raw);
}

export async function removeDevice(
  { client, services }: Account,
  { sourceId }: DeviceRecord,
): Promise<void> {
  await client.call(OPERATIONS.removeDevice, { deviceID: sourceId });
  await services.ingest.removeDevices([sourceId]);
  await forgetDevices(services, [sourceId]);
  await services.cache.forget(sourceId);
}
