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

export function noSuchDevice(id: string): SightlineError {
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
  #settingsRefresh: Promise<void> | undefined;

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

  /** Throws FORBIDDEN for a caller that is limited to groups. `operation` starts the message. */
  refuseIfLimited(operation: string): void {
    if (this.caller.groups === null) return;
    const message = `${operation} is not for a caller that is limited to groups.`;
    throw new SightlineError('FORBIDDEN', message);
  }

  /** Await this before `maySeeDevice`. It throws while the groups of a limited caller cannot be known. */
  async refreshAccess(): Promise<void> {
    if (this.caller.groups !== null) await this.platform.deviceSettings.current();
  }

  /** Goes by the caller's accounts and groups. The device need not be listed any more. */
  maySeeDevice(id: string): boolean {
    const { accountId, rest } = splitId(id);
    if (!this.findAccount(accountId)?.identity.shows(rest)) return false;
    return this.platform.deviceSettings.isInAny(id, this.caller.groups);
  }

  /** As this process knows it now. `findDevice` also waits for what other replicas have changed. */
  listedDevice(id: string): DeviceRecord | null {
    const { accountId, rest } = splitId(id);
    const device = this.findAccount(accountId)?.devices.get(rest);
    return device && this.platform.deviceSettings.isInAny(id, this.caller.groups) ? device : null;
  }

  async findDevice(id: string): Promise<DeviceRecord | null> {
    const { deviceSettings } = this.platform;
    const devices = this.findAccount(splitId(id).accountId)?.devices;
    if (!devices) return null;
    // A page of entities asks in one turn, and so shares one look at the settings.
    this.#settingsRefresh ??= deviceSettings
      .refresh(this.caller.groups !== null)
      .finally(() => (this.#settingsRefresh = undefined));
    await Promise.all([devices.current(), this.#settingsRefresh]);
    return this.listedDevice(id);
  }

  /** Throws NOT_FOUND. */
  async device(id: string): Promise<DeviceRecord> {
    const device = await this.findDevice(id);
    if (device) return device;
    throw noSuchDevice(id);
  }

  async findTask(id: string): Promise<TaskRecord | null> {
    const tasks = this.findAccount(splitId(id).accountId)?.tasks;
    const [task] = await Promise.all([tasks?.get(id), this.refreshAccess()]);
    return task && this.maySeeDevice(task.deviceId) ? task : null;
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
