import type { ListedDevice } from '@sightline/vendor';
import type { Account } from './client.ts';
import { OPERATIONS } from './client/operations.ts';
import { readPages, type ReadRow } from './client/pages.ts';
import { forgetDevices, storeNetworks } from './live/kept-state.ts';
import { accessOf, describeDevice } from './mapping/devices.ts';
import { deviceRow, type DeviceRow } from './wire/devices.ts';

const PAGE_SIZE = 2000;

/** A keyword matches a part of a device's id or name. */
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
  for await (const page of pages) {
    for (const device of page) found.set(device.row.deviceno, device);
  }
  return [...found.values()];
}

/** The list has each device's status and last fix too, so it needs no other call. */
export async function readDirectory(account: Account): Promise<ListedDevice[]> {
  const { config, services } = account;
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
  const now = services.clock.now();
  return found.map((device) => describeDevice(device, config.timeZone, now));
}
