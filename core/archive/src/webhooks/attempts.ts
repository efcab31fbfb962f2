import { splitId, type Instant } from '@sightline/base';
import type { Reader, Transaction } from '../database/driver.ts';
import { isAmong, sql } from '../database/sql.ts';

export interface AttemptRecord {
  eventId: string;
  deviceId: string;
  sentAt: Instant;
  /** Null if no answer came. */
  status: number | null;
  /** Null if it succeeded. */
  problem: string | null;
}

/** For each endpoint. */
export const KEPT_ATTEMPTS = 1000;

/** Call it under the queue's lock. */
export async function addAttempts(
  transaction: Transaction,
  endpoint: string,
  attempts: AttemptRecord[],
): Promise<void> {
  const [newest] = await transaction.all<{ number: number | null }>(
    sql`SELECT max(number) AS number FROM webhook_attempts WHERE endpoint = ${endpoint}`,
  );
  let number = newest?.number ?? 0;
  await transaction.insert(
    'webhook_attempts',
    attempts.map((attempt) => ({ endpoint, number: ++number, attempt: JSON.stringify(attempt) })),
  );
  if (number <= KEPT_ATTEMPTS) return;
  await transaction.run(sql`
    DELETE FROM webhook_attempts WHERE endpoint = ${endpoint} AND number <= ${number - KEPT_ATTEMPTS}`);
}

export async function deleteAttemptsOfAccount(
  transaction: Transaction,
  endpoint: string,
  accountId: string,
): Promise<void> {
  const rows = await transaction.all<{ number: number; attempt: string }>(
    sql`SELECT number, attempt FROM webhook_attempts WHERE endpoint = ${endpoint}`,
  );
  const numbers = rows.flatMap(({ number, attempt }) => {
    const { deviceId } = JSON.parse(attempt) as AttemptRecord;
    return splitId(deviceId).accountId === accountId ? [number] : [];
  });
  await transaction.run(sql`
    DELETE FROM webhook_attempts WHERE endpoint = ${endpoint} AND ${isAmong(sql`number`, numbers)}`);
}

/** The one that ended last comes first. */
export async function readAttempts(
  reader: Reader,
  endpoint: string,
  count: number,
): Promise<AttemptRecord[]> {
  const rows = await reader.all<{ attempt: string }>(sql`
    SELECT attempt FROM webhook_attempts WHERE endpoint = ${endpoint}
    ORDER BY number DESC LIMIT ${count}`);
  return rows.map(({ attempt }) => JSON.parse(attempt) as AttemptRecord);
}
