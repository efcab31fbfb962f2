import { ChartColumn, Circle, Pencil, Pentagon, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useAccess } from '../api/access.ts';
import { fire } from '../api/fire.ts';
import { change } from '../api/live.ts';
import { linkTo, setParams } from '../app/route.ts';
import { formatLength } from '../format/labels.ts';
import { formatDuration, SECOND_MS } from '../format/time.ts';
import { DeleteGeofenceDocument } from '../generated/operations.ts';
import { moveFocusByArrows } from '../ui/arrow-keys.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Empty, ErrorNotice, Failure, Loading } from '../ui/states.tsx';
import { VirtualList } from '../ui/virtual-list.tsx';
import { GeofenceForm } from './geofence-form.tsx';
import { shapeOf, type Geofence } from './shape.ts';
import type { Editing } from './use-editing.ts';

function Row({ geofence, isSelected }: { geofence: Geofence; isSelected: boolean }): ReactNode {
  const { id, name, radiusMeters, groups, minDwellSeconds } = geofence;
  const remarks = [
    groups?.join(', ') ?? 'Every vehicle',
    minDwellSeconds > 0 && `visits from ${formatDuration(minDwellSeconds * SECOND_MS)}`,
  ];
  return (
    <button
      className="row"
      aria-current={isSelected}
      onClick={() => setParams({ geofence: id })}
      onKeyDown={moveFocusByArrows}
    >
      <span className="avatar">{radiusMeters === null ? <Pentagon /> : <Circle />}</span>
      <span className="row-text">
        <strong>{name}</strong>
        <small>{remarks.filter(Boolean).join(' · ')}</small>
      </span>
      {radiusMeters !== null && <span className="row-end">{formatLength(radiusMeters)}</span>}
    </button>
  );
}

interface SelectedProps {
  geofence: Geofence;
  editing: Editing;
}

function Actions({ geofence, editing: { setDraft, refetch } }: SelectedProps): ReactNode {
  const { mayEditGeofences, onlyGroups } = useAccess();
  const [deleting, setDeleting] = useState<{ error?: unknown }>();
  const close = (): void => setDeleting(undefined);
  // A caller that is limited to groups may change only a geofence that concerns no others.
  const isOwn = !onlyGroups || geofence.groups?.every((name) => onlyGroups.includes(name));

  function edit(): void {
    const tool = geofence.radiusMeters === null ? 'Polygon' : 'Circle';
    setDraft({ original: geofence, tool, shape: shapeOf(geofence) });
  }
  function remove(): void {
    change(DeleteGeofenceDocument, { id: geofence.id }).then(
      () => {
        setParams({ geofence: undefined });
        fire(refetch());
      },
      (error: unknown) => setDeleting({ error }),
    );
  }

  return (
    <footer className="toolbar pane-footer">
      <a className="button" href={linkTo('reports', { report: 'visits', geofence: geofence.id })}>
        <ChartColumn />
        Visits
      </a>
      {mayEditGeofences && isOwn && (
        <>
          <button className="button" onClick={edit}>
            <Pencil />
            Edit
          </button>
          <button className="button risky push" onClick={() => setDeleting({})}>
            <Trash2 />
            Delete…
          </button>
        </>
      )}
      {deleting && (
        <Dialog title={`Delete ${geofence.name}?`} onClose={close}>
          <p>It raises no more alarms, and its visits can no longer be listed.</p>
          <ErrorNotice error={deleting.error} />
          <footer>
            <button className="button" onClick={close}>
              Cancel
            </button>
            <button className="button danger" onClick={remove}>
              Delete
            </button>
          </footer>
        </Dialog>
      )}
    </footer>
  );
}

export function GeofencePane({ editing }: { editing: Editing }): ReactNode {
  const { geofences, error, refetch, selected, draft, setDraft } = editing;
  const { mayEditGeofences } = useAccess();

  function show(geofenceId: string): void {
    setDraft(undefined);
    setParams({ geofence: geofenceId });
    fire(refetch());
  }

  if (draft) return <GeofenceForm draft={draft} onSaved={show} onCancel={() => setDraft()} />;
  if (error) {
    return <Failure title="The geofences could not be read" error={error} onRetry={refetch} />;
  }
  if (!geofences) return <Loading>Reading geofences…</Loading>;
  return (
    <>
      {mayEditGeofences && (
        <div className="filters">
          <button className="button grow" onClick={() => setDraft({ tool: 'Polygon' })}>
            <Pentagon />
            Draw an area
          </button>
          <button className="button grow" onClick={() => setDraft({ tool: 'Circle' })}>
            <Circle />
            Draw a circle
          </button>
        </div>
      )}
      <VirtualList
        label="Geofences"
        items={geofences}
        revealedId={selected?.id}
        renderItem={(geofence) => <Row geofence={geofence} isSelected={geofence === selected} />}
      >
        {geofences.length === 0 && (
          <Empty
            icon={Pentagon}
            title="No geofences"
            detail="A geofence raises an alarm when a vehicle enters or leaves it, and counts its visits."
          />
        )}
      </VirtualList>
      {selected && <Actions key={selected.id} geofence={selected} editing={editing} />}
    </>
  );
}
