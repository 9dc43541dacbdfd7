// Runs every tests/bench/*.bench.ts, or those whose file name holds one of the given words.
// npm run bench -- [word ...] [--json FILE]
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import type { BenchResult } from '../tests/bench/measure.ts';
import { bundle } from './lib/bundle.ts';

const { values: options, positionals: words } = parseArgs({
  allowPositionals: true,
  options: { json: { type: 'string' } },
});

const scratch = 'node_modules/.cache/bench';
mkdirSync(scratch, { recursive: true });

/** Each benchmark gets a process of its own, so that none inherits another's heap or JIT state. */
async function run(file: string): Promise<BenchResult[]> {
  const code = await bundle(`tests/bench/${file}`, {
    platform: 'node',
    format: 'esm',
    packages: 'external',
  });
  writeFileSync(`${scratch}/bench.mjs`, code);
  const main = `
    import { writeFileSync } from 'node:fs';
    import measure from './${scratch}/bench.mjs';
    writeFileSync('${scratch}/results.json', JSON.stringify(await measure()));`;
  execFileSync(process.execPath, ['--input-type=module', '--eval', main], { stdio: 'inherit' });
  return JSON.parse(readFileSync(`${scratch}/results.json`, 'utf8'));
}

const files = readdirSync('tests/bench').filter(
  (file) => file.endsWith('.bench.ts') && (!words.length || words.some((w) => file.includes(w))),
);
if (files.length === 0) throw new Error(`No benchmark in tests/bench matches ${words.join(', ')}.`);

const results: BenchResult[] = [];
for (const file of files) results.push(...(await run(file)));

const short = (value: number): number => Number(value.toPrecision(3));
console.table(
  results.map(({ name, ours, baseline, unit, ratio }) => {
    return { name, ours: short(ours), baseline: short(baseline), unit, ratio: short(ratio) };
  }),
);
if (options.json) writeFileSync(options.json, `${JSON.stringify(results, null, 2)}\n`);
