import type { TaskFragment, TaskState } from '../generated/operations.ts';
import type { Tone } from '../ui/status.tsx';

export const TASK_TONES: Record<TaskState, Tone> = {
  QUEUED: 'neutral',
  RUNNING: 'info',
  SUCCEEDED: 'good',
  FAILED: 'bad',
  CANCELLED: 'neutral',
  UNCONFIRMED: 'warn',
};

export function isUnderWay({ state }: TaskFragment): boolean {
  return state === 'QUEUED' || state === 'RUNNING';
}
