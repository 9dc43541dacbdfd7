// What `npm test` and `npm run test:chapter` share.
import { spawnSync } from 'node:child_process';

/** Tests run on a build under a sub-path, where a URL that ignores the base path breaks. */
export const testBuildEnv = {
  ...process.env,
  BASE_PATH: '/a/book/',
  SITE_URL: 'https://plants.example',
};

/** Matches the tag `@tree` in a test's title, and not `@trees` or `@tree-ferns`. */
export const chapterTagPattern = (chapter: string): string => `@${chapter}(?![\\w-])`;

/** Returns the exit status. */
export function runPlaywright(options: string[]): number {
  const command = ['node_modules/@playwright/test/cli.js', 'test', ...options];
  return spawnSync(process.execPath, command, { stdio: 'inherit' }).status ?? 1;
}
