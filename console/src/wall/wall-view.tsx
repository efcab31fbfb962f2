import './wall.css';
import { useQuery } from '@apollo/client/react';
import { Images, LayoutGrid, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { setParams, useRoute } from '../app/route.ts';
import { formatShare } from '../format/labels.ts';
import { MINUTE_MS, parseTime, toIso } from '../format/time.ts';
import { WallDocument } from '../generated/operations.ts';
import { SharedClockContext, useNewClock, type SharedClock } from '../media/shared-clock.ts';
import { Transport } from '../media/transport.tsx';
import { Segmented } from '../ui/controls.tsx';
import { DateField } from '../ui/date-field.tsx';
import { GraphiqlLink } from '../ui/graphiql-link.tsx';
import { ViewHeader } from '../ui/layout.tsx';
import { Empty } from '../ui/states.tsx';
import { DevicePicker } from './device-picker.tsx';
import { FillButton } from './fill-button.tsx';
import { Stills } from './stills.tsx';
import { Tile } from './tile.tsx';
import { keyOf, MOST_TILES, showTiles, tilesIn, type TileChoice } from './tiles.ts';

const MODES = { stills: 'Stills', live: 'Live', playback: 'Playback' };
const DEFAULT_MINUTES_AGO = 45;

function switchTo(mode: string): void {
  const startMs = (Math.floor(Date.now() / MINUTE_MS) - DEFAULT_MINUTES_AGO) * MINUTE_MS;
  setParams({
    mode: mode === 'stills' ? mode : undefined,
    at: mode === 'playback' ? toIso(startMs) : undefined,
  });
}

function playFrom(atMs: number): void {
  setParams({ at: toIso(atMs) });
}

function TileGrid({ tiles, clock }: { tiles: TileChoice[]; clock?: SharedClock }): ReactNode {
  const ids = [...new Set(tiles.map(({ deviceId }) => deviceId))];
  const { data, previousData, loading, error, refetch } = useQuery(WallDocument, {
    variables: { ids },
    fetchPolicy: 'no-cache',
  });
  // Falling back on the previous data keeps the other streams playing while a device is added.
  const devices = (data ?? previousData)?.devices.nodes;
  return (
    <div className="wall-grid" data-count={tiles.length}>
      <SharedClockContext value={clock}>
        {tiles.map((tile) => (
          <Tile
            key={keyOf(tile)}
            {...tile}
            device={devices?.find(({ id }) => id === tile.deviceId)}
            isLoading={loading}
            error={error}
            onRetry={refetch}
            clock={clock}
            onRemove={() => showTiles(tiles.filter((other) => other !== tile))}
          />
        ))}
      </SharedClockContext>
    </div>
  );
}

function PlaybackGrid({ tiles, atMs }: { tiles: TileChoice[]; atMs: number }): ReactNode {
  const [restarts, setRestarts] = useState(0);
  const clock = useNewClock(atMs, restarts);
  function seek(toMs: number): void {
    playFrom(toMs);
    setRestarts(restarts + 1);
  }
  return (
    <>
      <TileGrid tiles={tiles} clock={clock} />
      <Transport clock={clock} onSeek={seek} onRestart={() => seek(atMs)} />
    </>
  );
}

export function WallView(): ReactNode {
  const { params } = useRoute();
  const tiles = tilesIn(params);
  const ids = tiles.map(({ deviceId }) => deviceId);
  const atMs = parseTime(params.get('at'));
  const [isPicking, setPicking] = useState(false);
  const playingMode = atMs === undefined ? 'live' : 'playback';
  const mode = params.get('mode') === 'stills' ? 'stills' : playingMode;
  const modePicker = <Segmented label="Mode" value={mode} options={MODES} onChange={switchTo} />;
  if (mode === 'stills') {
    return <Stills tiles={tiles} modePicker={modePicker} onWatch={() => switchTo('live')} />;
  }

  function add(deviceId: string): void {
    showTiles([...tiles, { deviceId }]);
    setPicking(false);
  }
  const addButton = (
    <button
      className="button"
      disabled={tiles.length >= MOST_TILES}
      onClick={() => setPicking(true)}
    >
      <Plus />
      Add a device
    </button>
  );
  return (
    <div className="page wall">
      <ViewHeader title="Wall" subtitle={`${formatShare(tiles.length, MOST_TILES)} tiles`}>
        {atMs !== undefined && (
          <DateField label="Play from" precision="second" valueMs={atMs} onChange={playFrom} />
        )}
        {tiles.length > 0 && addButton}
        {modePicker}
        <GraphiqlLink operation={WallDocument} variables={{ ids }} />
      </ViewHeader>
      {tiles.length === 0 && (
        <Empty
          icon={LayoutGrid}
          title="The wall is empty"
          detail="Watch up to nine cameras of any vendors side by side, or every channel of one vehicle."
        >
          <div className="toolbar centred">
            <FillButton
              onFill={(deviceIds) => showTiles(deviceIds.map((deviceId) => ({ deviceId })))}
            />
            {addButton}
            <button className="button" onClick={() => switchTo('stills')}>
              <Images />
              Choose from stills
            </button>
          </div>
        </Empty>
      )}
      {tiles.length > 0 && atMs === undefined && <TileGrid tiles={tiles} />}
      {tiles.length > 0 && atMs !== undefined && <PlaybackGrid tiles={tiles} atMs={atMs} />}
      {isPicking && <DevicePicker takenIds={ids} onPick={add} onClose={() => setPicking(false)} />}
    </div>
  );
}
