import {
  maySee,
  quoted,
  SightlineError,
  splitId,
  type Caller,
  type DeviceRecord,
  type MediaDraft,
  type MediaRecord,
  type TaskRecord,
} from '@sightline/base';
import { submitTask, type Account, type Platform, type TaskRequest } from '@sightline/platform';
import { Loaders } from './loaders.ts';

function noSuchDevice(id: string): SightlineError {
  return new SightlineError(
    'NOT_FOUND',
    `There is no device ${quoted(id)}. \`devices\` lists the ids.`,
  );
}

/** What the resolvers of one operation share. All that it finds is limited to what the caller may see. */
export class OperationContext {
  readonly platform: Platform;
  readonly caller: Caller;
  readonly loaders = new Loaders();

  constructor(platform: Platform, caller: Caller) {
    this.platform = platform;
    this.caller = caller;
  }

  accounts(): Account[] {
    return [...this.platform.accounts.values()].filter(({ id }) => maySee(this.caller, id));
  }

  findAccount(accountId: string): Account | undefined {
    return maySee(this.caller, accountId) ? this.platform.accounts.get(accountId) : undefined;
  }

  async findDevice(id: string): Promise<DeviceRecord | null> {
    const { accountId, rest } = splitId(id);
    const devices = this.findAccount(accountId)?.devices;
    await devices?.current();
    return devices?.get(rest) ?? null;
  }

  /** Throws NOT_FOUND. */
  async device(id: string): Promise<DeviceRecord> {
    const device = await this.findDevice(id);
    if (device) return device;
    throw noSuchDevice(id);
  }

  async findTask(id: string): Promise<TaskRecord | null> {
    return (await this.findAccount(splitId(id).accountId)?.tasks.get(id)) ?? null;
  }

  submitTask(request: TaskRequest): Promise<TaskRecord> {
    const account = this.findAccount(request.device.accountId);
    if (!account) throw noSuchDevice(request.device.id);
    return submitTask(this.platform, account, this.caller, request);
  }

  /** Turns drafts into links. */
  media(deviceId: string, drafts: readonly MediaDraft[]): MediaRecord[] {
    return drafts.map((draft) => this.platform.links.describe(deviceId, draft));
  }
}
