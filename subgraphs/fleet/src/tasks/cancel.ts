import { SightlineError, type TaskRecord } from '@sightline/base';
import type { OperationContext } from '@sightline/graph';
import { isOpen } from '@sightline/store';
import { requireTask, watchTask } from './updates.ts';

const ANSWER_WITHIN_MS = 5000;

function cancellation(task: TaskRecord): Partial<TaskRecord> | null {
  if (!isOpen(task)) return null;
  if (task.state === 'QUEUED') return { state: 'CANCELLED', problem: null };
  if (task.cancellable) return { cancelRequested: true };
  throw new SightlineError(
    'UNSUPPORTED',
    'This task has gone to the vendor, which has no way to stop it.',
    { accountId: task.accountId },
  );
}

/** The account's owner cancels at the vendor. If that takes too long, the task is returned still running. */
export async function cancelTask(context: OperationContext, id: string): Promise<TaskRecord> {
  const { task, account } = await requireTask(context, id);
  await account.tasks.change(id, cancellation);

  const updates = await watchTask(context, id);
  const timer = setTimeout(() => updates.end(), ANSWER_WITHIN_MS);
  let latest = task;
  try {
    for await (latest of updates) if (!latest.cancelRequested) break;
  } finally {
    clearTimeout(timer);
  }
  return latest;
}
