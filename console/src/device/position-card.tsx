import { useMemo, type ReactNode } from 'react';
import { useDevice } from '../fleet/directory.ts';
import { FixFacts } from '../fleet/fix-facts.tsx';
import { useFixes } from '../fleet/fixes.ts';
import { FleetLayer } from '../map/fleet-layer.tsx';
import { MapView } from '../map/map-view.tsx';
import { Card } from '../ui/layout.tsx';

export function PositionCard({ deviceId }: { deviceId: string }): ReactNode {
  const device = useDevice(deviceId);
  const devices = useMemo(() => (device ? [device] : []), [device]);
  const fixes = useFixes(deviceId);
  return (
    <Card title="Position">
      <MapView label="Where the device is">
        <FleetLayer devices={devices} fixes={fixes} selectedId={deviceId} />
      </MapView>
      <FixFacts fixes={fixes} deviceId={deviceId} />
    </Card>
  );
}
