import { Scan } from 'lucide-react';
import { useEffect, useMemo, type ReactNode } from 'react';
import { auditTime, fromEvent, merge } from 'rxjs';
import type { DeviceSummary } from '../fleet/directory.ts';
import type { Fixes } from '../fleet/fixes.ts';
import { IconButton } from '../ui/controls.tsx';
import { FleetPins } from './fleet-pins.ts';
import { useMap } from './map-view.tsx';

export interface FleetLayerProps {
  devices: DeviceSummary[];
  fixes: Fixes;
  selectedId?: string;
  onSelect?: (deviceId: string) => void;
}

export function PinsLayer({ devices, fixes, selectedId, onSelect }: FleetLayerProps): ReactNode {
  const map = useMap();
  const pins = useMemo(() => new FleetPins(map, fixes, onSelect), [map, fixes, onSelect]);

  useEffect(() => {
    const subscription = merge(fixes.changed, fromEvent(map, 'moveend'))
      .pipe(auditTime(0))
      .subscribe(() => pins.update());
    // Pins glide to a new fix, but must jump when the scale changes.
    subscription.add(fromEvent(map, 'zoomstart').subscribe(() => pins.clear()));
    return () => {
      subscription.unsubscribe();
      pins.clear();
    };
  }, [map, fixes, pins]);

  useEffect(() => pins.set(devices, selectedId), [pins, devices, selectedId]);

  return (
    <IconButton icon={Scan} label="Fit the map to the devices" onClick={() => pins.fitAll()} />
  );
}
