import { useState, type FormEvent, type ReactNode } from 'react';
import { useAccess } from '../api/access.ts';
import { change } from '../api/live.ts';
import { GroupsField } from '../fleet/groups-field.tsx';
import { useGroups } from '../fleet/groups.ts';
import { formatLength } from '../format/labels.ts';
import { SaveGeofenceDocument } from '../generated/operations.ts';
import { ErrorNotice } from '../ui/states.tsx';
import type { Draft } from './use-editing.ts';

interface GeofenceFormProps {
  draft: Draft;
  onSaved: (geofenceId: string) => void;
  onCancel: () => void;
}

export function GeofenceForm({ draft, onSaved, onCancel }: GeofenceFormProps): ReactNode {
  const { original, shape } = draft;
  const { onlyGroups } = useAccess();
  const allGroups = useGroups();
  const [name, setName] = useState(original?.name ?? '');
  const [groups, setGroups] = useState(original?.groups ?? onlyGroups ?? []);
  const [dwellSeconds, setDwellSeconds] = useState(String(original?.minDwellSeconds ?? 0));
  const [saving, setSaving] = useState<{ error?: unknown }>();

  function save(event: FormEvent): void {
    event.preventDefault();
    const input = {
      id: original?.id,
      name: name.trim(),
      groups: groups.length > 0 ? groups : null,
      minDwellSeconds: Number(dwellSeconds),
      ...shape,
    };
    setSaving({});
    change(SaveGeofenceDocument, { input }).then(
      ({ saveGeofence }) => onSaved(saveGeofence.id),
      (error: unknown) => setSaving({ error }),
    );
  }

  const offered = onlyGroups ?? allGroups;
  return (
    <form className="stack scroller padded" aria-label="Geofence" onSubmit={save}>
      <h2>{original ? `Edit ${original.name}` : 'New geofence'}</h2>
      <label className="field">
        Name
        <input required value={name} onChange={(event) => setName(event.target.value)} />
      </label>
      {offered.length + groups.length > 0 && (
        <GroupsField
          legend={
            groups.length > 0 ? 'For these groups' : 'For every vehicle, or only these groups'
          }
          offered={offered}
          chosen={groups}
          onChange={setGroups}
        />
      )}
      <label className="field">
        Shortest visit that counts, in seconds
        <input
          type="number"
          min={0}
          required
          value={dwellSeconds}
          onChange={(event) => setDwellSeconds(event.target.value)}
        />
      </label>
      {!shape && <p className="muted">Draw its shape on the map.</p>}
      {shape?.circle && (
        <p className="muted">Its radius is {formatLength(shape.circle.radiusMeters)}.</p>
      )}
      <ErrorNotice error={saving?.error} />
      <footer>
        <button type="button" className="button" onClick={onCancel}>
          Cancel
        </button>
        <button className="button primary" disabled={!shape || (saving && !saving.error)}>
          Save
        </button>
      </footer>
    </form>
  );
}
