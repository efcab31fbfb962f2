import { SECOND_MS, type Instant } from '@sightline/base';
import type { WrittenSegment } from './cmaf.ts';
import { initName, segmentName, type Manifest, type SegmentEntry } from './manifest.ts';
import type { Cut } from './segmenter.ts';

const MOST_BYTES = 32 * 1024 * 1024;
/** Apple asks for six in a live playlist. */
const LIVE = { segments: 6, ms: 12 * SECOND_MS };
/** A viewer of a playback may step back this far. */
const PLAYBACK = { segments: 6, ms: 120 * SECOND_MS };
/** A player may still ask for what was in the playlist that it loaded last. */
const KEPT_UNLISTED = 3;
/** A player that ignores EXT-X-START begins three segments from the end, so no more are listed at first. */
const FIRST_LISTED = 3;
const AHEAD = { ms: 60 * SECOND_MS, bytes: MOST_BYTES / 4 };

function sum(segments: SegmentEntry[], key: 'bytes' | 'durationMs'): number {
  return segments.reduce((total, segment) => total + segment[key], 0);
}

/** The latest segments of one run, within bounds of time and size. */
export class SegmentWindow {
  manifest: Manifest;
  /** Segments and init segments by name. */
  readonly files = new Map<string, Buffer>();
  #unlisted: SegmentEntry[] = [];
  #configs: unknown[] = [];

  constructor(run: string, isLive: boolean, earlier: Manifest | undefined) {
    const { nextSequence = 0, nextDiscontinuity = 0, targetSeconds } = earlier ?? {};
    this.manifest = { run, isLive, nextSequence, nextDiscontinuity, targetSeconds, segments: [] };
  }

  /** Whether a playback should wait for its viewers, the furthest of whom has asked for `reached`. */
  isFarAhead(reached: number | undefined): boolean {
    const { isLive, segments } = this.manifest;
    if (isLive) return false;
    if (reached === undefined) return segments.length >= FIRST_LISTED;
    const ahead = segments.filter(({ sequence }) => sequence > reached);
    return sum(ahead, 'durationMs') >= AHEAD.ms || sum(ahead, 'bytes') >= AHEAD.bytes;
  }

  add(cut: Cut, written: WrittenSegment, targetSeconds: number | undefined, now: Instant): void {
    const { nextSequence: sequence, nextDiscontinuity, isLive } = this.manifest;
    const { durationMs, video } = cut;
    const last = this.manifest.segments.at(-1);
    const configs = [video[0]?.config, cut.audioConfig];
    const keepsInit = last && configs.every((config, index) => config === this.#configs[index]);
    const runsOn = keepsInit && !cut.followsGap;
    const lastEndedAt = last && last.startedAt + last.durationMs;
    const entry: SegmentEntry = {
      sequence,
      init: keepsInit ? last.init : sequence,
      discontinuity: runsOn ? last.discontinuity : nextDiscontinuity,
      startedAt: Math.max(lastEndedAt ?? 0, runsOn ? 0 : now - durationMs),
      durationMs,
      bytes: written.media.length,
    };
    this.#configs = configs;
    if (!keepsInit) this.files.set(initName(sequence), written.init);
    this.files.set(segmentName(sequence), written.media);

    const { codecs, resolution } = written;
    this.manifest = {
      ...this.manifest,
      targetSeconds,
      nextSequence: sequence + 1,
      nextDiscontinuity: entry.discontinuity + 1,
      segments: this.#trimmed([...this.manifest.segments, entry], isLive ? LIVE : PLAYBACK),
      variant: { codecs, resolution, frameRate: (SECOND_MS * video.length) / durationMs },
    };
  }

  #trimmed(listed: SegmentEntry[], least: typeof LIVE): SegmentEntry[] {
    const hasSpare = (): boolean =>
      listed.length > least.segments && sum(listed.slice(1), 'durationMs') >= least.ms;
    while (listed.length > 1 && (hasSpare() || sum(listed, 'bytes') > MOST_BYTES)) {
      this.#unlisted.push(...listed.splice(0, 1));
    }
    const isTooMuch = (): boolean =>
      this.#unlisted.length > KEPT_UNLISTED ||
      sum([...this.#unlisted, ...listed], 'bytes') > MOST_BYTES;
    while (this.#unlisted.length > 0 && isTooMuch()) this.#unlisted.shift();

    const kept = [...this.#unlisted, ...listed];
    const names = new Set(
      kept.flatMap(({ sequence, init }) => [segmentName(sequence), initName(init)]),
    );
    for (const name of this.files.keys()) if (!names.has(name)) this.files.delete(name);
    return listed;
  }
}
