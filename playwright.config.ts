import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/lib/browser.ts';

/** Each of these builds or installs once for all its tests, so it stays on one worker. */
const long = /(export|package)\.spec/;

export default defineConfig({
  testDir: 'tests/e2e',
  globalSetup: './tests/e2e/serve-book.ts',
  // Loading a page and compiling a shader each use one core.
  workers: 2,
  // The long files go first, so that no worker is left to finish one alone.
  projects: [{ testMatch: long }, { testIgnore: long, fullyParallel: true }],
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL: process.env.BOOK_URL,
    launchOptions: await launchOptions(),
    viewport: { width: 1000, height: 560 },
    reducedMotion: 'reduce',
  },
});
