import type { ReactNode } from 'react';
import { VendorIcon } from '../fleet/device-badges.tsx';
import { countOnline } from '../fleet/directory.ts';
import { useDeviceSearch } from '../fleet/search.ts';
import { vendorName } from '../fleet/vendors.ts';
import { formatShare, inWords } from '../format/labels.ts';
import { formatDuration, formatRecent, SECOND_MS } from '../format/time.ts';
import type { AccountsQuery, AccountState } from '../generated/operations.ts';
import { Facts } from '../ui/layout.tsx';
import { Notice } from '../ui/states.tsx';
import { Badge, type Tone } from '../ui/status.tsx';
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

export function AccountCard({ account }: { account: Account }): ReactNode {
  const { id, vendor, state, problem, syncedAt, quotas } = account;
  const devices = useDeviceSearch({ vendor })?.filter(({ accountId }) => accountId === id);
  const facts = {
    'Devices online': devices && formatShare(countOnline(devices), devices.length),
    'Device list read': syncedAt ? formatRecent(syncedAt) : 'Not yet',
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
      {quotas.map((quota) => (
        <Quota key={quota.windowSeconds} {...quota} />
      ))}
      {vendor === 'ANGELCAM' && state === 'NEEDS_LOGIN' && <ConnectAngelcam accountId={id} />}
    </section>
  );
}
