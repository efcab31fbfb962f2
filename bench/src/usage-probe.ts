// Loaded into a server with --import. It tells the benchmark what the process uses, when asked.
import type { Usage } from './stage.ts';

process.on('message', (question) => {
  if (question === 'collect') globalThis.gc?.();
  const { rss, heapUsed, arrayBuffers } = process.memoryUsage();
  const { user, system } = process.cpuUsage();
  process.send?.({
    cpuMs: (user + system) / 1000,
    residentBytes: rss,
    peakResidentBytes: process.resourceUsage().maxRSS * 1024,
    heapBytes: heapUsed + arrayBuffers,
  } satisfies Usage);
});
