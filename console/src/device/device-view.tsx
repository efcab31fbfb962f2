import './device.css';
import { useQuery } from '@apollo/client/react';
import { ArrowLeft, Ban, SearchX } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import { useAccess } from '../api/access.ts';
import { keyIn, linkTo, useRoute } from '../app/route.ts';
import { DeviceStatus } from '../fleet/device-badges.tsx';
import { useDevice } from '../fleet/directory.ts';
import { EditDevice } from '../fleet/edit-device.tsx';
import { vendorName } from '../fleet/vendors.ts';
import { DeviceDocument, type Feature } from '../generated/operations.ts';
import { CommandsCard } from '../tasks/commands-card.tsx';
import { SnapshotOffer } from '../tasks/offers.tsx';
import { TasksCard } from '../tasks/tasks-card.tsx';
import { Tabs, ViewHeader } from '../ui/layout.tsx';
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

function TabbedCard({ device }: { device: Device }): ReactNode {
  const { params } = useRoute();
  const firstUseful = supports(device, 'LIVE_STREAMS') ? 'live' : 'recordings';
  const current = keyIn(TABS, params.get('tab')) ?? firstUseful;
  const { feature, Content } = TABS[current];
  const capability = capabilityOf(device, feature);
  const tabs = Object.entries(TABS).map(([tab, { label }]) => ({
    label,
    href: linkTo('device', { id: device.id, tab }),
  }));
  return (
    <section className="card tabbed">
      <Tabs label="Device" tabs={tabs} current={Object.keys(TABS).indexOf(current)} />
      {capability.note && <Notice tone="info">{capability.note}</Notice>}
      {capability.supported && <Content device={device} />}
      {!capability.supported && current === 'live' && <SnapshotOffer device={device} />}
      {!capability.supported && current !== 'live' && (
        <Empty icon={Ban} title={describeLack(feature)} detail={capability.reason} />
      )}
    </section>
  );
}

function DevicePage({ device }: { device: Device }): ReactNode {
  const has = (feature: Feature): boolean => supports(device, feature);
  const { mayCommand } = useAccess();
  const listed = useDevice(device.id);
  const subtitle = (
    <>
      {listed && <DeviceStatus state={listed.status.state} />}
      {[vendorName(device.vendor), device.model, device.accountId, listed?.groups.join(', ')]
        .filter(Boolean)
        .join(' · ')}
    </>
  );
  return (
    <div className="page device">
      <ViewHeader title={listed?.name ?? device.name} subtitle={subtitle}>
        <EditDevice deviceId={device.id} />
        <a className="button" href={linkTo('fleet', { device: device.id })}>
          <ArrowLeft />
          Fleet
        </a>
      </ViewHeader>
      <div className="device-columns">
        <TabbedCard device={device} />
        <div className="stack">
          {(has('COMMANDS') || has('CLIPS')) && <TasksCard deviceId={device.id} />}
          {has('POSITIONS') && <PositionCard deviceId={device.id} />}
          {has('COMMANDS') && mayCommand && <CommandsCard device={device} />}
          {has('HEALTH') && <HealthCard deviceId={device.id} />}
          <CapabilitiesCard device={device} />
        </div>
      </div>
    </div>
  );
}

export function DeviceView(): ReactNode {
  const deviceId = useRoute().params.get('id') ?? '';
  const { data, loading, error, refetch } = useQuery(DeviceDocument, {
    variables: { deviceId },
    fetchPolicy: 'no-cache',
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
