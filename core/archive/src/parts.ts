import { DAY_MS, type Clock, type Instant, type Settings } from '@sightline/base';
import type { Database } from './database/database.ts';
import type { DeviceNumbers } from './devices.ts';

export const KINDS = ['fixes', 'events', 'trips'] as const;

export type Kind = (typeof KINDS)[number];

export interface ArchiveRules {
  backfillDays: number;
  retentionDays: Record<Kind, number>;
  trips: Settings['trips'];
}

/** What the stores of one archive share. */
export interface ArchiveParts {
  database: Database;
  devices: DeviceNumbers;
  clock: Clock;
  rules: ArchiveRules;
  /** A new account's backfill reaches back from here, however long its vendor takes to answer. */
  openedAt: Instant;
}

/** Where the retention of a kind begins. */
export function keptFrom({ clock, rules }: ArchiveParts, kind: Kind): Instant {
  return Math.ceil(clock.now() - rules.retentionDays[kind] * DAY_MS);
}

/** Guards an account's fixes, trips and coverage. */
export function accountLock(accountId: string): string {
  return `account ${accountId}`;
}
