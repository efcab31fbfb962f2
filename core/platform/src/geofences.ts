import { Geofence, GeofenceIndex, type GeofenceRecord } from '@sightline/geofences';
import { TableMirror, type TableMirrorParts } from './table-mirror.ts';

/** Every geofence by its id, and by its place. */
export class GeofenceMirror extends TableMirror<GeofenceRecord> {
  readonly index = new GeofenceIndex();

  constructor(parts: TableMirrorParts) {
    super(parts, 'geofences');
    this.on('change', (before) => {
      this.index.update(
        [...before.keys()].map((id) => {
          const record = this.rows.get(id);
          return [id, record && new Geofence(record)];
        }),
      );
    });
  }
}
