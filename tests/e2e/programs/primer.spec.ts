import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { build } from 'esbuild';
import { readProgram } from '../../../scripts/lib/program.ts';
import { cutStage } from '../../../src/book/programs/stages.ts';
import { cutRegion } from '../../../src/book/regions.ts';
import { hash01 } from '../../../src/plants/core/hash.ts';
import { evaluateGlsl, inspectProgram } from './program.ts';

const tag = '@primer';

test("the primer's hash is the library's", { tag }, async ({ page }) => {
  const program = await inspectProgram(page, 'primer');
  const inputs = [0, 1, 2, 1919, 16_000_000];
  const expression = 'vec4(hash01(uint(x.x)))';
  const hashes = await evaluateGlsl(program, { chunks: ['hashGlsl'], expression, inputs });
  expect(hashes.map(([hash]) => hash)).toEqual(inputs.map(hash01));
});

test('with the lines that the primer prints, scrolling sets grow', { tag }, async ({ page }) => {
  const contents = [
    cutStage(readProgram('primer'), 4).replace(/.*uniforms\.grow\.value = .*/, ''),
    cutRegion(readFileSync('content/primer/scroll.ts', 'utf8'), 'scrub'),
    'globalThis.grow = uniforms.grow;',
  ].join('\n');
  const stdin = { contents, resolveDir: '.' };
  const { outputFiles } = await build({ stdin, bundle: true, write: false });
  await page.setViewportSize({ width: 100, height: 100 });
  await page.setContent('<!doctype html><body></body>');
  await page.addScriptTag({ content: outputFiles[0].text });

  for (const share of [0.5, 1, 0]) {
    await page.evaluate(
      (to) => scrollTo(0, to * (document.documentElement.scrollHeight - innerHeight)),
      share,
    );
    await expect.poll(() => page.evaluate('grow.value')).toBeCloseTo(share, 2);
  }
});
