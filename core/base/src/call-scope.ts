import { AsyncLocalStorage } from 'node:async_hooks';

/** Watches over the calls of a task, which must reach the vendor at most once. */
export interface SendGuard {
  /** Runs just before a request that may act, and throws if it must not go. */
  confirm(): Promise<void>;
  /** Whether such a request may have reached the vendor. */
  maybeSent: boolean;
}

/** On whose behalf vendor calls are made. It follows the work, so vendor code need not pass it on. */
export interface CallScope {
  /** Somebody waits for interactive work, so it gets the whole quota and never waits long for it. */
  priority: 'interactive' | 'background';
  signal?: AbortSignal;
  requestId?: string;
  /** The authenticated caller, whose share of the quota is used. */
  callerId?: string;
  /** What is left to one operation. The deadline is a `performance.now()`. */
  allowance?: { calls: number; deadline: number };
  /** The lease under which the account's owner works. */
  fence?: string;
  guard?: SendGuard;
}

const storage = new AsyncLocalStorage<CallScope>();
const UNATTENDED: CallScope = { priority: 'background' };

export function currentScope(): CallScope {
  return storage.getStore() ?? UNATTENDED;
}

export function withScope<T>(scope: CallScope, work: () => T): T {
  return storage.run(scope, work);
}
