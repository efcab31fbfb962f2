import { BoundedMap } from '../../kit/bounded-map.ts';
import { Refusal } from '../status.ts';
import { OFFLINE, type Vehicle } from './fleet.ts';
import type { Setting } from './setting.ts';
import type { TimeRange } from './zone.ts';

const KEPT_DOWNLOADS = 10_000;

export const DOWN_STATE = {
  notStarted: 0,
  downloading: 1,
  complete: 2,
  paused: -1,
  noFootage: -7,
  offline: -8,
} as const;

export interface DownloadRequest {
  vehicle: Vehicle;
  channel: number;
  range: TimeRange;
  devicePath: string;
}

export interface Download extends DownloadRequest {
  id: string;
  webPath: string;
  createdAtMs: number;
  /** Time spent downloading before `resumedAtMs`. */
  spentMs: number;
  resumedAtMs: number;
  /** The `downState` that holds it up, if any. */
  haltedAs: number | null;
}

/** Tasks that copy footage from a device to the server. Progress follows from the clock. */
export class Downloads {
  readonly #setting: Setting;
  readonly #downloads = new BoundedMap<string, Download>(KEPT_DOWNLOADS);

  constructor(setting: Setting) {
    this.#setting = setting;
  }

  /** `repeat` is 0 for a new task, 1 for a known one that is complete, and else 2. */
  start(request: DownloadRequest): { download: Download; repeat: number } {
    const { vehicle, channel, range } = request;
    const { zone, clock } = this.#setting;
    const name = [zone.formatCompact(range.fromMs), zone.formatCompact(range.toMs), channel];
    const id = [vehicle.id, ...name, 'mp4'].join('_');
    const known = this.#downloads.get(id);
    if (known) {
      // Assumed: asking again for a halted task sets it going.
      this.resume(known);
      return { download: known, repeat: this.progress(known) === 100 ? 1 : 2 };
    }
    const download = {
      ...request,
      id,
      webPath: `/vssFiles/webdown/${vehicle.id}/${name.join('_')}.${this.#setting.behaviour.videoExtension}`,
      createdAtMs: clock.now(),
      spentMs: 0,
      resumedAtMs: clock.now(),
      haltedAs: this.#obstacleTo(request),
    };
    this.#downloads.set(id, download);
    return { download, repeat: 0 };
  }

  all(): Download[] {
    return [...this.#downloads.values()];
  }

  get(id: string, webPath: string): Download {
    const download = this.#downloads.get(id);
    if (download?.webPath !== webPath) throw new Refusal('noSuchRecord');
    return download;
  }

  progress(download: Download): number {
    const spentMs = this.#spentMs(download);
    const { downloadMs } = this.#setting.behaviour;
    if (spentMs < downloadMs) return Math.floor((100 * spentMs) / downloadMs);
    return download.haltedAs === null ? 100 : 0;
  }

  state(download: Download): number {
    const progress = this.progress(download);
    if (progress === 100) return DOWN_STATE.complete;
    return download.haltedAs ?? (progress === 0 ? DOWN_STATE.notStarted : DOWN_STATE.downloading);
  }

  halt(download: Download, downState: number): void {
    if (download.haltedAs !== null || this.progress(download) === 100) return;
    download.spentMs = this.#spentMs(download);
    download.haltedAs = downState;
  }

  resume(download: Download): void {
    if (download.haltedAs === null) return;
    download.resumedAtMs = this.#setting.clock.now();
    download.haltedAs = this.#obstacleTo(download);
  }

  delete({ id }: Download): void {
    this.#downloads.delete(id);
  }

  #spentMs({ spentMs, resumedAtMs, haltedAs }: Download): number {
    return haltedAs === null ? spentMs + this.#setting.clock.now() - resumedAtMs : spentMs;
  }

  #obstacleTo({ vehicle, range }: DownloadRequest): number | null {
    if (vehicle.accessMode === OFFLINE) return DOWN_STATE.offline;
    const recorded = range.toMs > vehicle.createdAtMs && range.fromMs < this.#setting.clock.now();
    return recorded ? null : DOWN_STATE.noFootage;
  }
}
