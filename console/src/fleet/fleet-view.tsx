import './fleet.css';
import { Cctv } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Emergencies } from '../alarms/emergencies.tsx';
import { useAccess } from '../api/access.ts';
import { useValue } from '../api/use-value.ts';
import { keyIn, linkTo, setParams, useRoute } from '../app/route.ts';
import { formatCount, inWords } from '../format/labels.ts';
import { FleetDocument, GeofencesDocument } from '../generated/operations.ts';
import { GeofenceLayers } from '../geofences/geofence-layers.tsx';
import { GeofencePane } from '../geofences/geofence-pane.tsx';
import { useGeofenceEditing } from '../geofences/use-editing.ts';
import { FleetLayer } from '../map/fleet-layer.tsx';
import { MapView } from '../map/map-view.tsx';
import { GraphiqlLink } from '../ui/graphiql-link.tsx';
import { Tabs, ViewHeader } from '../ui/layout.tsx';
import { Empty, Failure, Loading } from '../ui/states.tsx';
import { STATE_TONES } from './device-badges.tsx';
import { DeviceList } from './device-list.tsx';
import { DevicePreview } from './device-preview.tsx';
import { countOnline, directory, type DeviceSummary } from './directory.ts';
import { DeviceFilters, Filter, useDeviceFilters } from './filters.tsx';
import { useFixes } from './fixes.ts';
import { PlacePicker } from './place-picker.tsx';
import { useDeviceSearch } from './search.ts';

const STATE_LABELS = Object.keys(STATE_TONES).map((state): [string, string] => [
  state,
  inWords(state),
]);

function select(deviceId?: string): void {
  setParams({ device: deviceId, tab: undefined, geofence: undefined });
}

function summarise(devices: DeviceSummary[]): string {
  return `${formatCount(devices.length, 'device')} · ${countOnline(devices).toLocaleString()} online`;
}

function NoDevices({ error, isLoading }: { error: unknown; isLoading: boolean }): ReactNode {
  const { onlyGroups } = useAccess();
  if (error) return <Failure title="The devices could not be read" error={error} />;
  if (isLoading) return <Loading>Reading devices…</Loading>;
  if (onlyGroups) return <Empty icon={Cctv} title="No device is in your groups" />;
  return (
    <Empty icon={Cctv} title="No devices yet" detail="They appear once an account is connected.">
      <a href={linkTo('accounts')}>See the accounts</a>
    </Empty>
  );
}

export function FleetView(): ReactNode {
  const { params } = useRoute();
  const { hasArchive } = useAccess();
  const state = keyIn(STATE_TONES, params.get('state'));
  const showsGeofences = params.get('tab') === 'geofences' && hasArchive !== false;

  const { devices: all, error } = useValue(directory);
  const devices = useDeviceSearch({ ...useDeviceFilters(), state });
  const selected = showsGeofences ? undefined : all?.get(params.get('device') ?? '');
  const fixes = useFixes();
  const editing = useGeofenceEditing(showsGeofences);
  const [placingId, setPlacingId] = useState<string>();
  const isPlacing = selected !== undefined && selected.id === placingId;

  const tabs = [
    { label: 'Devices', href: linkTo('fleet', { tab: '', geofence: '' }, params) },
    { label: 'Geofences', href: linkTo('fleet', { tab: 'geofences', device: '' }, params) },
  ];
  return (
    <div className="split fleet" data-is-picking={isPlacing || editing.draft !== undefined}>
      <section className="pane">
        <ViewHeader title="Fleet" subtitle={devices && summarise(devices)}>
          {showsGeofences ? (
            <GraphiqlLink operation={GeofencesDocument} variables={{}} />
          ) : (
            <GraphiqlLink operation={FleetDocument} variables={{}} />
          )}
        </ViewHeader>
        {hasArchive !== false && (
          <Tabs label="Lists" tabs={tabs} current={showsGeofences ? 1 : 0} />
        )}
        {showsGeofences ? (
          <GeofencePane editing={editing} />
        ) : (
          <>
            <DeviceFilters searchLabel="Search devices" isFoldable>
              <Filter param="state" label="Status" anyLabel="Any status" options={STATE_LABELS} />
            </DeviceFilters>
            {devices && all?.size ? (
              <DeviceList
                devices={devices}
                selectedId={selected?.id}
                fixes={fixes}
                onSelect={select}
              />
            ) : (
              <NoDevices error={error} isLoading={!all} />
            )}
          </>
        )}
      </section>
      {selected && (
        <DevicePreview
          key={selected.id}
          device={selected}
          fixes={fixes}
          onPlace={() => setPlacingId(selected.id)}
          onClose={() => select()}
        />
      )}
      {!selected && !showsGeofences && <Emergencies />}
      <MapView label="Map of the fleet">
        {devices && (
          <FleetLayer devices={devices} fixes={fixes} selectedId={selected?.id} onSelect={select} />
        )}
        <GeofenceLayers editing={editing} />
        {isPlacing && <PlacePicker device={selected} onDone={() => setPlacingId(undefined)} />}
      </MapView>
    </div>
  );
}
