import {
  checkFirst,
  decodeCursor,
  encodeCursor,
  splitId,
  type OperationContext,
  type TaskRecord,
} from '@sightline/core';
import type { PageInfo, QueryTasksArgs } from '@sightline/schema';
import { z } from 'zod';

export async function listTasks(
  context: OperationContext,
  args: QueryTasksArgs,
): Promise<{ nodes: TaskRecord[]; pageInfo: PageInfo }> {
  const first = checkFirst(args.first ?? 100);
  const owner = `tasks ${args.deviceId ?? ''}`;
  const beforeId = args.after == null ? null : decodeCursor(args.after, owner, z.string());
  const device = args.deviceId == null ? null : splitId(args.deviceId);

  const accounts = context.accounts().filter(({ id }) => !device || id === device.accountId);
  const lists = await Promise.all(
    accounts.map(({ tasks }) => tasks.list(device?.rest ?? null, beforeId, first + 1)),
  );
  const found = lists.flat().sort((a, b) => (splitId(a.id).rest < splitId(b.id).rest ? 1 : -1));
  const nodes = found.slice(0, first);
  const last = nodes.at(-1);
  return {
    nodes,
    pageInfo: {
      hasNextPage: found.length > first,
      endCursor: last ? encodeCursor(owner, last.id) : null,
    },
  };
}
