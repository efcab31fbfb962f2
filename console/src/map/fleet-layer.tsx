import { lazy, Suspense, type ReactNode } from 'react';
import type { FleetLayerProps } from './pins-layer.tsx';

// The clustering library is fetched by the first map that shows devices.
const PinsLayer = lazy(async () => ({ default: (await import('./pins-layer.tsx')).PinsLayer }));

export function FleetLayer(props: FleetLayerProps): ReactNode {
  return (
    <Suspense>
      <PinsLayer {...props} />
    </Suspense>
  );
}
