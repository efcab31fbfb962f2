import { Check, CheckCheck, CircleOff, Undo2, UserPlus, type LucideIcon } from 'lucide-react';
import { useState, type FormEvent, type ReactNode } from 'react';
import { useAccess } from '../api/access.ts';
import { formatCount, inWords } from '../format/labels.ts';
import { formatRecent } from '../format/time.ts';
import type { ReviewState } from '../generated/operations.ts';
import { Dialog } from '../ui/dialog.tsx';
import { ErrorNotice } from '../ui/states.tsx';
import { Badge, type Tone } from '../ui/status.tsx';
import { useKeys } from '../ui/use-keys.ts';
import { assign, setReviewState, type Reviewed } from './reviews.ts';

interface Step {
  state: ReviewState;
  label: string;
  Icon: LucideIcon;
  key: string;
  /** The states from which its button is shown. */
  from: ReviewState[];
}

export const REVIEW_TONES: Record<ReviewState, Tone> = {
  OPEN: 'neutral',
  ACKNOWLEDGED: 'info',
  RESOLVED: 'good',
  DISMISSED: 'neutral',
};

const STEPS: Step[] = [
  { state: 'ACKNOWLEDGED', label: 'Acknowledge', Icon: Check, key: 'a', from: ['OPEN'] },
  {
    state: 'RESOLVED',
    label: 'Resolve',
    Icon: CheckCheck,
    key: 'r',
    from: ['OPEN', 'ACKNOWLEDGED'],
  },
  {
    state: 'DISMISSED',
    label: 'Dismiss',
    Icon: CircleOff,
    key: 'd',
    from: ['OPEN', 'ACKNOWLEDGED'],
  },
  {
    state: 'OPEN',
    label: 'Reopen',
    Icon: Undo2,
    key: 'o',
    from: ['ACKNOWLEDGED', 'RESOLVED', 'DISMISSED'],
  },
];
const ASSIGN_KEY = 's';

/** Nothing for an open alarm, which is what most are. */
export function ReviewBadge({ review }: Pick<Reviewed, 'review'>): ReactNode {
  if (review.problem) return <Badge tone="warn">Review unknown</Badge>;
  if (review.state === 'OPEN') return null;
  return <Badge tone={REVIEW_TONES[review.state]}>{inWords(review.state)}</Badge>;
}

export function ReviewSummary({ review }: Pick<Reviewed, 'review'>): ReactNode {
  const { assignee, note, changedBy, changedAt, problem } = review;
  const parts = [
    assignee && `Assigned to ${assignee}`,
    changedAt && `Changed by ${changedBy}, ${formatRecent(changedAt)}`,
    problem,
  ].filter(Boolean);
  return (
    <>
      {note && <p className="note">{note}</p>}
      {parts.length > 0 && <small>{parts.join(' · ')}</small>}
    </>
  );
}

interface AssignProps {
  alarms: Reviewed[];
  onDone?: () => void;
  onClose: () => void;
}

function AssignDialog({ alarms, onDone, onClose }: AssignProps): ReactNode {
  const { name = '' } = useAccess();
  const [before] = useState(alarms.length === 1 ? alarms[0]?.review : undefined);
  const [assignee, setAssignee] = useState(before?.assignee ?? '');
  const [note, setNote] = useState(before?.note ?? '');
  const [error, setError] = useState<unknown>();

  function save(event: FormEvent): void {
    event.preventDefault();
    // An empty note for several alarms leaves each one's own.
    const isNoteChanged = note !== (before?.note ?? '');
    const assignment = {
      assignee: assignee.trim() || null,
      note: isNoteChanged ? note.trim() || null : undefined,
    };
    assign(alarms, assignment).then(() => {
      onClose();
      onDone?.();
    }, setError);
  }

  return (
    <Dialog title={`Assign ${formatCount(alarms.length, 'alarm')}`} onClose={onClose}>
      <form className="stack" onSubmit={save}>
        <div className="inline-fields">
          <label className="field">
            Assignee
            <input
              placeholder="Nobody"
              value={assignee}
              onChange={(event) => setAssignee(event.target.value)}
            />
          </label>
          <button type="button" className="button" onClick={() => setAssignee(name)}>
            Me
          </button>
        </div>
        <label className="field">
          Note
          <textarea rows={3} value={note} onChange={(event) => setNote(event.target.value)} />
        </label>
        <ErrorNotice error={error} />
        <footer>
          <button type="button" className="button" onClick={onClose}>
            Cancel
          </button>
          <button className="button primary">Save</button>
        </footer>
      </form>
    </Dialog>
  );
}

interface ReviewKeysProps {
  /** The alarms that a key concerns now. */
  findTargets: () => Reviewed[];
  onDone?: () => void;
}

/** Reviews by keyboard. */
export function ReviewKeys({ findTargets, onDone }: ReviewKeysProps): ReactNode {
  const { mayReview } = useAccess();
  const [assigning, setAssigning] = useState<Reviewed[]>();

  useKeys((event) => {
    const step = STEPS.find(({ key }) => key === event.key);
    if (!mayReview || (!step && event.key !== ASSIGN_KEY)) return;
    const alarms = findTargets();
    if (alarms.length === 0) return;
    event.preventDefault();
    if (step) void setReviewState(alarms, step.state).then((isDone) => isDone && onDone?.());
    else setAssigning(alarms);
  });

  return (
    assigning && (
      <AssignDialog alarms={assigning} onDone={onDone} onClose={() => setAssigning(undefined)} />
    )
  );
}

/** The buttons that make sense for these alarms, for those who may review. */
export function ReviewActions({ alarms, onDone }: Omit<AssignProps, 'onClose'>): ReactNode {
  const [isAssigning, setAssigning] = useState(false);
  if (!useAccess().mayReview) return null;
  const steps = STEPS.filter(({ from }) =>
    alarms.some(({ review }) => from.includes(review.state)),
  );
  return (
    <div className="review-actions">
      {steps.map(({ state, label, Icon, key }) => (
        <button
          key={state}
          className={state === 'ACKNOWLEDGED' ? 'button primary' : 'button'}
          title={`${label} (${key.toUpperCase()})`}
          onClick={() => void setReviewState(alarms, state).then((isDone) => isDone && onDone?.())}
        >
          <Icon />
          <span>{label}</span>
        </button>
      ))}
      <button
        className="button"
        title={`Assign (${ASSIGN_KEY.toUpperCase()})`}
        onClick={() => setAssigning(true)}
      >
        <UserPlus />
        <span>Assign…</span>
      </button>
      {isAssigning && (
        <AssignDialog alarms={alarms} onDone={onDone} onClose={() => setAssigning(false)} />
      )}
    </div>
  );
}
