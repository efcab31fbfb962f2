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
import { newTaskId, sharedKey } from '@sightline/store';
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

/** What an idempotency key stands for: the digest of the request, and the id of its task. */
function readClaim(claim: string, requestDigest: string): string {
  const [claimedDigest, taskId] = JSON.parse(claim) as [string, string];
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

/** Stores a task for the account's owner to carry out. */
export async function submitTask(
  platform: Platform,
  account: Account,
  caller: Caller,
  request: TaskRequest,
): Promise<TaskRecord> {
  const { store, clock, settings } = platform;
  const { device, action, input, idempotencyKey } = request;
  let id = newTaskId(account.id, clock.now());

  if (idempotencyKey == null) {
    await checkNewTask(account, request);
  } else {
    if (idempotencyKey === '' || idempotencyKey.length > LONGEST_KEY) {
      throw badInput(`\`idempotencyKey\` must have 1 to ${LONGEST_KEY} characters.`);
    }
    const key = sharedKey(`idempotency:${digest([caller.id, idempotencyKey])}`);
    const requestDigest = digest([device.id, action, input]);
    // A repeat gets the first task even if the vehicle has started to move since.
    const earlier = await store.run((redis) => redis.get(key));
    if (earlier === null) await checkNewTask(account, request);

    // All who race here go on with the winner's id, so a crash between the two steps loses nothing.
    const claim = JSON.stringify([requestDigest, id]);
    await store.run((redis) =>
      redis.set(key, claim, 'PX', Math.ceil(settings.tasks.retentionDays * DAY_MS), 'NX'),
    );
    id = readClaim((await store.run((redis) => redis.get(key))) ?? claim, requestDigest);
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
