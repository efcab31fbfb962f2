import {
  Bell,
  ChartColumn,
  LayoutGrid,
  LogOut,
  MapIcon,
  Moon,
  Plug,
  ScanSearch,
  Sun,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { openAlarms } from '../alarms/open-alarms.ts';
import { useAccess } from '../api/access.ts';
import { session, signOut } from '../api/session.ts';
import { connection } from '../api/socket.ts';
import { useValue } from '../api/use-value.ts';
import { formatCompact, formatNumber } from '../format/labels.ts';
import { IconButton } from '../ui/controls.tsx';
import { Badge, Status } from '../ui/status.tsx';
import logo from './logo.svg';
import { linkTo } from './route.ts';
import { theme, toggleTheme } from './theme.ts';

const SECTIONS = [
  { view: 'fleet', label: 'Fleet', Icon: MapIcon },
  { view: 'alarms', label: 'Alarms', Icon: Bell },
  { view: 'investigate', label: 'Investigate', Icon: ScanSearch },
  { view: 'wall', label: 'Wall', Icon: LayoutGrid },
  { view: 'reports', label: 'Reports', Icon: ChartColumn },
  { view: 'accounts', label: 'Accounts', Icon: Plug },
];

const CONNECTION_APPEARANCES = {
  connecting: { tone: 'neutral', label: 'Connecting…' },
  live: { tone: 'good', label: 'Connected' },
  reconnecting: { tone: 'warn', label: 'Reconnecting…' },
} as const;

function OpenCount(): ReactNode {
  const { count, emergencies } = useValue(openAlarms);
  if (!count) return null;
  return (
    <span
      className={emergencies.length > 0 ? 'count urgent' : 'count'}
      title={`${formatNumber(count)} open`}
    >
      <span aria-hidden>{formatCompact(count)}</span>
      <span className="visually-hidden">, {formatNumber(count)} open</span>
    </span>
  );
}

/** Says why there is less to see or to do than a colleague has. */
function Limits(): ReactNode {
  const { name, onlyGroups, mayCommand, mayEditDevices, mayConnectAccounts } = useAccess();
  const isReadOnly = name !== undefined && !mayCommand && !mayEditDevices && !mayConnectAccounts;
  return (
    <div className="limits">
      {onlyGroups && <Badge tone="neutral">Only {onlyGroups.join(', ') || 'no group'}</Badge>}
      {isReadOnly && <Badge tone="neutral">Read-only</Badge>}
    </div>
  );
}

export function TopBar({ view }: { view: string }): ReactNode {
  const { tone, label } = CONNECTION_APPEARANCES[useValue(connection)];
  const isDark = useValue(theme) === 'dark';
  const user = useValue(session);
  const section = view === 'device' ? 'fleet' : view;
  return (
    <header className="top-bar">
      <a className="brand" href={linkTo('fleet')}>
        <img src={logo} alt="" width={26} height={26} />
        Sightline
      </a>
      <nav aria-label="Views">
        {SECTIONS.map(({ view: target, label: name, Icon }) => (
          <a key={target} href={linkTo(target)} aria-current={target === section && 'page'}>
            <Icon />
            {name}
            {target === 'alarms' && <OpenCount />}
          </a>
        ))}
      </nav>
      <Limits />
      <output aria-label="Connection">
        <Status tone={tone}>{label}</Status>
      </output>
      <IconButton
        icon={isDark ? Sun : Moon}
        label={isDark ? 'Use the light theme' : 'Use the dark theme'}
        onClick={toggleTheme}
      />
      {user.state === 'signedIn' && (
        <IconButton icon={LogOut} label={`Sign out ${user.name}`} onClick={() => void signOut()} />
      )}
    </header>
  );
}
