import type { Writable } from 'node:stream';

/**
 * This much footage is sent at once, so that a player in a test need not wait for its buffer to
 * fill.
 */
const BURST_MS = 4500;
const TICK_MS = 100;
const MAX_BACKLOG_BYTES = 1024 * 1024;

export interface Playout {
  frameMs: number;
  durationMs: number;
  frame(index: number): Buffer;
  isCutShort?(): boolean;
  /** Called after the last frame. */
  finish(): void;
}

/**
 * Writes frames as the wall clock makes them due, after a first burst, and drops a viewer who has
 * stopped reading. Returns a function that stops it.
 */
export function playOut(viewer: Writable, playout: Playout): () => void {
  const startMs = performance.now() - BURST_MS;
  const frames = Math.ceil(playout.durationMs / playout.frameMs);
  let sent = 0;
  let timer = setTimeout(tick, 0);

  function tick(): void {
    const due = Math.min(frames, Math.floor((performance.now() - startMs) / playout.frameMs));
    while (sent < due && viewer.writableLength <= MAX_BACKLOG_BYTES) {
      viewer.write(playout.frame(sent++));
    }
    if (sent < due) viewer.destroy();
    else if (sent >= frames || playout.isCutShort?.()) playout.finish();
    else timer = setTimeout(tick, TICK_MS);
  }

  return () => clearTimeout(timer);
}
