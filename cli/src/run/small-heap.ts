import { setFlagsFromString } from 'node:v8';

/**
 * V8 trades memory for speed: it lets garbage take several times what is in use, and 128 MB more for
 * new objects. That suits a busy server, but a demo is left running beside other work.
 * Call this before the server's code is loaded, which alone would make the heap grow.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--heap-growing-percent=50');
  // Without this, V8 keeps the pages that the backfill needed: about 60 MB.
  setFlagsFromString('--optimize-for-size');
}
