import { badInput, type DeviceRecord } from '@sightline/core';
import type { Account } from './client.ts';
import { OPERATIONS } from './client/operations.ts';
import { describeDevice, readDeviceRows } from './directory.ts';
import { forgetDevices } from './live/kept-state.ts';
import { deviceRow } from './wire/devices.ts';
import { isFields } from './wire/fields.ts';

export interface DeviceSettings {
  sourceId: string;
  name: string;
  model: string;
  channelNames?: string[] | null | undefined;
  fleetId?: string | null | undefined;
}

const MOST_CHANNELS = 32;

function checkLength(name: string, text: string, longest: number): void {
  if (text.trim() === '' || text.length > longest)
    throw badInput(`\`${name}\` must have 1 to ${longest} characters, and not only spaces.`);
}

function parametersOf({
  sourceId,
  name,
  model,
  channelNames,
  fleetId,
}: DeviceSettings): Record<string, string> {
  checkLength('name', name, 64);
  checkLength('model', model, 64);
  if (fleetId != null) checkLength('fleetId', fleetId, 255);
  if (channelNames) {
    if (channelNames.length > MOST_CHANNELS)
      throw badInput(`A device has ${MOST_CHANNELS} channels at most.`);
    if (channelNames.some((each) => each.trim() === '' || each.includes(';')))
      throw badInput(
        'A channel name must not be empty or hold a semicolon, which Howen puts between them.',
      );
    checkLength('channelNames', channelNames.join(';'), 256);
  }
  return {
    deviceID: sourceId,
    deviceName: name,
    deviceType: model,
    ...(channelNames && { channelName: channelNames.join(';') }),
    ...(fleetId != null && { fleetId }),
  };
}

/** Puts the device in the directory as Howen now has it. */
async function follow(
  account: Account,
  settings: DeviceSettings,
  earlierRow: unknown,
): Promise<void> {
  const { services } = account;
  const { sourceId, name, model, channelNames } = settings;
  const askedAt = services.clock.now();
  const listed = await readDeviceRows(account, sourceId).catch(() => []);
  const found = listed.find(({ row }) => row.deviceno === sourceId);
  if (found) return services.ingest.putDevices([describeDevice(account, found)], askedAt);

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
  const standIn = describeDevice(account, { row: deviceRow.parse(raw), raw });
  await services.ingest.putDevices([{ ...standIn, status: undefined }]);
  await services.wake('directory');
}

export async function addDevice(account: Account, settings: DeviceSettings): Promise<void> {
  checkLength('sourceId', settings.sourceId, 64);
  if (/[\s,]/.test(settings.sourceId))
    throw badInput('`sourceId` must not hold a space or a comma, which Howen puts between ids.');
  await account.client.call(OPERATIONS.addDevice, parametersOf(settings));
  await follow(account, settings, null);
}

export async function changeDevice(
  account: Account,
  device: DeviceRecord,
  settings: DeviceSettings,
): Promise<void> {
  await account.client.call(OPERATIONS.changeDevice, parametersOf(settings));
  await follow(account, settings, device.raw);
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
