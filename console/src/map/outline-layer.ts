import L from 'leaflet';
import type { Subscription } from 'rxjs';
import { theme } from '../app/theme.ts';
import { loadCountries, type Country } from './countries.ts';
import { paintTile, TILE_PX } from './paint-tile.ts';

/** Device pixels to a CSS pixel. More would cost memory and hardly show. */
const MOST_DENSITY = 2;

/** A map that needs no network: countries and a graticule, painted tile by tile. */
export class OutlineLayer extends L.GridLayer {
  #countries: Country[] = [];
  #repainting?: Subscription;

  override onAdd(map: L.Map): this {
    super.onAdd(map);
    this.#repainting = theme.subscribe(() => this.redraw());
    void loadCountries().then((countries) => {
      this.#countries = countries;
      this.redraw();
    });
    return this;
  }

  override onRemove(map: L.Map): this {
    this.#repainting?.unsubscribe();
    return super.onRemove(map);
  }

  protected override createTile(coords: L.Coords): HTMLElement {
    const canvas = document.createElement('canvas');
    const density = Math.ceil(Math.min(devicePixelRatio, MOST_DENSITY));
    canvas.width = TILE_PX * density;
    canvas.height = TILE_PX * density;
    const context = canvas.getContext('2d');
    if (context) {
      context.scale(density, density);
      paintTile(context, coords, this.#countries);
    }
    return canvas;
  }
}
