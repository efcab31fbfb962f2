import { splitId, type DeviceRecord } from '@sightline/base';
import {
  decodeCursor,
  encodeCursor,
  type DeviceConnectionParent,
  type OperationContext,
} from '@sightline/graph';
import type { QueryDevicesArgs } from '@sightline/schema';
import { z } from 'zod';
import { pageOf, pageSize } from '../paging.ts';
import { refresh, select, type Selection } from './filter.ts';

/** Returns sorted lists whose concatenation is every device that could match, in order of id. */
function candidateRuns({ accounts, ids }: Selection): (readonly DeviceRecord[])[] {
  if (!ids) {
    const byId = [...accounts.values()].sort((a, b) => (`${a.id}:` < `${b.id}:` ? -1 : 1));
    return byId.map(({ devices }) => devices.all());
  }
  const named = [...ids]
    .sort()
    .map(splitId)
    .map(({ accountId, rest }) => accounts.get(accountId)?.devices.get(rest));
  return [named.filter((device) => device !== undefined)];
}

function firstIndexAfter(run: readonly DeviceRecord[], id: string): number {
  let [low, high] = [0, run.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((run[middle]?.id ?? '') <= id) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function selectedDevices(
  selection: Selection,
  afterId = '',
  most = Infinity,
): DeviceRecord[] {
  const { isInGroups, test } = selection;
  const found: DeviceRecord[] = [];
  for (const run of candidateRuns(selection)) {
    const start = firstIndexAfter(run, afterId);
    for (let index = start; index < run.length && found.length < most; index++) {
      const device = run[index];
      if (!device || (isInGroups && !isInGroups(device.id, device.groups))) continue;
      if (!test || test(device)) found.push(device);
    }
  }
  return found;
}

function countDevices(selection: Selection): number {
  if (selection.test || selection.isInGroups) return selectedDevices(selection).length;
  return candidateRuns(selection).reduce((sum, run) => sum + run.length, 0);
}

export async function listDevices(
  context: OperationContext,
  args: QueryDevicesArgs,
): Promise<DeviceConnectionParent> {
  const first = pageSize(args.first);
  const afterId = args.after == null ? '' : decodeCursor(args.after, 'devices', z.string());
  const selection = select(context, args.filter);
  await refresh(selection);

  const found = selectedDevices(selection, afterId, first + 1);
  const page = pageOf(found, first, args.after, ({ id }) => encodeCursor('devices', id));
  return { ...page, count: () => countDevices(selection) };
}
