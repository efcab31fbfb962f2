import type { ReactNode } from 'react';
import { useAccess } from '../api/access.ts';
import { VendorIcon } from '../fleet/device-badges.tsx';
import { countOnline } from '../fleet/directory.ts';
import { useDeviceSearch } from '../fleet/search.ts';
import { vendorName } from '../fleet/vendors.ts';
import { formatShare, inWords } from '../format/labels.ts';
import { formatDuration, formatRecent, SECOND_MS } from '../format/time.ts';
import type { AccountsQuery, AccountState } from '../generated/operations.ts';
import { Facts } from '../ui/layout.tsx';
import { Notice } from '../ui/states.tsx';
import { Badge, Status, type Tone } from '../ui/status.tsx';
import type { Backfill } from './backfill.ts';
import { ConnectAngelcam } from './connect-angelcam.tsx';

export type Account = AccountsQuery['accounts'][number];

const TONES: Record<AccountState, Tone> = {
  CONNECTING: 'info',
  CONNECTED: 'good',
  THROTTLED: 'warn',
  UNREACHABLE: 'bad',
  NEEDS_LOGIN: 'warn',
};

const LOW_QUOTA_SHARE = 0.2;
/** A feed that is polled is always a little behind. */
const USUAL_DELAY_SECONDS = 120;

function Quota({ windowSeconds, limit, remaining }: Account['quotas'][number]): ReactNode {
  return (
    <label className="quota">
      <span className="muted">Calls left in {formatDuration(windowSeconds * SECOND_MS)}</span>
      <span>{formatShare(remaining, limit)}</span>
      <progress
        className={remaining < limit * LOW_QUOTA_SHARE ? 'tone-warn' : 'tone-info'}
        value={remaining}
        max={limit}
      />
    </label>
  );
}

function FeedDelay({ seconds }: { seconds: number }): ReactNode {
  return (
    <Status tone={seconds > USUAL_DELAY_SECONDS ? 'warn' : 'good'}>
      {seconds === 0 ? 'None' : `Up to ${formatDuration(seconds * SECOND_MS)}`}
    </Status>
  );
}

function BackfillProgress({ pendingMs, share }: Backfill): ReactNode {
  return (
    <label className="quota">
      <span className="muted">Reading history</span>
      <span>{formatDuration(pendingMs)} of it to go</span>
      <progress className="tone-info" value={share} />
    </label>
  );
}

interface AccountCardProps {
  account: Account;
  /** Undefined without an archive, and until it is read. */
  backfill?: Backfill;
}

export function AccountCard({ account, backfill }: AccountCardProps): ReactNode {
  const { id, vendor, state, problem, syncedAt, feedDelaySeconds, quotas } = account;
  const { mayConnectAccounts } = useAccess();
  const devices = useDeviceSearch({ vendor })?.filter(({ accountId }) => accountId === id);
  const facts = {
    'Devices online': devices && formatShare(countOnline(devices), devices.length),
    'Device list read': syncedAt ? formatRecent(syncedAt) : 'Not yet',
    'Alarm delay': feedDelaySeconds !== null && <FeedDelay seconds={feedDelaySeconds} />,
    History: backfill?.pendingMs === 0 && 'Up to date',
    Quota: quotas.length === 0 && 'None',
  };
  return (
    <section className="card" aria-label={id}>
      <header>
        <VendorIcon vendor={vendor} />
        <div className="heading">
          <h2>{id}</h2>
          <div className="subtitle">{vendorName(vendor)}</div>
        </div>
        <Badge tone={TONES[state]}>{inWords(state)}</Badge>
      </header>
      {problem && <Notice tone={TONES[state]}>{problem}</Notice>}
      <Facts facts={facts} />
      {backfill && backfill.pendingMs > 0 && <BackfillProgress {...backfill} />}
      {quotas.map((quota) => (
        <Quota key={quota.windowSeconds} {...quota} />
      ))}
      {vendor === 'ANGELCAM' && state === 'NEEDS_LOGIN' && mayConnectAccounts && (
        <ConnectAngelcam accountId={id} />
      )}
    </section>
  );
}
