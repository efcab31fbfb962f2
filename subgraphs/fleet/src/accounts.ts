import type { OperationContext } from '@sightline/graph';
import { readAccount, type Account } from '@sightline/platform';
import type { Account as AccountView } from '@sightline/schema';

const HIDDEN_PROBLEM =
  'The account has a problem. A caller that sees all its devices can read which.';
const STALE_SETTINGS = 'Names, groups and places may be out of date, because the archive is away.';

/** An account as the caller may see it. A vendor's problem can name or count any of its devices. */
export async function viewAccount(
  { platform, caller }: OperationContext,
  account: Account,
): Promise<AccountView> {
  const view = await readAccount(platform, account);
  const isStale = !platform.deviceSettings.isCurrent && Boolean(platform.archive?.database.problem);
  const problems = [
    view.problem && (caller.groups ? HIDDEN_PROBLEM : view.problem),
    isStale && STALE_SETTINGS,
  ];
  return { ...view, problem: problems.filter(Boolean).join(' ') || null };
}
