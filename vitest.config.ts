import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['**/test/**/*.test.ts', 'e2e/**/*.test.ts'],
    // Tests spend much of their time waiting for sockets and leases.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 15_000, interval: 20 } },
    // Node runs the source as it does for users. Vite's loader would also load graphql twice.
    experimental: { viteModuleRunner: false, nodeLoader: false },
  },
});
