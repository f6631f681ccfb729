import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    // These only stop a test that hangs. No test is timed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
