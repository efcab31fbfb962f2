import {
  badInput,
  DAY_MS,
  digest,
  SightlineError,
  type Caller,
  type DeviceRecord,
  type TaskInput,
  type TaskRecord,
} from '@sightline/base';
import { newTaskId, sharedKey, type Claim } from '@sightline/store';
import type { Account, Platform } from '../platform.ts';
import { objectionTo } from './safety.ts';

export interface TaskRequest {
  device: DeviceRecord;
  action: string;
  input: TaskInput;
  idempotencyKey?: string | null | undefined;
}

const LONGEST_KEY = 200;
const MOST_OPEN_TASKS = 2000;

function taskIdIn([claimedDigest, taskId]: Claim, requestDigest: string): string {
  if (claimedDigest === requestDigest) return taskId;
  throw badInput(
    'This `idempotencyKey` was first used with other input. Use a new key for a new request.',
  );
}

async function checkNewTask(
  account: Account,
  { action, input, device }: TaskRequest,
): Promise<void> {
  const objection = objectionTo(action, input, device);
  if (objection) throw badInput(objection);
  if ((await account.tasks.countOpen()) >= MOST_OPEN_TASKS) {
    const message = `Account ${account.id} has ${MOST_OPEN_TASKS} unfinished tasks. Wait for some, or cancel them.`;
    throw new SightlineError('RATE_LIMITED', message, {
      accountId: account.id,
      retryAfterSeconds: 10,
    });
  }
}

/**
 * Gives the id of the task that an idempotency key stands for. All who race here go on with the
 * winner's id, so a crash before the task is stored loses nothing.
 */
async function claimTaskId(
  { store, clock, settings }: Platform,
  account: Account,
  keyDigest: string,
  request: TaskRequest,
): Promise<string> {
  const requestDigest = digest([request.device.id, request.action, request.input]);
  // A repeat gets the first task even if the vehicle has started to move since.
  const kept = await account.tasks.claimOf(keyDigest);
  if (kept) return taskIdIn(kept, requestDigest);

  // This key spans the accounts. It expires, so Redis may evict it, and the account keeps a copy.
  const key = sharedKey(`idempotency:${keyDigest}`);
  let json = await store.run((redis) => redis.get(key));
  if (json === null) {
    await checkNewTask(account, request);
    const own = JSON.stringify([requestDigest, newTaskId(account.id, clock.now())] satisfies Claim);
    const lifeMs = Math.ceil(settings.tasks.retentionDays * DAY_MS);
    await store.run((redis) => redis.set(key, own, 'PX', lifeMs, 'NX'));
    json = (await store.run((redis) => redis.get(key))) ?? own;
  }
  const taskId = taskIdIn(JSON.parse(json) as Claim, requestDigest);
  return taskIdIn(await account.tasks.claim(keyDigest, [requestDigest, taskId]), requestDigest);
}

/** Stores a task for the account's owner to carry out. */
export async function submitTask(
  platform: Platform,
  account: Account,
  caller: Caller,
  request: TaskRequest,
): Promise<TaskRecord> {
  const { clock } = platform;
  const { device, action, input, idempotencyKey } = request;
  let id = newTaskId(account.id, clock.now());

  if (idempotencyKey == null) {
    await checkNewTask(account, request);
  } else {
    if (idempotencyKey === '' || idempotencyKey.length > LONGEST_KEY) {
      throw badInput(`\`idempotencyKey\` must have 1 to ${LONGEST_KEY} characters.`);
    }
    id = await claimTaskId(platform, account, digest([caller.id, idempotencyKey]), request);
  }

  return account.tasks.create({
    id,
    accountId: account.id,
    deviceId: device.id,
    sourceId: device.sourceId,
    action,
    input,
    state: 'QUEUED',
    progress: null,
    problem: null,
    media: null,
    requestedBy: caller.id,
    requestedAt: clock.now(),
    handle: null,
    cancellable: false,
    cancelRequested: false,
    revision: 0,
  });
}
