import { clip, subtract, type EventSelection, type Gap, type Span } from '@sightline/archive';
import { HOUR_MS, MINUTE_MS, SECOND_MS, splitId, type Instant } from '@sightline/base';
import type { OperationContext } from '@sightline/graph';
import { readAccount, type Account } from '@sightline/platform';
import { archiveOf } from '../reports/scope.ts';

/** A feed that is polled is always a little behind, which makes no gap. */
const USUAL_DELAY_MS = 2 * MINUTE_MS;

/** Those of the selection that can have events at all. */
function accountsOf(
  context: OperationContext,
  { accountIds, deviceIds }: EventSelection,
): Account[] {
  const named = deviceIds && new Set(deviceIds.map((id) => splitId(id).accountId));
  return context.accounts().filter(({ id, devices }) => {
    const hasEvents =
      devices.all().length === 0 || devices.all().some(({ unsupported }) => !unsupported.EVENTS);
    return hasEvents && accountIds.includes(id) && (named?.has(id) ?? true);
  });
}

/** Adds, as pending, what a late feed has yet to bring and what has yet to be copied. */
async function withPending(
  context: OperationContext,
  selection: EventSelection,
  gaps: Gap[],
  copiedUntil: Instant,
): Promise<Gap[]> {
  const now = context.platform.clock.now();
  const byAccount = accountsOf(context, selection).map(async (account): Promise<Gap[]> => {
    const delayMs =
      ((await readAccount(context.platform, account)).feedDelaySeconds ?? 0) * SECOND_MS;
    const from = Math.min(copiedUntil, delayMs > USUAL_DELAY_MS ? now - delayMs : Infinity);
    const known = gaps.filter(({ accountId }) => accountId === account.id);
    const pending = subtract(clip([{ from, to: now }], selection), known).map((span): Gap => ({
      accountId: account.id,
      ...span,
      reason: 'PENDING',
    }));
    return [...known, ...pending].sort((a, b) => a.from - b.from);
  });
  return (await Promise.all(byAccount)).flat();
}

export async function archivedEventGaps(
  context: OperationContext,
  selection: EventSelection,
  copiedUntil: Instant = Infinity,
): Promise<Gap[]> {
  const gaps = await archiveOf(context).coverage.gaps(selection, 'events', selection);
  return withPending(context, selection, gaps, copiedUntil);
}

/** The time before the journal's reach, and why it ends there. */
export async function beforeJournal({
  platform,
}: OperationContext): Promise<Span & Pick<Gap, 'reason'>> {
  const { journal, clock, settings } = platform;
  const [{ trimmed }, oldest] = await Promise.all([journal.state(), journal.oldestArrival()]);
  if (trimmed !== '0-0') {
    const cutAt = oldest ?? clock.now() - settings.journal.retentionHours * HOUR_MS;
    return { from: -Infinity, to: Math.floor(cutAt) - 1, reason: 'EXPIRED' };
  }
  const beganAt = (oldest ?? clock.now()) - settings.journal.backfillHours * HOUR_MS;
  return { from: -Infinity, to: Math.floor(beganAt) - 1, reason: 'NOT_RECORDED' };
}

export async function journalGaps(
  context: OperationContext,
  selection: EventSelection,
): Promise<Gap[]> {
  const before = await beforeJournal(context);
  // An archive that is away or behind may yet give what is older.
  const reason = context.platform.archive ? 'PENDING' : before.reason;
  const gaps = accountsOf(context, selection).flatMap(({ id }) =>
    clip([before], selection).map((span): Gap => ({ accountId: id, ...span, reason })),
  );
  return withPending(context, selection, gaps, Infinity);
}
