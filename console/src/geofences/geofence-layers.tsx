import L from 'leaflet';
import { lazy, Suspense, useEffect, useEffectEvent, useMemo, type ReactNode } from 'react';
import { setParams } from '../app/route.ts';
import { textElement } from '../map/leaflet.ts';
import { MapHint, useMap } from '../map/map-view.tsx';
import { boundsOf, layerOf, shapeOf, type Geofence } from './shape.ts';
import type { Draft, Editing } from './use-editing.ts';

// The drawing library is fetched when somebody first draws.
const ShapeEditor = lazy(async () => ({
  default: (await import('./shape-editor.ts')).ShapeEditor,
}));

/** More would make the map slow, and could not be told apart. */
const MOST_DRAWN = 300;
const FIT: L.FitBoundsOptions = { padding: [60, 60], maxZoom: 17, animate: false };

interface OutlinesProps {
  geofences: Geofence[];
  /** Whether they are named, and can be clicked. */
  isInteractive: boolean;
  selectedId?: string;
  hiddenId?: string;
}

function Outlines({ geofences, isInteractive, selectedId, hiddenId }: OutlinesProps): null {
  const map = useMap();
  const outlines = useMemo(
    () =>
      geofences
        .filter(({ id }) => id !== hiddenId)
        .map((geofence) => {
          const isSelected = geofence.id === selectedId;
          const className = isSelected ? 'geofence selected' : 'geofence';
          const layer = layerOf(shapeOf(geofence), { className, interactive: isInteractive });
          if (isInteractive) {
            layer.bindTooltip(() => textElement('', geofence.name), { sticky: true });
            layer.on('click', () => setParams({ geofence: geofence.id }));
          }
          return { layer, isSelected, bounds: boundsOf(layer) };
        })
        .sort((a, b) => Number(b.isSelected) - Number(a.isSelected)),
    [geofences, isInteractive, selectedId, hiddenId],
  );

  useEffect(() => {
    const drawn = L.layerGroup().addTo(map);
    function draw(): void {
      const view = map.getBounds();
      const inSight = outlines.filter(({ bounds }) => view.intersects(bounds));
      drawn.clearLayers();
      for (const { layer } of inSight.slice(0, MOST_DRAWN)) drawn.addLayer(layer);
    }
    draw();
    map.on('moveend', draw);
    return () => {
      map.off('moveend', draw);
      drawn.remove();
    };
  }, [map, outlines]);
  return null;
}

function hintFor({ tool, shape }: Draft): string {
  if (shape) return 'Drag a handle to change the shape.';
  return tool === 'Circle'
    ? 'Click the centre, and then the edge.'
    : 'Click each corner, and then the first one again.';
}

export function GeofenceLayers({ editing }: { editing: Editing }): ReactNode {
  const { geofences, isListed, selected, draft, setDraft } = editing;
  const map = useMap();
  const fitSelected = useEffectEvent(() => {
    if (selected) map.fitBounds(boundsOf(layerOf(shapeOf(selected), {})), FIT);
  });
  useEffect(() => fitSelected(), [selected?.id]);

  return (
    <>
      {geofences && (
        <Outlines
          geofences={geofences}
          isInteractive={isListed && !draft}
          selectedId={selected?.id}
          hiddenId={draft?.original?.id}
        />
      )}
      {draft && (
        <Suspense fallback={<MapHint>Getting the drawing tools…</MapHint>}>
          <ShapeEditor draft={draft} onChange={(shape) => setDraft({ ...draft, shape })} />
          <MapHint>{hintFor(draft)}</MapHint>
        </Suspense>
      )}
    </>
  );
}
