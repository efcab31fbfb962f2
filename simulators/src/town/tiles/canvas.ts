import { WORLD_CORNER, WORLD_METERS, type Point } from '../geometry.ts';

export const TILE_PIXELS = 256;

export interface TileAddress {
  zoom: number;
  x: number;
  y: number;
}

export function pixelsPerMeter(zoom: number): number {
  return (TILE_PIXELS * 2 ** zoom) / WORLD_METERS;
}

export function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}

/** Gathers one tile's SVG. It takes points in metres, and leaves out what the tile does not show. */
export class Canvas {
  readonly zoom: number;
  /** In pixels per metre. */
  readonly scale: number;
  readonly #corner: Point;
  readonly #elements: string[] = [];

  constructor({ zoom, x, y }: TileAddress) {
    this.zoom = zoom;
    this.scale = pixelsPerMeter(zoom);
    const tileMeters = TILE_PIXELS / this.scale;
    this.#corner = { x: WORLD_CORNER.x + x * tileMeters, y: WORLD_CORNER.y + y * tileMeters };
  }

  pixelOf({ x, y }: Point): Point {
    return {
      x: rounded((x - this.#corner.x) * this.scale),
      y: rounded((y - this.#corner.y) * this.scale),
    };
  }

  /** Whether the box around the points, widened by this many pixels, touches the tile. */
  shows(points: readonly Point[], marginPixels = 1): boolean {
    const [low, high] = [-marginPixels / this.scale, (TILE_PIXELS + marginPixels) / this.scale];
    return (['x', 'y'] as const).every(
      (axis) =>
        points.some((point) => point[axis] - this.#corner[axis] >= low) &&
        points.some((point) => point[axis] - this.#corner[axis] <= high),
    );
  }

  add(element: string): void {
    this.#elements.push(element);
  }

  fill(shapes: readonly (readonly Point[])[], colour: string, edge?: string): void {
    const stroke = edge ? ` stroke="${edge}" stroke-width="0.7"` : '';
    this.#path(shapes, 1, 'Z', `fill="${colour}"${stroke}`);
  }

  stroke(lines: readonly (readonly Point[])[], colour: string, pixels: number, dashes = ''): void {
    const pattern = dashes && ` stroke-dasharray="${dashes}"`;
    const style = `fill="none" stroke="${colour}" stroke-width="${rounded(pixels)}"${pattern}`;
    this.#path(lines, pixels, '', style);
  }

  dots(centres: readonly Point[], colour: string, diameterPixels: number): void {
    // A line of no length is drawn as its round cap.
    const lines = centres.map((centre) => [centre, centre]);
    this.stroke(lines, colour, diameterPixels);
  }

  toSvg(): string {
    const size = `width="${TILE_PIXELS}" height="${TILE_PIXELS}" viewBox="0 0 ${TILE_PIXELS} ${TILE_PIXELS}"`;
    const font = `font-family="Inter,system-ui,Helvetica,Arial,sans-serif" text-anchor="middle" text-rendering="geometricPrecision"`;
    const style = `stroke-linecap="round" stroke-linejoin="round" ${font}`;
    return `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${style}>${this.#elements.join('')}</svg>`;
  }

  #path(shapes: readonly (readonly Point[])[], margin: number, end: string, style: string): void {
    const data = shapes
      .filter((points) => this.shows(points, margin))
      .map((points) => points.map((point) => this.pixelOf(point)))
      .map((pixels) => `M${pixels.map(({ x, y }) => `${x} ${y}`).join(' ')}${end}`);
    if (data.length > 0) this.add(`<path d="${data.join('')}" ${style}/>`);
  }
}
