import './accounts.css';
import { useQuery } from '@apollo/client/react';
import { Plug } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageOf } from '../api/errors.ts';
import { formatCount } from '../format/labels.ts';
import { AccountsDocument } from '../generated/operations.ts';
import { GraphiqlLink } from '../ui/graphiql-link.tsx';
import { ViewHeader } from '../ui/layout.tsx';
import { Empty, Failure, Loading, Notice } from '../ui/states.tsx';
import { AccountCard, type Account } from './account-card.tsx';

/** `accounts` never calls a vendor, so it may be polled. */
const POLL_EVERY_MS = 3000;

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
      {accounts?.length === 0 && (
        <Empty icon={Plug} title="No accounts" detail="None is configured, or you may see none." />
      )}
      <div className="account-grid">
        {accounts?.map((account) => (
          <AccountCard key={account.id} account={account} />
        ))}
      </div>
    </div>
  );
}
