import { useQuery } from '@apollo/client/react';
import { ArrowRight, MapPin, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAccess } from '../api/access.ts';
import { linkTo } from '../app/route.ts';
import { supports } from '../device/capabilities.ts';
import { DeviceDocument } from '../generated/operations.ts';
import { LiveStream } from '../media/live-stream.tsx';
import { SnapshotOffer } from '../tasks/offers.tsx';
import { IconButton } from '../ui/controls.tsx';
import { Facts } from '../ui/layout.tsx';
import { ErrorNotice } from '../ui/states.tsx';
import { DeviceStatus } from './device-badges.tsx';
import type { DeviceSummary } from './directory.ts';
import { EditDevice } from './edit-device.tsx';
import { FixFacts } from './fix-facts.tsx';
import type { Fixes } from './fixes.ts';
import { vendorName } from './vendors.ts';

interface DevicePreviewProps {
  device: DeviceSummary;
  fixes: Fixes;
  onPlace: () => void;
  onClose: () => void;
}

export function DevicePreview({ device, fixes, onPlace, onClose }: DevicePreviewProps): ReactNode {
  const { mayEditDevices } = useAccess();
  const { data, error } = useQuery(DeviceDocument, {
    variables: { deviceId: device.id },
    fetchPolicy: 'no-cache',
  });
  const details = data?.device;
  const isLive = details && supports(details, 'LIVE_STREAMS');
  const isFixed = details && !supports(details, 'POSITIONS');
  return (
    <aside className="card preview" aria-label={device.name}>
      <header>
        <div className="heading">
          <h2>{device.name}</h2>
          <div className="subtitle">
            <DeviceStatus state={device.status.state} />
            {[vendorName(device.vendor), device.model].filter(Boolean).join(' · ')}
          </div>
        </div>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </header>
      <ErrorNotice error={error} />
      {isLive && <LiveStream deviceId={device.id} />}
      {details && !isLive && <SnapshotOffer device={details} />}
      {!isFixed && (details ?? device.position) && <FixFacts fixes={fixes} deviceId={device.id} />}
      {device.groups.length > 0 && <Facts facts={{ Groups: device.groups.join(', ') }} />}
      {isFixed && !device.location && <p className="muted">It has no place on the map yet.</p>}
      <div className="toolbar">
        <EditDevice deviceId={device.id} />
        {isFixed && mayEditDevices && (
          <button className="button" onClick={onPlace}>
            <MapPin />
            {device.location ? 'Move' : 'Place'}
          </button>
        )}
        <a className="button primary grow" href={linkTo('device', { id: device.id })}>
          Open device
          <ArrowRight />
        </a>
      </div>
    </aside>
  );
}
