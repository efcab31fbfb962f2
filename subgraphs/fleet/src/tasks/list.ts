import { splitId, type TaskRecord } from '@sightline/base';
import { decodeCursor, encodeCursor, type OperationContext } from '@sightline/graph';
import type { QueryTasksArgs } from '@sightline/schema';
import { z } from 'zod';
import { pageOf, pageSize, type Page } from '../paging.ts';

export async function listTasks(
  context: OperationContext,
  args: QueryTasksArgs,
): Promise<Page<TaskRecord>> {
  const first = pageSize(args.first);
  const owner = `tasks ${args.deviceId ?? ''}`;
  const beforeId = args.after == null ? null : decodeCursor(args.after, owner, z.string());
  const device = args.deviceId == null ? null : splitId(args.deviceId);

  const accounts = context.accounts().filter(({ id }) => !device || id === device.accountId);
  const lists = await Promise.all(
    accounts.map(({ tasks }) => tasks.list(device?.rest ?? null, beforeId, first + 1)),
  );
  const found = lists.flat().sort((a, b) => (splitId(a.id).rest < splitId(b.id).rest ? 1 : -1));
  return pageOf(found, first, args.after, ({ id }) => encodeCursor(owner, id));
}
