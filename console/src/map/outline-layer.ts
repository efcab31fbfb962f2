import L from 'leaflet';
import type { Subscription } from 'rxjs';
import { theme } from '../app/theme.ts';
import { loadCountries, type Country } from './countries.ts';
import { paintTile, TILE_PX } from './paint-tile.ts';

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
    const density = Math.ceil(Math.min(devicePixelRatio, 2));
    canvas.width = canvas.height = TILE_PX * density;
    const context = canvas.getContext('2d');
    context?.scale(density, density);
    if (context) paintTile(context, coords, this.#countries);
    return canvas;
  }
}
