import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/unit/**/*.test.ts'],
    setupFiles: ['tests/unit/setup.ts'],
    testTimeout: 60_000,
    maxWorkers: 2,
    // Loading three afresh for each file would take a third of the run.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
  },
});
