import { groupBy } from '@sightline/base';
import { BURST_MS, type AccountServices, type Records } from '@sightline/vendor';
import type { ZenitelConfig } from '../config.ts';
import type { DeviceRow, KnownDevice, RecordingRow } from './catalogue/rows.ts';

export function byDevice(rows: readonly RecordingRow[]): Map<string, RecordingRow[]> {
  return groupBy(rows, ({ deviceId }) => deviceId);
}

/**
 * What the recorder holds, which no open protocol of its own lists: the configured rows, and on top
 * of them the imported ones.
 */
export class Catalogue {
  readonly configuredDevices: ReadonlyMap<string, DeviceRow>;
  readonly importedDevices: Records<DeviceRow>;
  readonly #configuredRecordings: ReadonlyMap<string, RecordingRow[]>;
  readonly #services: AccountServices;

  constructor({ devices, recordings }: ZenitelConfig, services: AccountServices) {
    this.configuredDevices = new Map(devices.map((row) => [row.id, row]));
    this.importedDevices = services.records('imported-devices');
    this.#configuredRecordings = byDevice(recordings);
    this.#services = services;
  }

  configuredRecordings(deviceId: string): readonly RecordingRow[] {
    return this.#configuredRecordings.get(deviceId) ?? [];
  }

  importedRecordings(deviceId: string): Records<RecordingRow> {
    return this.#services.records(`imported-recordings:${deviceId}`);
  }

  async devices(): Promise<KnownDevice[]> {
    const imported = await this.importedDevices.all();
    const rows = new Map([...this.configuredDevices, ...imported]);
    return [...rows.values()].map((row) => ({ ...row, imported: imported.has(row.id) }));
  }

  /** Oldest first. */
  recordings(deviceId: string): Promise<RecordingRow[]> {
    const request = { group: deviceId, key: 'catalogue', ttlMs: BURST_MS };
    return this.#services.cache.remember(request, async () => {
      const imported = await this.importedRecordings(deviceId).all();
      return this.configuredRecordings(deviceId)
        .filter(({ id }) => !imported.has(id))
        .concat([...imported.values()])
        .sort((a, b) => a.start - b.start || a.end - b.end || a.id.localeCompare(b.id));
    });
  }
}
