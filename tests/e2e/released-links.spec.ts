// Readers' links to the first release must still lead somewhere.
import { existsSync, readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from './reader.ts';

const released = JSON.parse(readFileSync('tests/fixtures/released-pages.json', 'utf8'));

for (const [chapter, { steps, headings, figures }] of Object.entries(released)) {
  test(`released anchors and sandboxes of ${chapter} remain`, { tag: `@${chapter}` }, () => {
    const html = readFileSync(`dist/${chapter}/index.html`, 'utf8');
    const has = (id) => html.includes(` id="${id}"`);
    const lands = (figure) => has(figure) || html.includes(`data-figure="${chapter}/${figure}"`);
    const hasSandbox = (figure) => existsSync(`dist/sandbox/${chapter}/${figure}/index.html`);

    expect(headings.split(' ').filter((id) => !has(id))).toEqual([]);
    expect(Object.keys(steps).filter((figure) => !lands(figure))).toEqual([]);
    expect(figures.split(' ').filter((figure) => !hasSandbox(figure))).toEqual([]);
  });
}

test('a link to a step that has gone lands on its figure', async ({ page }) => {
  await page.goto('primer/?quality=low#shaders-step-99');
  await expect(page.locator('#shaders-step-1')).toHaveAttribute('aria-current', 'step');

  await page.evaluate(() => (location.hash = 'scene-step-99'));
  await expect(page.locator('[data-figure="primer/scene"]')).toBeInViewport({ ratio: 0.9 });
});
