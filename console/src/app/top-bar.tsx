import { Bell, LayoutGrid, LogOut, MapIcon, Moon, Plug, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { session, signOut } from '../api/session.ts';
import { connection } from '../api/socket.ts';
import { useValue } from '../api/use-value.ts';
import { IconButton } from '../ui/controls.tsx';
import { Status } from '../ui/status.tsx';
import logo from './logo.svg';
import { linkTo } from './route.ts';
import { theme, toggleTheme } from './theme.ts';

const SECTIONS = [
  { view: 'fleet', label: 'Fleet', Icon: MapIcon },
  { view: 'alarms', label: 'Alarms', Icon: Bell },
  { view: 'wall', label: 'Wall', Icon: LayoutGrid },
  { view: 'accounts', label: 'Accounts', Icon: Plug },
];

const CONNECTION_APPEARANCES = {
  connecting: { tone: 'neutral', label: 'Connecting…' },
  live: { tone: 'good', label: 'Connected' },
  reconnecting: { tone: 'warn', label: 'Reconnecting…' },
} as const;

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
          </a>
        ))}
      </nav>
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
