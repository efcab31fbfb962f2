import type { Writable } from 'node:stream';
import { SightlineError } from '@sightline/base';
import type { MediaFormat } from '@sightline/schema';
import { framerFor } from './framers/by-format.ts';
import type { Frame, Framer, Retimer } from './framers/framer.ts';
import { GopCache } from './gop-cache.ts';
import { LONGEST_GAP_MS, nothingToPlay, openPlayable, type ResolvedStream } from './stream.ts';

/** How far a viewer may fall behind, beyond what it was given on joining. */
const LARGEST_LAG_BYTES = 4 * 1024 * 1024;

interface Sink {
  output: Writable;
  /** Aborts when the viewer has left. */
  signal: AbortSignal;
  /** Runs before the first write. */
  onStart?(contentType: string | undefined): void;
}

interface Viewer extends Sink {
  retime: Retimer;
  /** Frames of the present chunk, not yet written. */
  queued: Frame[];
  started: boolean;
  allowedBytes: number;
  /** Runs while the viewer waits for a key frame. */
  startTimer: NodeJS.Timeout;
  settle(failure?: unknown): void;
}

/** One live upstream and its viewers. It never waits for a viewer, and ends with the last one. */
export class SharedStream {
  readonly #viewers = new Set<Viewer>();
  readonly #cache = new GopCache();
  readonly #stop = new AbortController();
  readonly #framer: Framer;
  readonly #onEnd: () => void;
  #contentType: string | undefined;

  /** The first viewer must `watch` at once. */
  constructor(stream: ResolvedStream, format: MediaFormat, onEnd: () => void) {
    this.#framer = framerFor(format);
    this.#onEnd = onEnd;
    this.#run(stream, format).then(
      () => this.#dismissAll(),
      (failure: unknown) => this.#dismissAll(failure),
    );
  }

  /** Settles when the viewer leaves, or the stream is over for this viewer. */
  watch(sink: Sink): Promise<void> {
    return new Promise((resolve, reject) => {
      const viewer: Viewer = {
        ...sink,
        retime: this.#framer.retimer?.() ?? (({ bytes }) => bytes),
        queued: [],
        started: false,
        allowedBytes: LARGEST_LAG_BYTES,
        startTimer: setTimeout(() => this.#dismiss(viewer, nothingToPlay()), LONGEST_GAP_MS),
        settle: (failure) => (failure ? reject(failure) : resolve()),
      };
      this.#viewers.add(viewer);
      sink.signal.addEventListener('abort', () => this.#dismiss(viewer));
      this.#start(viewer);
      this.#flush(viewer);
    });
  }

  async #run(stream: ResolvedStream, format: MediaFormat): Promise<void> {
    const { body, contentType } = await openPlayable(stream, format, this.#stop.signal);
    this.#contentType = contentType;
    const gapTimer = setTimeout(() => body.destroy(nothingToPlay()), LONGEST_GAP_MS);
    try {
      for await (const chunk of body as AsyncIterable<Buffer>) {
        const frames = this.#framer.push(chunk);
        if (frames.length > 0) gapTimer.refresh();
        for (const frame of frames) this.#distribute(frame);
        for (const viewer of this.#viewers) this.#flush(viewer);
      }
    } finally {
      clearTimeout(gapTimer);
    }
  }

  #distribute(frame: Frame): void {
    this.#cache.add(frame);
    for (const viewer of this.#viewers) {
      if (viewer.started) viewer.queued.push(frame);
      else this.#start(viewer);
    }
  }

  #start(viewer: Viewer): void {
    const { frames } = this.#cache;
    if (frames.length === 0) return;
    clearTimeout(viewer.startTimer);
    viewer.started = true;
    viewer.queued = [...frames];
    viewer.allowedBytes += frames.reduce((sum, { bytes }) => sum + bytes.length, 0);
    viewer.onStart?.(this.#contentType);
  }

  /** One write for all the frames of a chunk: MPEG-TS has hundreds. */
  #flush(viewer: Viewer): void {
    const { output } = viewer;
    if (viewer.queued.length === 0) return;
    if (output.writableLength > viewer.allowedBytes) {
      this.#dismiss(
        viewer,
        new SightlineError('SLOW_CONSUMER', 'The viewer could not keep up with the live stream.'),
      );
    } else {
      output.write(Buffer.concat(viewer.queued.splice(0).map((frame) => viewer.retime(frame))));
    }
  }

  #dismissAll(failure?: unknown): void {
    for (const viewer of this.#viewers) {
      this.#dismiss(viewer, failure ?? (viewer.started ? undefined : nothingToPlay()));
    }
  }

  #dismiss(viewer: Viewer, failure?: unknown): void {
    if (!this.#viewers.delete(viewer)) return;
    clearTimeout(viewer.startTimer);
    viewer.settle(failure);
    if (this.#viewers.size > 0) return;
    this.#onEnd();
    this.#stop.abort();
  }
}
