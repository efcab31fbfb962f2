// Labels are placed once for a whole zoom level, so that neighbouring tiles agree on one that they share.
import { between, distance, pairs, pointOf, type Point } from '../geometry.ts';
import { LABELS, TOWN_NAME, type LabelKind } from '../plan.ts';
import { pixelsPerMeter, rounded, type Canvas } from './canvas.ts';
import type { Palette } from './palettes.ts';
import { ROAD_STYLES, ROADS, type Road } from './roads.ts';

type Kind = LabelKind | 'street' | 'town';

interface Label {
  text: string;
  kind: Kind;
  at: Point;
  radians: number;
}

const FONTS: Record<Kind, { pixels: number; spacing: number; style: string }> = {
  town: { pixels: 14, spacing: 0.3, style: 'font-weight="600"' },
  district: { pixels: 11, spacing: 1.8, style: 'font-weight="600"' },
  landmark: { pixels: 11, spacing: 0, style: 'font-weight="500"' },
  park: { pixels: 11, spacing: 0, style: 'font-style="italic"' },
  water: { pixels: 12, spacing: 0.8, style: 'font-style="italic"' },
  street: { pixels: 10.5, spacing: 0.1, style: '' },
};
/** The font is the viewer's, so a letter is taken to be as wide as in a wide one. */
const LETTER_WIDTH = 0.6;
const CLEARANCE_PIXELS = 15;
const REPEAT_PIXELS = 380;
const TOWN_ZOOMS = { first: 4, last: 12 };
const LAST_DISTRICT_ZOOM = 16;
const SOUTH_OF_ISLAND_METERS = 1200;
/** A landmark's name stands below its dot. */
const BELOW_DOT_PIXELS = 12;

const labelsByZoom = new Map<number, Label[]>();

function widthPixels({ text, kind }: Pick<Label, 'text' | 'kind'>): number {
  return text.length * (FONTS[kind].pixels * LETTER_WIDTH + FONTS[kind].spacing);
}

/** Points along its middle, in pixels of the zoom level. */
function footprintOf(label: Label, scale: number): Point[] {
  const width = widthPixels(label);
  const steps = Math.ceil(width / 10);
  const drop = label.kind === 'landmark' ? BELOW_DOT_PIXELS * 0.7 : 0;
  return Array.from({ length: steps + 1 }, (_, step) => ({
    x: label.at.x * scale + Math.cos(label.radians) * width * (step / steps - 0.5),
    y: label.at.y * scale + Math.sin(label.radians) * width * (step / steps - 0.5) + drop,
  }));
}

function pointAlong(points: Point[], meters: number): Point | undefined {
  let left = meters;
  for (const [from, to] of meters < 0 ? [] : pairs(points)) {
    const length = distance(from, to);
    if (left <= length) return between(from, to, left / length);
    left -= length;
  }
  return undefined;
}

/** Where the road is long and straight enough for its name, from its middle outwards. */
function candidatesOn({ name: text, points }: Road, scale: number): Label[] {
  const half = widthPixels({ text, kind: 'street' }) / 2 / scale;
  const lengths = pairs(points).map(([from, to]) => distance(from, to));
  let total = 0;
  // The middle of a block is clear of the crossing streets.
  const middles = lengths.map((length) => (total += length) - length / 2);
  return middles
    .sort((a, b) => Math.abs(a - total / 2) - Math.abs(b - total / 2))
    .flatMap((meters): Label[] => {
      const [from, at, to] = [-half, 0, half].map((step) => pointAlong(points, meters + step));
      if (!from || !at || !to || distance(between(from, to, 0.5), at) * scale > 2) return [];
      return [{ text, kind: 'street', at, radians: Math.atan((to.y - from.y) / (to.x - from.x)) }];
    });
}

function candidatesAt(zoom: number): Label[] {
  const scale = pixelsPerMeter(zoom);
  if (zoom <= TOWN_ZOOMS.last) {
    const at = { x: 0, y: SOUTH_OF_ISLAND_METERS + 24 / scale };
    return zoom < TOWN_ZOOMS.first ? [] : [{ text: TOWN_NAME, kind: 'town', at, radians: 0 }];
  }
  const places = LABELS.filter(
    ([, kind, , fromZoom]) =>
      zoom >= fromZoom && (kind !== 'district' || zoom <= LAST_DISTRICT_ZOOM),
  ).map(([name, kind, at]): Label => {
    const text = kind === 'district' ? name.toUpperCase() : name;
    return { text, kind, at: pointOf(at), radians: 0 };
  });
  const streets = [...ROAD_STYLES]
    .toReversed()
    .filter(([, { namedFromZoom }]) => zoom >= namedFromZoom)
    .flatMap(([roadClass]) => ROADS.filter((road) => road.class === roadClass))
    .flatMap((road) => candidatesOn(road, scale));
  return [...places, ...streets];
}

function placeLabels(zoom: number): Label[] {
  const scale = pixelsPerMeter(zoom);
  const placed: { label: Label; footprint: Point[] }[] = [];
  for (const label of candidatesAt(zoom)) {
    const footprint = footprintOf(label, scale);
    const clashes = placed.some((other) => {
      if (distance(label.at, other.label.at) * scale > REPEAT_PIXELS) return false;
      if (label.text === other.label.text) return true;
      return footprint.some((a) => other.footprint.some((b) => distance(a, b) < CLEARANCE_PIXELS));
    });
    if (!clashes) placed.push({ label, footprint });
  }
  return placed.map(({ label }) => label);
}

export function drawLabels(canvas: Canvas, palette: Palette): void {
  const labels = labelsByZoom.get(canvas.zoom) ?? placeLabels(canvas.zoom);
  labelsByZoom.set(canvas.zoom, labels);
  for (const label of labels) {
    const { text, kind, at, radians } = label;
    if (!canvas.shows([at], widthPixels(label))) continue;
    const { pixels, spacing, style } = FONTS[kind];
    const colour = palette[`${kind}Text`];
    if (kind === 'landmark') {
      canvas.dots([at], palette.halo, 8);
      canvas.dots([at], colour, 5);
    }
    const { x, y } = canvas.pixelOf(at);
    const baseline = rounded(pixels * 0.35 + (kind === 'landmark' ? BELOW_DOT_PIXELS : 0));
    const position = `transform="translate(${x} ${y}) rotate(${rounded((radians * 180) / Math.PI)})" y="${baseline}"`;
    const halo = kind === 'water' ? palette.water : palette.halo;
    const paint = `fill="${colour}" stroke="${halo}" stroke-width="2.6" stroke-opacity="0.85" paint-order="stroke"`;
    const font = `font-size="${pixels}" letter-spacing="${spacing}" ${style}`;
    canvas.add(`<text ${position} ${font} ${paint}>${text}</text>`);
  }
}
