import { quoted } from '@sightline/base';

export type Stage = 'waiting' | 'working' | 'done' | 'partly done' | 'failed' | 'removed';

interface TaskState {
  /** As a task's result gives it. */
  number: number;
  /** As TASK_UPDATE gives it. All but `ack` are assumed. */
  word: string;
  stage: Stage;
  /** The vendor tells of steps, not amounts. */
  progress?: number;
}

export const TASK_STATES: TaskState[] = [
  { number: 0, word: 'upcoming', stage: 'waiting', progress: 0 },
  { number: 1, word: 'ack', stage: 'working', progress: 0.25 },
  { number: 4, word: 'clipping', stage: 'working', progress: 0.5 },
  { number: 5, word: 'uploading', stage: 'working', progress: 0.75 },
  { number: 2, word: 'success', stage: 'done' },
  { number: 6, word: 'partial_success', stage: 'partly done' },
  { number: 3, word: 'failed', stage: 'failed' },
  { number: 7, word: 'removed', stage: 'removed' },
];

const NO_VIDEO = 'The camera has no video of that time.';
const TOO_LATE = 'The camera did not upload it within three days, and gave up.';

const CAMERA_CODES = new Map([
  ['D_E20001', NO_VIDEO],
  ['D_E20002', 'The camera could not join its video files.'],
  ['D_E20003', 'The camera is busy with another clip. Try again later.'],
  ['D_E20004', 'The camera is busy uploading events. Try again later.'],
  ['D_E20005', 'The camera got no upload ticket from VisionMax. Try again.'],
  ['D_E20006', "The camera's second SD card is not mounted."],
  ['D_E20007', 'The camera ran the task, and it failed.'],
  ['D_E20009', "The camera's internal storage is full."],
  ['D_E20010', TOO_LATE],
]);

/** The values of a camera's `state_number` that mean failure. */
const FAILED_STEPS = new Map<number | null, string>([
  [3, 'The camera could not cut the clip.'],
  [4, NO_VIDEO],
  [7, TOO_LATE],
]);

export interface CameraReport {
  code: string | null;
  desc: string | null;
  progress_status?: { state_number: number | null }[] | null;
}

/** What the camera says went wrong, if anything. */
export function problemIn(report: CameraReport | null): string | undefined {
  const { code, desc, progress_status: cameras } = report ?? {};
  const known = CAMERA_CODES.get(code ?? '');
  if (known) return `${known} (${code})`;
  if (code?.startsWith('D_E')) {
    return `The camera reported ${quoted(`${code} ${desc ?? ''}`.trim())}.`;
  }
  return cameras?.map(({ state_number }) => FAILED_STEPS.get(state_number)).find(Boolean);
}
