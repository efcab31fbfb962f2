import { NO_SETTINGS, SECOND_MS, sleep, systemClock, type DeviceSettings } from '@sightline/base';
import { TableMirror, type TableMirrorParts } from './table-mirror.ts';

const LONGEST_WAIT_MS = 3 * SECOND_MS;

/** The names, groups and places that users have set, by device id. A row outlives its device's listing. */
export class DeviceSettingsMirror extends TableMirror<DeviceSettings> {
  readonly #members = new Map<string, Set<string>>();
  readonly #archive: TableMirrorParts['archive'];
  #wait: Promise<void> | undefined;

  constructor(parts: TableMirrorParts) {
    super(parts, 'devices');
    this.#archive = parts.archive;
    this.on('change', (before) => {
      for (const [id, settings] of before) this.#regroup(id, settings?.groups ?? []);
    });
  }

  /** The ids of each group's devices. A group exists while it has one. */
  get members(): ReadonlyMap<string, ReadonlySet<string>> {
    return this.#members;
  }

  of(deviceId: string): DeviceSettings {
    return this.rows.get(deviceId) ?? NO_SETTINGS;
  }

  /** Null stands for all devices. Await `current()` first. */
  isInAny(deviceId: string, groups: readonly string[] | null): boolean {
    return groups === null || this.of(deviceId).groups.some((name) => groups.includes(name));
  }

  /** Await this before reading devices. Only a read that goes by groups fails without the archive. */
  refresh(goesByGroups: boolean): Promise<void> {
    return goesByGroups ? this.current() : this.flush().then(() => this.currentIfPossible());
  }

  /**
   * For what shows names and places but decides nothing by groups. Live data must flow without the
   * archive, so this never fails and waits only briefly. It goes by what has been heard.
   */
  currentIfPossible(): Promise<void> | undefined {
    if (this.isCurrent || this.#archive?.database.problem) return undefined;
    if (this.#wait) return this.#wait;
    const ended = new AbortController();
    void this.#readUntilCurrent().finally(() => {
      this.#wait = undefined;
      ended.abort();
    });
    return (this.#wait = sleep(systemClock, LONGEST_WAIT_MS, ended.signal).catch(() => {}));
  }

  /** Those who share the wait may have heard a later announcement than the one that began it. */
  async #readUntilCurrent(): Promise<void> {
    try {
      while (!this.isCurrent) await this.current();
    } catch {
      // The mirror tries again by itself.
    }
  }

  #regroup(id: string, formerGroups: readonly string[]): void {
    for (const name of formerGroups) {
      const members = this.#members.get(name);
      if (members?.delete(id) && members.size === 0) this.#members.delete(name);
    }
    for (const name of this.of(id).groups) {
      this.#members.set(name, (this.#members.get(name) ?? new Set<string>()).add(id));
    }
  }
}
