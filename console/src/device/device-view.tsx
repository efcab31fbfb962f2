import './device.css';
import { useQuery } from '@apollo/client/react';
import { ArrowLeft, Ban, SearchX } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import { useValue } from '../api/use-value.ts';
import { keyIn, linkTo, useRoute } from '../app/route.ts';
import { DeviceStatus } from '../fleet/device-badges.tsx';
import { directory } from '../fleet/directory.ts';
import { vendorName } from '../fleet/vendors.ts';
import { DeviceDocument, type Feature } from '../generated/operations.ts';
import { CommandsCard } from '../tasks/commands-card.tsx';
import { TasksCard } from '../tasks/tasks-card.tsx';
import { ViewHeader } from '../ui/layout.tsx';
import { Empty, Failure, Loading, Notice } from '../ui/states.tsx';
import { CapabilitiesCard } from './capabilities-card.tsx';
import { capabilityOf, describeLack, supports, type Device } from './capabilities.ts';
import { HealthCard } from './health-card.tsx';
import { LiveTab } from './live-tab.tsx';
import { PositionCard } from './position-card.tsx';
import { RecordingsTab } from './recordings-tab.tsx';
import { TripsTab } from './trips-tab.tsx';

interface Tab {
  label: string;
  feature: Feature;
  Content: ComponentType<{ device: Device }>;
}

const TABS = {
  live: { label: 'Live', feature: 'LIVE_STREAMS', Content: LiveTab },
  recordings: { label: 'Recordings', feature: 'RECORDINGS', Content: RecordingsTab },
  trips: { label: 'Trips', feature: 'TRIPS', Content: TripsTab },
} satisfies Record<string, Tab>;

function Tabs({ device }: { device: Device }): ReactNode {
  const { params } = useRoute();
  const firstUseful = supports(device, 'LIVE_STREAMS') ? 'live' : 'recordings';
  const current = keyIn(TABS, params.get('tab')) ?? firstUseful;
  const { feature, Content } = TABS[current];
  const capability = capabilityOf(device, feature);
  return (
    <section className="card tabbed">
      <nav className="tabs" aria-label="Device">
        {Object.entries(TABS).map(([tab, { label }]) => (
          <a
            key={tab}
            href={linkTo('device', { id: device.id, tab })}
            aria-current={tab === current && 'page'}
          >
            {label}
          </a>
        ))}
      </nav>
      {capability.note && <Notice tone="info">{capability.note}</Notice>}
      {capability.supported ? (
        <Content device={device} />
      ) : (
        <Empty icon={Ban} title={describeLack(feature)} detail={capability.reason} />
      )}
    </section>
  );
}

function LiveStatus({ deviceId }: { deviceId: string }): ReactNode {
  const status = useValue(directory).devices?.get(deviceId)?.status;
  return status && <DeviceStatus state={status.state} />;
}

function DevicePage({ device }: { device: Device }): ReactNode {
  const has = (feature: Feature): boolean => supports(device, feature);
  const subtitle = (
    <>
      <LiveStatus deviceId={device.id} />
      {[vendorName(device.vendor), device.model, device.accountId].filter(Boolean).join(' · ')}
    </>
  );
  return (
    <div className="page device">
      <ViewHeader title={device.name} subtitle={subtitle}>
        <a className="button" href={linkTo('fleet', { device: device.id })}>
          <ArrowLeft />
          Fleet
        </a>
      </ViewHeader>
      <div className="device-columns">
        <Tabs device={device} />
        <div className="stack">
          {(has('COMMANDS') || has('CLIPS')) && <TasksCard deviceId={device.id} />}
          {has('POSITIONS') && <PositionCard deviceId={device.id} />}
          {has('COMMANDS') && <CommandsCard device={device} />}
          {has('HEALTH') && <HealthCard deviceId={device.id} />}
          <CapabilitiesCard capabilities={device.capabilities} />
        </div>
      </div>
    </div>
  );
}

export function DeviceView(): ReactNode {
  const deviceId = useRoute().params.get('id') ?? '';
  const { data, loading, error, refetch } = useQuery(DeviceDocument, {
    variables: { deviceId },
    fetchPolicy: 'cache-and-network',
  });
  if (data?.device) return <DevicePage key={deviceId} device={data.device} />;
  if (loading) return <Loading>Reading the device…</Loading>;
  if (error) {
    return <Failure title="The device could not be read" error={error} onRetry={refetch} />;
  }
  return (
    <Empty icon={SearchX} title="No such device" detail="It is gone, or you may not see it.">
      <a href={linkTo('fleet')}>Go to the fleet</a>
    </Empty>
  );
}
