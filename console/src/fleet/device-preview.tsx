import { useQuery } from '@apollo/client/react';
import { ArrowRight, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { linkTo } from '../app/route.ts';
import { capabilityOf, supports } from '../device/capabilities.ts';
import { DeviceDocument } from '../generated/operations.ts';
import { LiveStream } from '../media/live-stream.tsx';
import { IconButton } from '../ui/controls.tsx';
import { Prose } from '../ui/prose.tsx';
import { ErrorNotice } from '../ui/states.tsx';
import { DeviceStatus } from './device-badges.tsx';
import type { DeviceSummary } from './directory.ts';
import { FixFacts } from './fix-facts.tsx';
import type { Fixes } from './fixes.ts';
import { vendorName } from './vendors.ts';

interface DevicePreviewProps {
  device: DeviceSummary;
  fixes: Fixes;
  onClose: () => void;
}

export function DevicePreview({ device, fixes, onClose }: DevicePreviewProps): ReactNode {
  const { data, error } = useQuery(DeviceDocument, { variables: { deviceId: device.id } });
  const details = data?.device;
  const live = details && capabilityOf(details, 'LIVE_STREAMS');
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
      {live?.supported && <LiveStream deviceId={device.id} />}
      {live?.reason && (
        <p className="muted">
          <Prose>{live.reason}</Prose>
        </p>
      )}
      {details && supports(details, 'POSITIONS') && <FixFacts fixes={fixes} deviceId={device.id} />}
      <a className="button primary" href={linkTo('device', { id: device.id })}>
        Open device
        <ArrowRight />
      </a>
    </aside>
  );
}
