import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['**/test/**/*.test.ts', 'e2e/**/*.test.ts'],
    testTimeout: 30_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 15_000, interval: 20 } },
    // Node runs the source as it does for users. Vite's loader would also load graphql twice.
    experimental: { viteModuleRunner: false, nodeLoader: false },
  },
});
