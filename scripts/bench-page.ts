// Saves each benchmark that draws as one HTML file, to open in your own browser on your own GPU.
// node scripts/bench-page.ts
import { readdirSync } from 'node:fs';
import { savePage } from '../tests/bench/in-browser.ts';

const benchmarks = readdirSync('tests/bench');
for (const file of readdirSync('tests/bench/pages')) {
  const name = file.replace(/\.ts$/, '');
  if (benchmarks.includes(`${name}.bench.ts`)) console.log(await savePage(name));
}
