import { SearchX } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { formatSpeed } from '../format/labels.ts';
import { moveFocusByArrows } from '../ui/arrow-keys.ts';
import { Empty } from '../ui/states.tsx';
import { VirtualList } from '../ui/virtual-list.tsx';
import { DeviceStatus, VendorIcon } from './device-badges.tsx';
import type { DeviceSummary } from './directory.ts';
import { useFix, type Fixes } from './fixes.ts';
import { vendorName } from './vendors.ts';

interface Shared {
  /** If given, each row shows its device's speed. */
  fixes?: Fixes;
  onSelect: (deviceId: string) => void;
}

interface RowProps extends Shared {
  device: DeviceSummary;
  isSelected: boolean;
}

interface DeviceListProps extends Shared {
  devices: DeviceSummary[];
  selectedId?: string;
}

function Speed({ fixes, deviceId }: { fixes: Fixes; deviceId: string }): ReactNode {
  const speedKph = useFix(fixes, deviceId)?.speedKph;
  return speedKph != null && <small>{formatSpeed(speedKph)}</small>;
}

const Row = memo(function Row({ device, isSelected, fixes, onSelect }: RowProps): ReactNode {
  return (
    <button
      className="row"
      aria-current={isSelected}
      onClick={() => onSelect(device.id)}
      onKeyDown={moveFocusByArrows}
    >
      <VendorIcon vendor={device.vendor} />
      <span className="row-text">
        <strong>{device.name}</strong>
        <small>
          {vendorName(device.vendor)} · {device.groups.join(', ') || device.accountId}
        </small>
      </span>
      <span className="row-end">
        <DeviceStatus state={device.status.state} />
        {fixes && device.status.state === 'ONLINE' && <Speed fixes={fixes} deviceId={device.id} />}
      </span>
    </button>
  );
});

export function DeviceList({ devices, selectedId, ...shared }: DeviceListProps): ReactNode {
  return (
    <VirtualList
      label="Devices"
      items={devices}
      revealedId={selectedId}
      renderItem={(device) => (
        <Row device={device} isSelected={device.id === selectedId} {...shared} />
      )}
    >
      {devices.length === 0 && <Empty icon={SearchX} title="No device matches" />}
    </VirtualList>
  );
}
