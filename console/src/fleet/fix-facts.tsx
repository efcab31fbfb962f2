import type { ReactNode } from 'react';
import { formatPlace, formatSpeed } from '../format/labels.ts';
import { formatRecent } from '../format/time.ts';
import { Facts } from '../ui/layout.tsx';
import { useFix, type Fixes } from './fixes.ts';

export function FixFacts({ fixes, deviceId }: { fixes: Fixes; deviceId: string }): ReactNode {
  const fix = useFix(fixes, deviceId);
  if (!fix) return <p className="muted">No position has been reported.</p>;
  const facts = {
    Speed: fix.speedKph !== null && formatSpeed(fix.speedKph),
    Position: formatPlace(fix),
    Reported: formatRecent(fix.recordedAt),
  };
  return <Facts facts={facts} />;
}
