// Loaded into a server with --import. It tells the benchmark what the process uses, when asked.
import type { Question, Usage } from './stage.ts';

let longestTurnCpuMs = 0;

/** Unlike a wait, the CPU time between two ticks does not depend on what else the machine runs. */
function watchTurns(): void {
  let before = process.threadCpuUsage();
  setInterval(() => {
    const { user, system } = process.threadCpuUsage(before);
    longestTurnCpuMs = Math.max(longestTurnCpuMs, (user + system) / 1000);
    before = process.threadCpuUsage();
  }, 5).unref();
}

process.on('message', (question: Question) => {
  if (question === 'watch') watchTurns();
  // Buffers that one collection finds dead are counted until the next.
  for (let left = question === 'collect' ? 2 : 0; left > 0; left--) globalThis.gc?.();
  const { rss, heapUsed, arrayBuffers } = process.memoryUsage();
  const { user, system } = process.cpuUsage();
  process.send?.({
    cpuMs: (user + system) / 1000,
    residentBytes: rss,
    peakResidentBytes: process.resourceUsage().maxRSS * 1024,
    heapBytes: heapUsed + arrayBuffers,
    longestTurnCpuMs,
  } satisfies Usage);
  longestTurnCpuMs = 0;
});
