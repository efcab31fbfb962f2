import L from 'leaflet';
import '@geoman-io/leaflet-geoman-free';
import '@geoman-io/leaflet-geoman-free/dist/leaflet-geoman.css';
import { useEffect, useEffectEvent } from 'react';
import { useMap } from '../map/map-view.tsx';
import { layerOf, shapeOfLayer, type Shape, type ShapeLayer } from './shape.ts';
import type { Draft } from './use-editing.ts';

const STYLE = { className: 'geofence selected' };
/** Snapping would pull a corner to the nearest vehicle. */
const RULES = { snappable: false, allowSelfIntersection: false };

interface ShapeEditorProps {
  draft: Draft;
  onChange: (shape: Shape) => void;
}

/** Has Geoman draw the draft's shape, and then gives that shape handles. */
export function ShapeEditor({ draft: { tool, shape }, onChange }: ShapeEditorProps): null {
  const map = useMap();
  const isDrawn = shape !== undefined;
  const report = useEffectEvent((layer: ShapeLayer) => onChange(shapeOfLayer(layer)));
  const makeLayer = useEffectEvent(() => shape && layerOf(shape, STYLE));

  useEffect(() => {
    // Geoman attaches itself only to the maps that are made after it has loaded.
    L.PM.reInitLayer(map as unknown as L.Layer);
    const layer = makeLayer();
    if (layer) {
      layer.addTo(map).on('pm:edit', () => report(layer));
      layer.pm.enable(RULES);
      return () => {
        layer.off('pm:edit').pm.disable();
        layer.remove();
      };
    }

    map.on('pm:create', ({ layer: created }) => {
      report(created as ShapeLayer);
      created.remove();
    });
    map.pm.enableDraw(tool, {
      ...RULES,
      tooltips: false,
      templineStyle: STYLE,
      hintlineStyle: { ...STYLE, dashArray: '5 5' },
    });
    return () => {
      map.off('pm:create');
      map.pm.disableDraw();
    };
  }, [map, tool, isDrawn]);
  return null;
}
