import { useQuery } from '@apollo/client/react';
import { CircleCheck, CircleHelp, CircleX, RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { fire } from '../api/fire.ts';
import { capitalise, inWords } from '../format/labels.ts';
import { HealthDocument } from '../generated/operations.ts';
import { IconButton } from '../ui/controls.tsx';
import { Card } from '../ui/layout.tsx';
import { ErrorNotice, Loading } from '../ui/states.tsx';

const APPEARANCES = {
  UNHEALTHY: { Icon: CircleX, tone: 'bad', rank: 0 },
  UNKNOWN: { Icon: CircleHelp, tone: 'neutral', rank: 1 },
  HEALTHY: { Icon: CircleCheck, tone: 'good', rank: 2 },
};

/** Read once and then on request, because it costs a vendor call. */
export function HealthCard({ deviceId }: { deviceId: string }): ReactNode {
  const { data, loading, error, refetch } = useQuery(HealthDocument, {
    variables: { deviceId },
    fetchPolicy: 'no-cache',
  });
  const checks = data?.device?.health?.toSorted(
    (a, b) => APPEARANCES[a.state].rank - APPEARANCES[b.state].rank,
  );
  const again = (
    <IconButton
      icon={RefreshCw}
      label="Check again"
      disabled={loading}
      onClick={() => fire(refetch())}
    />
  );
  return (
    <Card title="Health" aside={again}>
      {loading && !checks && <Loading>Asking the vendor…</Loading>}
      <ErrorNotice error={error} />
      {checks?.length === 0 && <p className="muted">The device has reported nothing yet.</p>}
      <ul className="checklist columns">
        {checks?.map(({ component, state, detail }) => {
          const { Icon, tone } = APPEARANCES[state];
          return (
            <li key={component} className={`tone-${tone}`}>
              <Icon aria-label={inWords(state)} />
              <div>
                {capitalise(component)}
                {detail && <small>{detail}</small>}
              </div>
            </li>
          );
        })}
      </ul>
    </Card>
  );
}
