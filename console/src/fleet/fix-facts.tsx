import type { ReactNode } from 'react';
import { connection } from '../api/socket.ts';
import { useValue } from '../api/use-value.ts';
import { formatPlace, formatSpeed } from '../format/labels.ts';
import { formatRecent } from '../format/time.ts';
import { Facts } from '../ui/layout.tsx';
import { useDevice } from './directory.ts';
import { useFix, type Fixes } from './fixes.ts';

export function FixFacts({ fixes, deviceId }: { fixes: Fixes; deviceId: string }): ReactNode {
  const fix = useFix(fixes, deviceId);
  const isListed = useDevice(deviceId) !== undefined;
  const isLive = useValue(connection) === 'live';
  if (!fix) {
    const text = isLive && isListed ? 'No position has been reported.' : 'Waiting for a position…';
    return <p className="muted">{text}</p>;
  }
  const facts = {
    Speed: fix.speedKph !== null && formatSpeed(fix.speedKph),
    [isLive ? 'Position' : 'Last known position']: formatPlace(fix),
    Reported: formatRecent(fix.recordedAt),
  };
  return <Facts facts={facts} />;
}
