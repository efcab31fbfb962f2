import { AsyncLocalStorage } from 'node:async_hooks';
import type { Context } from '@opentelemetry/api';

/** Watches over the calls of a task, which must reach the vendor at most once. */
export interface SendGuard {
  /** Runs just before a request that may act, and throws if it must not go. */
  confirm(): Promise<void>;
  /** Whether such a request may have reached the vendor. */
  maybeSent: boolean;
}

/** The order in which an account's waiting calls are made. */
export const PRIORITIES = [
  // A task that acts on a device, or the login that every call needs.
  'command',
  // A read that brings or completes alarms.
  'alarm',
  // Somebody waits for the answer.
  'interactive',
  // Progress polls, device lists and the like.
  'background',
  // Reading the past, with calls that nothing else wants.
  'spare',
] as const;

export type Priority = (typeof PRIORITIES)[number];

/** On whose behalf vendor calls are made. It follows the work, so vendor code need not pass it on. */
export interface CallScope {
  priority: Priority;
  signal?: AbortSignal;
  requestId?: string;
  /** The authenticated caller, whose share of the quota is used. */
  callerId?: string;
  /** What is left to one operation. The deadline is a `performance.now()`. */
  allowance?: { calls: number; deadline: number };
  /** The lease under which the account's owner works. */
  fence?: string;
  guard?: SendGuard;
  /** Holds the span that is under way, while tracing is on. */
  trace?: Context | undefined;
  /** Holds the span that the request's `traceparent` names. */
  remoteTrace?: Context | undefined;
}

const storage = new AsyncLocalStorage<CallScope>();
const UNATTENDED: CallScope = { priority: 'background' };

export function currentScope(): CallScope {
  return storage.getStore() ?? UNATTENDED;
}

export function withScope<T>(scope: CallScope, work: () => T): T {
  return storage.run(scope, work);
}

/** Runs work in the present scope, at another priority. */
export function withPriority<T>(priority: Priority, work: () => T): T {
  return withScope({ ...currentScope(), priority }, work);
}
