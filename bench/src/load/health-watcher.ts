// Asks a server for /healthz again and again. It has a thread of its own, so that the simulator's
// work is not counted as waiting. Each message gets the longest wait since the one before.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';

const PAUSE_MS = 10;

let longestMs = 0;
let isAsked = false;
parentPort?.on('message', () => (isAsked = true));

for (;;) {
  const askedAt = performance.now();
  const reply = await fetch(`${String(workerData)}/healthz`);
  await reply.arrayBuffer();
  assert(reply.ok);
  longestMs = Math.max(longestMs, performance.now() - askedAt);
  if (isAsked) {
    parentPort?.postMessage(longestMs);
    [longestMs, isAsked] = [0, false];
  }
  await sleep(PAUSE_MS);
}
