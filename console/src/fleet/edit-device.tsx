import { Pencil } from 'lucide-react';
import { useState, type FormEvent, type ReactNode } from 'react';
import { useAccess } from '../api/access.ts';
import { formatPlace } from '../format/labels.ts';
import type { DeviceUpdate } from '../generated/operations.ts';
import type { Coordinates } from '../map/leaflet.ts';
import { Dialog } from '../ui/dialog.tsx';
import { ErrorNotice } from '../ui/states.tsx';
import { updateDevice, useDevice, type DeviceSummary } from './directory.ts';
import { GroupsField } from './groups-field.tsx';
import { useGroups } from './groups.ts';
import { fixedPlaceOf } from './place.ts';

const PLACE_PATTERN = String.raw`\s*-?\d+(\.\d+)?\s*,\s*-?\d+(\.\d+)?\s*`;

function placeIn(text: string): Coordinates | null {
  const [latitude, longitude] = text.split(',').map(Number);
  return latitude === undefined || longitude === undefined ? null : { latitude, longitude };
}

interface EditFormProps {
  device: DeviceSummary;
  onClose: () => void;
}

function EditForm({ device, onClose }: EditFormProps): ReactNode {
  const { onlyGroups } = useAccess();
  const offered = useGroups();
  const fixedPlace = fixedPlaceOf(device);
  const [before] = useState({ ...device, place: fixedPlace ? formatPlace(fixedPlace) : '' });
  const [name, setName] = useState(before.name);
  const [groups, setGroups] = useState(before.groups);
  const [place, setPlace] = useState(before.place);
  const [saving, setSaving] = useState<{ error?: unknown }>();

  // Only what was changed is sent, so that a name which is the vendor's goes on following the vendor.
  function save(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const typed = new FormData(event.currentTarget).get('newGroup');
    const newGroup = typeof typed === 'string' ? typed.trim() : '';
    const update: DeviceUpdate = { id: device.id };
    if (name !== before.name) update.name = name.trim() || null;
    if (groups !== before.groups) update.groups = groups;
    if (newGroup) update.groups = [...new Set([...groups, newGroup])];
    if (place !== before.place) update.location = placeIn(place);
    setSaving({});
    updateDevice(update).then(onClose, (error: unknown) => setSaving({ error }));
  }

  return (
    <form className="stack" onSubmit={save}>
      <label className="field">
        Name
        <input
          placeholder="The vendor's name for it"
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      </label>
      {!onlyGroups && (
        <GroupsField
          legend="Groups"
          offered={offered}
          chosen={groups}
          takesNew
          onChange={setGroups}
        />
      )}
      {(before.place || !device.position) && (
        <label className="field">
          Place
          <input
            placeholder="Latitude, longitude"
            title="Two numbers, such as 59.9139, 10.7522"
            pattern={PLACE_PATTERN}
            value={place}
            onChange={(event) => setPlace(event.target.value)}
          />
        </label>
      )}
      <ErrorNotice error={saving?.error} />
      <footer>
        <button type="button" className="button" onClick={onClose}>
          Cancel
        </button>
        <button className="button primary" disabled={saving !== undefined && !saving.error}>
          Save
        </button>
      </footer>
    </form>
  );
}

/** A button that opens the form for a device's name, groups and place, for those who may change them. */
export function EditDevice({ deviceId }: { deviceId: string }): ReactNode {
  const device = useDevice(deviceId);
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  if (!useAccess().mayEditDevices || !device) return null;
  return (
    <>
      <button className="button" onClick={() => setOpen(true)}>
        <Pencil />
        Edit
      </button>
      {isOpen && (
        <Dialog title={`Edit ${device.name}`} onClose={close}>
          <EditForm device={device} onClose={close} />
        </Dialog>
      )}
    </>
  );
}
