import { useVirtualizer } from '@tanstack/react-virtual';
import { SearchX } from 'lucide-react';
import { memo, useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import { formatSpeed } from '../format/labels.ts';
import { moveFocusByArrows } from '../ui/arrow-keys.ts';
import { Empty } from '../ui/states.tsx';
import { DeviceStatus, VendorIcon } from './device-badges.tsx';
import type { DeviceSummary } from './directory.ts';
import { useFix, type Fixes } from './fixes.ts';
import { vendorName } from './vendors.ts';

/** This must equal the height of `.row` in the style sheet. */
const ROW_HEIGHT_PX = 56;
const ROWS_OUT_OF_SIGHT = 6;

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
          {vendorName(device.vendor)} · {device.accountId}
        </small>
      </span>
      <span className="row-end">
        <DeviceStatus state={device.status.state} />
        {fixes && device.status.state === 'ONLINE' && <Speed fixes={fixes} deviceId={device.id} />}
      </span>
    </button>
  );
});

/** Renders only the rows in sight. */
export function DeviceList({ devices, selectedId, ...shared }: DeviceListProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: devices.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT_PX,
    overscan: ROWS_OUT_OF_SIGHT,
  });

  const reveal = useEffectEvent((deviceId?: string) => {
    const index = devices.findIndex(({ id }) => id === deviceId);
    if (index >= 0) rows.scrollToIndex(index);
  });
  useEffect(() => reveal(selectedId), [selectedId]);

  return (
    <div className="scroller" ref={scroller}>
      {devices.length === 0 && <Empty icon={SearchX} title="No device matches" />}
      <ul className="virtual-list" aria-label="Devices" style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start, size }) => {
          const device = devices[index];
          if (!device) return null;
          return (
            <li
              key={device.id}
              aria-posinset={index + 1}
              aria-setsize={devices.length}
              style={{ top: start, height: size }}
            >
              <Row device={device} isSelected={device.id === selectedId} {...shared} />
            </li>
          );
        })}
      </ul>
    </div>
  );
}
