import { splitId, type DeviceRecord } from '@sightline/base';
import type { OperationContext } from '@sightline/graph';
import type { Account } from '@sightline/platform';
import type { DeviceFilter } from '@sightline/schema';
import { isWithin, normalizeBounds } from './bounds.ts';

/** A filter and the caller's permissions, ready to be applied many times. */
export interface Selection {
  /** Only devices of these accounts can match. */
  accounts: ReadonlyMap<string, Account>;
  /** If set, only the devices with these ids can match. */
  ids: ReadonlySet<string> | null;
  /** The conditions on the device itself, if there are any. */
  test: ((device: DeviceRecord) => boolean) | null;
}

/** Folds to upper case, which unlike lower case makes ß equal to SS, and σ equal to ς. */
function fold(text: string): string {
  return text.normalize('NFKC').toUpperCase();
}

// A changed name makes a new record, so this cannot go stale.
const searchTexts = new WeakMap<DeviceRecord, string>();

function searchTextOf(device: DeviceRecord): string {
  let text = searchTexts.get(device);
  if (text === undefined) {
    searchTexts.set(device, (text = fold(`${device.name}\n${device.sourceId}`)));
  }
  return text;
}

export function select(
  context: OperationContext,
  filter: DeviceFilter | null | undefined,
): Selection {
  const { ids, vendors, accountIds, states, search } = filter ?? {};
  const within = filter?.within && normalizeBounds(filter.within);
  const needle = fold(search?.trim() ?? '');
  const accounts = context
    .accounts()
    .filter(
      ({ id, vendor }) => (accountIds?.includes(id) ?? true) && (vendors?.includes(vendor) ?? true),
    );

  function test(device: DeviceRecord): boolean {
    if (states && !states.includes(device.status.state)) return false;
    if (within && !isWithin(within, device.position)) return false;
    return needle === '' || searchTextOf(device).includes(needle);
  }
  return {
    accounts: new Map(accounts.map((account) => [account.id, account])),
    ids: ids ? new Set(ids) : null,
    test: states || within || needle ? test : null,
  };
}

/** Await this before reading a selection's devices. */
export async function refresh({ accounts }: Selection): Promise<void> {
  await Promise.all([...accounts.values()].map(({ devices }) => devices.current()));
}

/** A device that has been removed still matches by its id, its account and its vendor. */
export function selects({ accounts, ids, test }: Selection, deviceId: string): boolean {
  const { accountId, rest } = splitId(deviceId);
  const account = accounts.get(accountId);
  if (!account || (ids && !ids.has(deviceId))) return false;
  if (!test) return true;
  const device = account.devices.get(rest);
  return device !== undefined && test(device);
}
