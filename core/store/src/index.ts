export { AccountCache } from './cache.ts';
export { AccountLedger } from './account-ledger.ts';
export type { Booking, CountedWindow, QuotaWindow } from './call-ledger.ts';
export { AccountChannel, type FixRow } from './channel.ts';
export { DeviceMirror } from './directory/mirror.ts';
export { DirectoryWriter } from './directory/writer.ts';
export { EMBEDDED_LIMITS } from './embedded/limits.ts';
export { forgetAccount } from './forget-account.ts';
export { Journal, type JournalEntry, type JournalState } from './journal/journal.ts';
export { isAfter, JOURNAL_CHANNEL, sortKey } from './journal/keys.ts';
export { KeptTrack } from './kept-track.ts';
export { Records } from './records.ts';
export { Bus } from './redis/bus.ts';
export { checkHoldsAllKeys, checkVersion, checkWrites, serverWarnings } from './redis/checks.ts';
export { isCluster } from './redis/client.ts';
export { checkCommands } from './redis/commands.ts';
export { connectRedis, type RedisTarget } from './redis/connect.ts';
export { accountKey, FORMAT_VERSION, sharedKey } from './redis/keys.ts';
export { Lease } from './redis/lease.ts';
export { withLock } from './redis/lock.ts';
export { Markers } from './redis/markers.ts';
export {
  describeProblem,
  FULL,
  problemBehind,
  RedisProblemError,
  UNREACHABLE,
  type RedisProblem,
} from './redis/problems.ts';
export { defineFencedScript, defineScript, Store, storeUnavailable } from './redis/store.ts';
export { isOpen, newTaskId, TaskStore, type Claim } from './task-store.ts';
export { transact, type Decision } from './transaction.ts';
