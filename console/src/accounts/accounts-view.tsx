import './accounts.css';
import { useQuery } from '@apollo/client/react';
import { Plug } from 'lucide-react';
import type { ReactNode } from 'react';
import { map, NEVER, type Observable } from 'rxjs';
import { useAccess } from '../api/access.ts';
import { messageOf } from '../api/errors.ts';
import { ask } from '../api/live.ts';
import type { Gap } from '../archive/gaps.ts';
import { formatCount } from '../format/labels.ts';
import { toIso } from '../format/time.ts';
import { AccountsDocument, BackfillDocument } from '../generated/operations.ts';
import { GraphiqlLink } from '../ui/graphiql-link.tsx';
import { ViewHeader } from '../ui/layout.tsx';
import { Empty, Failure, Loading, Notice } from '../ui/states.tsx';
import { AccountCard, type Account } from './account-card.tsx';
import { backfillOf } from './backfill.ts';
import { usePolled } from './use-polled.ts';
import { Webhooks } from './webhooks.tsx';

/** `accounts` never calls a vendor, so it may be polled. */
const POLL_EVERY_MS = 3000;
const COVERAGE_EVERY_MS = 6000;

function readGaps(): Observable<{ gaps: Gap[]; readAtMs: number }> {
  const readAtMs = Date.now();
  return ask(BackfillDocument, { from: toIso(0), to: toIso(readAtMs) }).pipe(
    map(({ events, trips }) => ({
      gaps: [...events.coverage.gaps, ...trips.coverage.gaps],
      readAtMs,
    })),
  );
}

function readNothing(): Observable<never> {
  return NEVER;
}

function summarise(accounts: Account[]): string {
  const connected = accounts.filter(({ state }) => state === 'CONNECTED').length;
  return `${formatCount(accounts.length, 'account')} · ${connected} connected`;
}

export function AccountsView(): ReactNode {
  const { data, previousData, error, refetch } = useQuery(AccountsDocument, {
    fetchPolicy: 'cache-and-network',
    pollInterval: POLL_EVERY_MS,
    skipPollAttempt: () => document.hidden,
    notifyOnNetworkStatusChange: false,
  });
  const { hasArchive, maySeeWebhooks } = useAccess();
  const { value: coverage, error: coverageError } = usePolled(
    hasArchive ? readGaps : readNothing,
    COVERAGE_EVERY_MS,
  );
  const accounts = (data ?? previousData)?.accounts;
  return (
    <div className="page accounts">
      <ViewHeader title="Accounts" subtitle={accounts && summarise(accounts)}>
        <GraphiqlLink operation={AccountsDocument} variables={{}} />
      </ViewHeader>
      {!accounts && !error && <Loading>Reading accounts…</Loading>}
      {!accounts && error && (
        <Failure title="The accounts could not be read" error={error} onRetry={refetch} />
      )}
      {accounts && error && (
        <Notice tone="warn">{messageOf(error)} This may be out of date.</Notice>
      )}
      {accounts && !error && coverageError !== undefined && (
        <Notice tone="warn">{`The history's progress could not be read. ${messageOf(coverageError)}`}</Notice>
      )}
      {accounts?.length === 0 && (
        <Empty icon={Plug} title="No accounts" detail="None is configured, or you may see none." />
      )}
      <div className="account-grid">
        {accounts?.map((account) => (
          <AccountCard
            key={account.id}
            account={account}
            backfill={coverage && backfillOf(coverage.gaps, account.id, coverage.readAtMs)}
          />
        ))}
      </div>
      {accounts && maySeeWebhooks && <Webhooks />}
    </div>
  );
}
