import { skipToken, useQuery } from '@apollo/client/react';
import { LayoutGrid } from 'lucide-react';
import type { ReactNode } from 'react';
import { supports } from '../device/capabilities.ts';
import { useDeviceSearch } from '../fleet/search.ts';
import { useVendors } from '../fleet/vendors.ts';
import { WallDocument } from '../generated/operations.ts';

interface FillButtonProps {
  onFill: (deviceIds: string[]) => void;
}

/** Offers each vendor's first online device, if it has live streams. */
export function FillButton({ onFill }: FillButtonProps): ReactNode {
  const online = useDeviceSearch({ state: 'ONLINE' });
  const ids = useVendors().flatMap(
    (vendor) => online?.find((device) => device.vendor === vendor)?.id ?? [],
  );
  const { data } = useQuery(
    WallDocument,
    online ? { variables: { ids }, fetchPolicy: 'no-cache' } : skipToken,
  );
  const offered = (data?.devices.nodes ?? [])
    .filter((device) => supports(device, 'LIVE_STREAMS'))
    .map(({ id }) => id);
  return (
    <button
      className="button primary"
      disabled={offered.length === 0}
      onClick={() => onFill(offered)}
    >
      <LayoutGrid />
      One of each vendor
    </button>
  );
}
