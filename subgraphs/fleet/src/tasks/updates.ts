import { quoted, SightlineError, splitId, type TaskRecord } from '@sightline/base';
import { SubscriptionQueue, type OperationContext } from '@sightline/graph';
import type { Account } from '@sightline/platform';
import { isOpen } from '@sightline/store';
import { select, selects } from '../devices/filter.ts';
import { screenOf } from '../live/screen.ts';

function noTask(id: string): SightlineError {
  return new SightlineError(
    'NOT_FOUND',
    `There is no task ${quoted(id)}. \`tasks\` lists the ids.`,
  );
}

export async function requireTask(
  context: OperationContext,
  id: string,
): Promise<{ task: TaskRecord; account: Account }> {
  const account = context.findAccount(splitId(id).accountId);
  const task = await context.findTask(id);
  if (account && task) return { task, account };
  throw noTask(id);
}

export async function watchAllTasks(
  context: OperationContext,
): Promise<SubscriptionQueue<TaskRecord>> {
  await context.refreshAccess();
  const channels = context.accounts().map(({ channel }) => channel);
  const { candidates, rules } = screenOf<TaskRecord>(
    select(context, null),
    (task) => task.deviceId,
  );
  function push(task: TaskRecord): void {
    if (selects(candidates, task.deviceId)) queue.push(task);
  }
  const queue: SubscriptionQueue<TaskRecord> = new SubscriptionQueue({
    ...rules,
    limit: context.platform.settings.limits.subscriptionBacklog,
    onClose() {
      for (const channel of channels) channel.off('task', push);
    },
  });
  for (const channel of channels) channel.on('task', push);
  return queue;
}

/** Yields the current state of the task, then each change, until it has ended. */
export async function watchTask(
  context: OperationContext,
  id: string,
): Promise<SubscriptionQueue<TaskRecord>> {
  const { task: present, account } = await requireTask(context, id);
  let revision = -1;

  function push(task: TaskRecord): void {
    if (task.id !== id || task.revision <= revision) return;
    revision = task.revision;
    queue.push(task);
    if (!isOpen(task)) queue.end();
  }
  function reread(): void {
    account.tasks.get(id).then(
      // Without the task, Redis has lost its data, and no outcome will ever come.
      (task) => (task ? push(task) : queue.end(noTask(id))),
      (error: unknown) => queue.end(error),
    );
  }
  const queue: SubscriptionQueue<TaskRecord> = new SubscriptionQueue({
    limit: context.platform.settings.limits.subscriptionBacklog,
    // The task's device may leave the caller's groups.
    prepare: () => (context.caller.groups ? requireTask(context, id) : undefined),
    onClose: () => void account.channel.off('task', push).off('gap', reread),
  });

  account.channel.on('task', push).on('gap', reread);
  push(present);
  // It may have changed between the first read and listening.
  reread();
  return queue;
}
