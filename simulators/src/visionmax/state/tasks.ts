import { randomUUID } from 'node:crypto';
import { BoundedMap } from '../../kit/bounded-map.ts';
import type { SimulatorClock } from '../../kit/clock.ts';
import type { CameraCode, CameraStage, CaptureMode, TaskState } from '../documented/vocabulary.ts';
import type { Device } from './device.ts';
import type { TimeRange } from './events.ts';

export type TaskKind =
  | 'video_clip'
  | 'snapshot'
  | 'format_sd_card'
  | 'delete_sd_file'
  | 'dongle_log'
  | 're_calibrate';

export interface Clip extends TimeRange {
  captureModes: CaptureMode[];
}

export interface TaskReport {
  state: TaskState;
  stage: CameraStage;
  code: CameraCode;
  atMs: number;
}

export interface Task {
  id: string;
  kind: TaskKind;
  device: Device;
  clip: Clip | undefined;
  createdAtMs: number;
  state: TaskState;
  reports: TaskReport[];
  /** The event that holds its files. */
  ticket?: string;
}

/** How a task goes wrong. With `partial`, only the first camera's video arrives. */
export interface TaskFailure {
  code: Exclude<CameraCode, 'D_S00000'>;
  partial?: boolean;
}

type Step = Omit<TaskReport, 'atMs'>;

interface Plan {
  steps: Step[];
  running: boolean;
  cancelTimer: () => void;
}

const KEPT_TASKS = 5000;
const STEP_MS = 1000;
const DAY_MS = 86_400_000;
const QUEUE_LIFETIME_MS = 3 * DAY_MS;
const SD_CARD_HOLDS_MS = 30 * DAY_MS;

const code = 'D_S00000';
const ACKNOWLEDGED: Step = { state: 'processing', stage: 'Preparing to clip', code };
const CLIPPING: Step = { state: 'clipping', stage: 'Starting clipping', code };
const UPLOADING: Step = { state: 'uploading', stage: 'Preparing to upload', code };
const SUCCEEDED: Step = { state: 'success', stage: 'Uploading success', code };
const CANCELLED: Step = { state: 'removed', stage: 'Preparing to clip', code };
const EXPIRED: Step = { state: 'removed', stage: 'Upload time expired', code: 'D_E20010' };

function stepsOf({ clip, createdAtMs }: Task, failure?: TaskFailure): Step[] {
  const work = clip ? [ACKNOWLEDGED, CLIPPING, UPLOADING] : [ACKNOWLEDGED];
  if (failure?.partial) return [...work, { ...SUCCEEDED, state: 'partial', code: failure.code }];

  const missing =
    clip && (clip.startMs > createdAtMs || clip.endMs < createdAtMs - SD_CARD_HOLDS_MS);
  const failedWith = failure?.code ?? (missing ? 'D_E20001' : undefined);
  if (!failedWith) return [...work, SUCCEEDED];
  const stage = failedWith === 'D_E20001' ? 'Video not found' : 'Clipping failed';
  return [ACKNOWLEDGED, { state: 'failed', stage, code: failedWith }];
}

/** Remote tasks. Each waits until its device is online, and then takes a step every second. */
export class Tasks {
  nextFailure: TaskFailure | undefined;
  readonly #tasks = new BoundedMap<string, Task>(KEPT_TASKS);
  readonly #unfinished = new Map<Task, Plan>();
  readonly #clock: SimulatorClock;
  readonly #onReport: (task: Task, report: TaskReport) => void;

  constructor(clock: SimulatorClock, onReport: (task: Task, report: TaskReport) => void) {
    this.#clock = clock;
    this.#onReport = onReport;
  }

  get full(): boolean {
    return this.#unfinished.size >= KEPT_TASKS;
  }

  create(device: Device, kind: TaskKind, clip?: Clip): Task {
    const id = randomUUID();
    const createdAtMs = this.#clock.now();
    const task: Task = { id, kind, device, clip, createdAtMs, state: 'upcoming', reports: [] };
    this.#tasks.set(id, task);
    this.#unfinished.set(task, {
      steps: stepsOf(task, this.nextFailure),
      running: false,
      cancelTimer: this.#clock.after(QUEUE_LIFETIME_MS, () => this.#end(task, EXPIRED)),
    });
    this.nextFailure = undefined;
    this.resume(device);
    return task;
  }

  find(id: string): Task | undefined {
    return this.#tasks.get(id);
  }

  of(device: Device): Task[] {
    return [...this.#tasks.values()].filter((task) => task.device === device);
  }

  /** Starts what waited for this device, if it is online. */
  resume(device: Device): void {
    if (device.connectivity !== 'online') return;
    for (const [task, plan] of this.#unfinished) {
      if (task.device !== device || plan.running) continue;
      plan.running = true;
      plan.cancelTimer();
      this.#scheduleStep(task, plan);
    }
  }

  /** False when the task had already ended. */
  cancel(task: Task): boolean {
    if (!this.#unfinished.has(task)) return false;
    this.#end(task, CANCELLED);
    return true;
  }

  #scheduleStep(task: Task, plan: Plan): void {
    const step = plan.steps.shift();
    if (!step) return;
    plan.cancelTimer = this.#clock.after(STEP_MS, () => {
      if (plan.steps.length === 0) {
        this.#end(task, step);
        return;
      }
      this.#report(task, step);
      this.#scheduleStep(task, plan);
    });
  }

  #end(task: Task, step: Step): void {
    this.#unfinished.get(task)?.cancelTimer();
    this.#unfinished.delete(task);
    this.#report(task, step);
  }

  #report(task: Task, step: Step): void {
    const report = { ...step, atMs: this.#clock.now() };
    task.state = step.state;
    task.reports.push(report);
    this.#onReport(task, report);
  }
}
