import { splitId, type TaskRecord } from '@sightline/base';
import { decodeCursor, encodeCursor, type OperationContext } from '@sightline/graph';
import type { Account } from '@sightline/platform';
import type { QueryTasksArgs } from '@sightline/schema';
import { z } from 'zod';
import { pageOf, pageSize, type Page } from '../paging.ts';

const TASKS_PER_READ = 1000;

/** Reads on past the tasks of devices that the caller may not see. */
async function listVisible(
  context: OperationContext,
  { tasks }: Account,
  sourceId: string | null,
  beforeId: string | null,
  count: number,
): Promise<TaskRecord[]> {
  const found: TaskRecord[] = [];
  for (let [before, size] = [beforeId, count]; ; size = TASKS_PER_READ) {
    const read = await tasks.list(sourceId, before, size);
    found.push(...read.filter(({ deviceId }) => context.maySeeDevice(deviceId)));
    const last = read.at(-1);
    if (!last || read.length < size || found.length >= count) return found;
    before = last.id;
  }
}

export async function listTasks(
  context: OperationContext,
  args: QueryTasksArgs,
): Promise<Page<TaskRecord>> {
  const first = pageSize(args.first);
  const owner = `tasks ${args.deviceId ?? ''}`;
  const beforeId = args.after == null ? null : decodeCursor(args.after, owner, z.string());
  const device = args.deviceId == null ? null : splitId(args.deviceId);

  await context.refreshAccess();
  const accounts = context.accounts().filter(({ id }) => !device || id === device.accountId);
  const lists = await Promise.all(
    accounts.map((account) =>
      listVisible(context, account, device?.rest ?? null, beforeId, first + 1),
    ),
  );
  const found = lists.flat().sort((a, b) => (splitId(a.id).rest < splitId(b.id).rest ? 1 : -1));
  return pageOf(found, first, args.after, ({ id }) => encodeCursor(owner, id));
}
