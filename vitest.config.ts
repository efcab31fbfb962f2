import { availableParallelism } from 'node:os';
import { defaultExclude, defineConfig } from 'vitest/config';

/** Its leases and failovers run on real time, which a starved process would miss. It runs alone. */
const FAULTS = 'e2e/replicas/faults.test.ts';

/** These start first, so that none is left running alone at the end. Each gets a fresh process. */
const LONG = [
  'e2e/conformance/working.test.ts',
  'e2e/console/demo.test.ts',
  'e2e/replicas/{compose,memory}.test.ts',
];

export default defineConfig({
  test: {
    // Tests spend much of their time waiting for sockets and leases.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    execArgv: [
      // Otherwise each embedded Redis forces a full collection, by reserving 64 MB for its Lua.
      '--external-memory-accounted-in-global-limit',
      // Few tests run long enough to repay V8's last optimising compiler.
      '--max-opt=2',
    ],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 30_000, interval: 20 } },
    // Node runs the source as it does for users. Vite's loader would also load graphql twice.
    experimental: { viteModuleRunner: false, nodeLoader: false },
    // Within a group they run in the order of their names.
    projects: [
      { extends: true, test: { name: 'faults', include: [FAULTS], sequence: { groupOrder: 1 } } },
      { extends: true, test: { name: 'long', include: LONG } },
      {
        extends: true,
        test: {
          name: 'short',
          include: ['**/test/**/*.test.ts', 'e2e/**/*.test.ts'],
          exclude: [...defaultExclude, FAULTS, ...LONG],
          // Loading and warming up the product anew for each file would nearly double their cost.
          isolate: false,
        },
      },
    ],
  },
});
