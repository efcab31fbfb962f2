import type { ReactNode } from 'react';
import type { Coordinates } from '../map/leaflet.ts';
import { MapHint, useMapClick } from '../map/map-view.tsx';
import { announce, announceFailure } from '../ui/toast.tsx';
import { updateDevice, type DeviceSummary } from './directory.ts';
import { fixedPlaceOf } from './place.ts';

interface PlacePickerProps {
  device: DeviceSummary;
  onDone: () => void;
}

/** Puts a fixed device where the map is clicked. */
export function PlacePicker({ device, onDone }: PlacePickerProps): ReactNode {
  const { id, name } = device;
  const before = fixedPlaceOf(device) ?? null;

  function putBack(): void {
    updateDevice({ id, location: before }).then(() => announce('Undone.'), announceFailure);
  }
  useMapClick((location: Coordinates) => {
    onDone();
    updateDevice({ id, location }).then(
      () => announce(`${name} is placed.`, putBack),
      announceFailure,
    );
  });

  return (
    <MapHint>
      Click where {name} stands.
      <button className="link" onClick={onDone}>
        Cancel
      </button>
    </MapHint>
  );
}
