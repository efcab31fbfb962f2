import {
  isOpen,
  Mailbox,
  quoted,
  SightlineError,
  splitId,
  type Account,
  type OperationContext,
  type TaskRecord,
} from '@sightline/core';

export async function requireTask(
  context: OperationContext,
  id: string,
): Promise<{ task: TaskRecord; account: Account }> {
  const account = context.findAccount(splitId(id).accountId);
  const task = await context.findTask(id);
  if (account && task) return { task, account };
  throw new SightlineError('NOT_FOUND', `There is no task ${quoted(id)}. \`tasks\` lists the ids.`);
}

export function watchAllTasks(context: OperationContext): Mailbox<TaskRecord> {
  const channels = context.accounts().map(({ channel }) => channel);
  const push = (task: TaskRecord): void => mailbox.push(task);
  const mailbox: Mailbox<TaskRecord> = new Mailbox({
    limit: context.platform.settings.limits.subscriptionBacklog,
    onClose() {
      for (const channel of channels) channel.off('task', push);
    },
  });
  for (const channel of channels) channel.on('task', push);
  return mailbox;
}

/** The task as it is, then each change, until it has ended. */
export async function watchTask(
  context: OperationContext,
  id: string,
): Promise<Mailbox<TaskRecord>> {
  const { task: present, account } = await requireTask(context, id);
  let revision = -1;

  function push(task: TaskRecord | null): void {
    if (task?.id !== id || task.revision <= revision) return;
    revision = task.revision;
    mailbox.push(task);
    if (!isOpen(task)) mailbox.end();
  }
  function reread(): void {
    account.tasks.get(id).then(push, (error: unknown) => mailbox.end(error));
  }
  const mailbox: Mailbox<TaskRecord> = new Mailbox({
    limit: context.platform.settings.limits.subscriptionBacklog,
    onClose: () => void account.channel.off('task', push).off('gap', reread),
  });

  account.channel.on('task', push).on('gap', reread);
  push(present);
  // It may have changed between the first read and listening.
  reread();
  return mailbox;
}
