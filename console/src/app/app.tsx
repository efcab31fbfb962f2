import './app.css';
import { Compass } from 'lucide-react';
import { useEffect, type ComponentType, type ReactNode } from 'react';
import { AccountsView } from '../accounts/accounts-view.tsx';
import { AlarmsView } from '../alarms/alarms-view.tsx';
import { followOpenAlarms } from '../alarms/open-alarms.ts';
import { followAccess } from '../api/access.ts';
import { session, signIn } from '../api/session.ts';
import { connection } from '../api/socket.ts';
import { useValue } from '../api/use-value.ts';
import { DeviceView } from '../device/device-view.tsx';
import { followDirectory } from '../fleet/directory.ts';
import { FleetView } from '../fleet/fleet-view.tsx';
import { InvestigateView } from '../investigate/investigate-view.tsx';
import { ReportsView } from '../reports/reports-view.tsx';
import { Empty, Notice } from '../ui/states.tsx';
import { ToastArea } from '../ui/toast.tsx';
import { WallView } from '../wall/wall-view.tsx';
import { CrashBoundary } from './crash-boundary.tsx';
import { linkTo, useRoute } from './route.ts';
import { StartScreen } from './start-screen.tsx';
import { TopBar } from './top-bar.tsx';

const VIEWS = new Map<string, ComponentType>([
  ['fleet', FleetView],
  ['alarms', AlarmsView],
  ['investigate', InvestigateView],
  ['device', DeviceView],
  ['wall', WallView],
  ['reports', ReportsView],
  ['accounts', AccountsView],
]);

function NotFound(): ReactNode {
  return (
    <Empty icon={Compass} title="There is no such page">
      <a href={linkTo('fleet')}>Go to the fleet</a>
    </Empty>
  );
}

function OutageNotice(): ReactNode {
  if (useValue(connection) !== 'reconnecting') return null;
  return (
    <Notice tone="warn">
      Reconnecting. The feed will resume where it stopped. Until then, this may be out of date.
    </Notice>
  );
}

function Console(): ReactNode {
  const { view } = useRoute();
  const View = VIEWS.get(view) ?? NotFound;
  useEffect(followAccess, []);
  useEffect(followDirectory, []);
  useEffect(followOpenAlarms, []);
  return (
    <div className="shell">
      <TopBar view={view} />
      <OutageNotice />
      <main>
        <CrashBoundary key={view}>
          <View />
        </CrashBoundary>
      </main>
      <ToastArea />
    </div>
  );
}

export function App(): ReactNode {
  const current = useValue(session);
  if (current.state !== 'signedOut') return <Console />;
  return <StartScreen problem={current.problem} action="Sign in" onAction={() => void signIn()} />;
}
