import './wall.css';
import { useQuery } from '@apollo/client/react';
import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { setParams, useRoute } from '../app/route.ts';
import { formatDateTime, parseTime } from '../format/time.ts';
import { WallDocument } from '../generated/operations.ts';
import { GraphiqlLink } from '../ui/graphiql-link.tsx';
import { ViewHeader } from '../ui/layout.tsx';
import { DevicePicker } from './device-picker.tsx';
import { FillButton } from './fill-button.tsx';
import { InstantPicker } from './instant-picker.tsx';
import { Tile } from './tile.tsx';

/** A browser opens six HTTP/1.1 connections to a host, and queries need some too. */
const MOST_TILES = 4;

function subtitleFor(atMs?: number): string {
  if (atMs === undefined) return 'Up to four devices, side by side';
  return `Played back from ${formatDateTime(atMs)}`;
}

export function WallView(): ReactNode {
  const { params } = useRoute();
  const ids = [...new Set(params.getAll('device'))].slice(0, MOST_TILES);
  const atMs = parseTime(params.get('at'));
  const [isPicking, setPicking] = useState(false);
  const { data, previousData, loading, error, refetch } = useQuery(WallDocument, {
    variables: { ids },
    fetchPolicy: 'no-cache',
  });
  // Falling back on the previous data keeps the other streams playing while a device is added.
  const devices = (data ?? previousData)?.devices.nodes;
  const show = (deviceIds: string[]): void => setParams({ device: deviceIds });

  function add(deviceId: string): void {
    show([...ids, deviceId]);
    setPicking(false);
  }

  return (
    <div className="page wall">
      <ViewHeader title="Wall" subtitle={subtitleFor(atMs)}>
        {ids.length === 0 && <FillButton tileCount={MOST_TILES} onFill={show} />}
        <InstantPicker key={atMs} atMs={atMs} />
        <GraphiqlLink operation={WallDocument} variables={{ ids }} />
      </ViewHeader>
      <div className="wall-grid">
        {ids.map((id) => (
          <Tile
            key={id}
            deviceId={id}
            device={devices?.find((device) => device.id === id)}
            isLoading={loading}
            error={error}
            onRetry={refetch}
            atMs={atMs}
            onRemove={() => show(ids.filter((other) => other !== id))}
          />
        ))}
        {Array.from({ length: MOST_TILES - ids.length }, (_, index) => (
          <button key={index} className="wall-empty-tile" onClick={() => setPicking(true)}>
            <Plus />
            Add a device
          </button>
        ))}
      </div>
      {isPicking && <DevicePicker takenIds={ids} onPick={add} onClose={() => setPicking(false)} />}
    </div>
  );
}
