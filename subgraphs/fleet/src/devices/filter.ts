import { normalizeGroups, splitId, type DeviceRecord } from '@sightline/base';
import type { OperationContext } from '@sightline/graph';
import type { Account, DeviceSettingsMirror, Platform } from '@sightline/platform';
import type { BoundsInput, DeviceFilter } from '@sightline/schema';
import { isWithin, normalizeBounds } from './bounds.ts';

/** A filter and the caller's permissions, ready to be applied many times. */
export interface Selection {
  /** Only devices of these accounts can match. */
  accounts: ReadonlyMap<string, Account>;
  /** If set, only the devices with these ids can match. */
  ids: ReadonlySet<string> | null;
  /** If set, only the devices that pass this can match. By default it goes by their present groups. */
  isInGroups: ((deviceId: string, groups?: readonly string[]) => boolean) | null;
  /** If set, only the devices that are here can match. `test` includes it. */
  within: BoundsInput | null;
  /** The conditions on the device itself, if there are any. */
  test: ((device: DeviceRecord) => boolean) | null;
  settings: DeviceSettingsMirror;
  archive: Platform['archive'];
}

/** Folds to upper case, which unlike lower case makes ß equal to SS, and σ equal to ς. */
function fold(text: string): string {
  return text.normalize('NFKC').toUpperCase();
}

// A user's change of the name keeps the record. The vendor's makes a new one.
const searchTexts = new WeakMap<DeviceRecord, { name: string; text: string }>();

function searchTextOf(device: DeviceRecord): string {
  const { name } = device;
  const known = searchTexts.get(device);
  if (known?.name === name) return known.text;
  const text = fold([...new Set([name, device.sourceName, device.sourceId])].join('\n'));
  searchTexts.set(device, { name, text });
  return text;
}

/** A device must be in one of the caller's groups, and in one of the filter's. */
function groupTest(
  { caller, platform }: OperationContext,
  asked: readonly string[] | null | undefined,
): Selection['isInGroups'] {
  const sets = [caller.groups, asked && normalizeGroups(asked)].flatMap((names) =>
    names ? [new Set(names)] : [],
  );
  if (sets.length === 0) return null;
  return (deviceId, groups = platform.deviceSettings.of(deviceId).groups) =>
    sets.every((names) => groups.some((name) => names.has(name)));
}

export function select(
  context: OperationContext,
  filter: DeviceFilter | null | undefined,
): Selection {
  const { ids, vendors, accountIds, states, search } = filter ?? {};
  const within = filter?.within ? normalizeBounds(filter.within) : null;
  const needle = fold(search?.trim() ?? '');
  const accounts = context
    .accounts()
    .filter(
      ({ id, vendor }) => (accountIds?.includes(id) ?? true) && (vendors?.includes(vendor) ?? true),
    );

  function test(device: DeviceRecord): boolean {
    if (states && !states.includes(device.status.state)) return false;
    if (within && !isWithin(within, device.location)) return false;
    return needle === '' || searchTextOf(device).includes(needle);
  }
  return {
    accounts: new Map(accounts.map((account) => [account.id, account])),
    ids: ids ? new Set(ids) : null,
    isInGroups: groupTest(context, filter?.groups),
    within,
    test: states || within || needle ? test : null,
    settings: context.platform.deviceSettings,
    archive: context.platform.archive,
  };
}

/** Await this before reading a selection's devices. */
export async function refresh({ accounts, isInGroups, settings }: Selection): Promise<void> {
  const mirrors = [...accounts.values()].map(({ devices }) => devices.current());
  await Promise.all([...mirrors, settings.refresh(isInGroups !== null)]);
}

/** A device, looked up once so that many selections can be tested against it. */
export interface Subject {
  id: string;
  accountId: string;
  /** Undefined if it has been removed. */
  device: DeviceRecord | undefined;
}

/** Null if none of the accounts shows the device. */
export function subjectOf(accounts: Selection['accounts'], id: string): Subject | null {
  const { accountId, rest } = splitId(id);
  const account = accounts.get(accountId);
  if (!account?.identity.shows(rest)) return null;
  return { id, accountId: account.id, device: account.devices.get(rest) };
}

/** A device that has been removed still matches by its id, its account, its vendor and its groups. */
export function matches(
  { accounts, ids, isInGroups, test }: Selection,
  { id, accountId, device }: Subject,
): boolean {
  if (!accounts.has(accountId) || (ids && !ids.has(id))) return false;
  if (isInGroups && !isInGroups(id)) return false;
  return !test || (device !== undefined && test(device));
}

export function selects(selection: Selection, deviceId: string): boolean {
  const subject = subjectOf(selection.accounts, deviceId);
  return subject !== null && matches(selection, subject);
}
