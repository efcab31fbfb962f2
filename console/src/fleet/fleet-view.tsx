import './fleet.css';
import { Cctv } from 'lucide-react';
import type { ReactNode } from 'react';
import { useValue } from '../api/use-value.ts';
import { keyIn, linkTo, setParams, useRoute } from '../app/route.ts';
import { formatCount, inWords } from '../format/labels.ts';
import { FleetDocument } from '../generated/operations.ts';
import { FleetLayer } from '../map/fleet-layer.tsx';
import { MapView } from '../map/map-view.tsx';
import { GraphiqlLink } from '../ui/graphiql-link.tsx';
import { ViewHeader } from '../ui/layout.tsx';
import { Empty, Failure, Loading } from '../ui/states.tsx';
import { STATE_TONES } from './device-badges.tsx';
import { DeviceList } from './device-list.tsx';
import { DevicePreview } from './device-preview.tsx';
import { countOnline, directory, type DeviceSummary } from './directory.ts';
import { DeviceFilters, Filter, useDeviceFilters } from './filters.tsx';
import { useFixes } from './fixes.ts';
import { useDeviceSearch } from './search.ts';

const STATE_LABELS = Object.fromEntries(
  Object.keys(STATE_TONES).map((state) => [state, inWords(state)]),
);

function select(deviceId?: string): void {
  setParams({ device: deviceId });
}

function summarise(devices: DeviceSummary[]): string {
  return `${formatCount(devices.length, 'device')} · ${countOnline(devices).toLocaleString()} online`;
}

function NoDevices({ error, isLoading }: { error: unknown; isLoading: boolean }): ReactNode {
  if (error) return <Failure title="The devices could not be read" error={error} />;
  if (isLoading) return <Loading>Reading devices…</Loading>;
  return (
    <Empty icon={Cctv} title="No devices yet" detail="They appear once an account is connected.">
      <a href={linkTo('accounts')}>See the accounts</a>
    </Empty>
  );
}

export function FleetView(): ReactNode {
  const { params } = useRoute();
  const { text, vendor } = useDeviceFilters();
  const state = keyIn(STATE_TONES, params.get('state'));

  const { devices: all, error } = useValue(directory);
  const devices = useDeviceSearch({ text, vendor, state });
  const selected = all?.get(params.get('device') ?? '');
  const fixes = useFixes();

  return (
    <div className="split fleet">
      <section className="pane">
        <ViewHeader title="Fleet" subtitle={devices && summarise(devices)}>
          <GraphiqlLink operation={FleetDocument} variables={{}} />
        </ViewHeader>
        <DeviceFilters searchLabel="Search devices">
          <Filter param="state" label="Status" anyLabel="Any status" options={STATE_LABELS} />
        </DeviceFilters>
        {devices && all?.size ? (
          <DeviceList devices={devices} selectedId={selected?.id} fixes={fixes} onSelect={select} />
        ) : (
          <NoDevices error={error} isLoading={!all} />
        )}
      </section>
      {selected && (
        <DevicePreview key={selected.id} device={selected} fixes={fixes} onClose={() => select()} />
      )}
      <MapView label="Map of the fleet">
        {devices && (
          <FleetLayer devices={devices} fixes={fixes} selectedId={selected?.id} onSelect={select} />
        )}
      </MapView>
    </div>
  );
}
