import './tasks.css';
import { useMutation, useQuery } from '@apollo/client/react';
import { Play, X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { useAccess } from '../api/access.ts';
import { client } from '../api/client.ts';
import { messageOf } from '../api/errors.ts';
import { fire } from '../api/fire.ts';
import { retryWithBackOff, listen } from '../api/live.ts';
import { inWords } from '../format/labels.ts';
import { forOperators } from '../format/operator-words.ts';
import { formatRecent } from '../format/time.ts';
import {
  CancelTaskDocument,
  TaskFragmentDoc,
  TaskProgressDocument,
  TasksDocument,
  type TaskFragment,
} from '../generated/operations.ts';
import { Gallery } from '../media/gallery.tsx';
import { IconButton } from '../ui/controls.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Card } from '../ui/layout.tsx';
import { ErrorNotice } from '../ui/states.tsx';
import { Badge } from '../ui/status.tsx';
import { isUnderWay, TASK_TONES } from './states.ts';

/** Writes each change of a task to Apollo's cache, which renders it wherever it is shown. */
function followTask(id: string): () => void {
  const subscription = listen(TaskProgressDocument, { id })
    .pipe(retryWithBackOff())
    .subscribe(({ taskUpdates }) => {
      client.writeFragment({ fragment: TaskFragmentDoc, fragmentName: 'Task', data: taskUpdates });
    });
  return () => subscription.unsubscribe();
}

function TaskRow({ task }: { task: TaskFragment }): ReactNode {
  const { id, action, state, progress, problem, media, requestedAt, requestedBy } = task;
  const [isShowing, setShowing] = useState(false);
  const [cancel, { error }] = useMutation(CancelTaskDocument, { variables: { id } });
  const isOpen = isUnderWay(task);
  const { mayCommand } = useAccess();
  // Once a task has ended, its outcome matters more than a cancellation that was refused.
  const remark = isOpen && error ? messageOf(error) : (forOperators(problem) ?? problem);
  useEffect(() => (isOpen ? followTask(id) : undefined), [id, isOpen]);

  return (
    <li className="task">
      <span className="row-text">
        <strong>{inWords(action)}</strong>
        <small>
          {formatRecent(requestedAt)} · {requestedBy}
        </small>
      </span>
      <Badge tone={TASK_TONES[state]}>{inWords(state)}</Badge>
      {isOpen && mayCommand && (
        <IconButton icon={X} label="Cancel" onClick={() => fire(cancel())} />
      )}
      {Boolean(media?.length) && (
        <IconButton icon={Play} label="Show the result" onClick={() => setShowing(true)} />
      )}
      {isOpen && <progress aria-label="Progress" value={progress ?? undefined} />}
      {remark && <p className="muted">{remark}</p>}
      {isShowing && media && (
        <Dialog title={inWords(action)} isWide onClose={() => setShowing(false)}>
          <Gallery links={media} />
        </Dialog>
      )}
    </li>
  );
}

export function TasksCard({ deviceId }: { deviceId: string }): ReactNode {
  const { data, error } = useQuery(TasksDocument, {
    variables: { deviceId },
    fetchPolicy: 'cache-and-network',
  });
  const tasks = data?.tasks.nodes ?? [];
  if (tasks.length === 0 && !error) return null;
  return (
    <Card title="Requests">
      <ErrorNotice error={error} />
      <ul className="tasks" aria-live="polite">
        {tasks.map((task) => (
          <TaskRow key={task.id} task={task} />
        ))}
      </ul>
    </Card>
  );
}
