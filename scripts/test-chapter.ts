// Builds the book and runs the browser tests that are tagged with one chapter's name.
// npm run test:chapter -- CHAPTER [Playwright's options]
import { spawnSync } from 'node:child_process';
import { chapterNames } from './lib/book.ts';
import { ensureBrowser } from './lib/browser.ts';
import { chapterTagPattern, runPlaywright, testBuildEnv } from './lib/test-run.ts';

const [chapter, ...options] = process.argv.slice(2);
if (!chapterNames().includes(chapter)) {
  console.error(chapter ? `There is no chapter "${chapter}".` : 'Name a chapter.');
  console.error(`Usage: npm run test:chapter -- ${chapterNames().join('|')}`);
  process.exit(2);
}

await ensureBrowser();
const build = spawnSync('npm run build', { shell: true, env: testBuildEnv, stdio: 'inherit' });
process.exitCode =
  build.status === 0 ? runPlaywright(['--grep', chapterTagPattern(chapter), ...options]) : 1;
