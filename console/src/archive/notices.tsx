import { Database } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAccess } from '../api/access.ts';
import { formatDateMinute } from '../format/time.ts';
import type { GapReason } from '../generated/operations.ts';
import { Empty, Notice } from '../ui/states.tsx';
import type { Gap } from './gaps.ts';

const MOST_LISTED = 12;
const REASONS: Record<GapReason, string> = {
  PENDING: 'still being read from the vendor',
  NOT_RECORDED: 'not recorded',
  EXPIRED: 'no longer kept',
};

function describe({ accountId, from, to, reason }: Gap): string {
  return `${accountId}: ${formatDateMinute(from)} to ${formatDateMinute(to)}, ${REASONS[reason]}`;
}

interface GapsNoticeProps {
  gaps?: readonly Gap[];
  /** What the gaps mean for this view, as a sentence. */
  children: string;
}

/** Renders nothing for an answer that is complete. */
export function GapsNotice({ gaps = [], children }: GapsNoticeProps): ReactNode {
  const lines = [...new Set(gaps.map(describe))].sort((a, b) => a.localeCompare(b));
  if (lines.length === 0) return null;
  return (
    <Notice tone="warn">
      <details className="gaps">
        <summary>
          This range has gaps. {children} <span className="link">Which?</span>
        </summary>
        <ul>
          {lines.slice(0, MOST_LISTED).map((line) => (
            <li key={line}>{line}</li>
          ))}
          {lines.length > MOST_LISTED && <li>And {lines.length - MOST_LISTED} more</li>}
        </ul>
      </details>
    </Notice>
  );
}

/** Stands in for a view that a server without an archive cannot show. */
export function NeedsArchive({
  title,
  children,
}: {
  title: string;
  children: ReactNode;
}): ReactNode {
  if (useAccess().hasArchive !== false) return children;
  return (
    <>
      <title>{`${title} · Sightline`}</title>
      <h1 className="visually-hidden">{title}</h1>
      <Empty
        icon={Database}
        title="This view needs the archive"
        detail="This server keeps no history of its own. An administrator can turn the archive on in its configuration."
      />
    </>
  );
}
