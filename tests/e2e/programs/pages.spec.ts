import { expect } from '@playwright/test';
import { chapterNames } from '../../../scripts/lib/book.ts';
import { hasProgram, readProgram } from '../../../scripts/lib/program.ts';
import { cutStage } from '../../../src/book/programs/stages.ts';
import { test } from '../reader.ts';
import { coverage, difference, pixelsOf, reaches } from '../sandbox/sandbox.ts';

test.use({ viewport: { width: 320, height: 240 } });

/** What the window shows below the page's links and button. */
const pixels = async (page) =>
  pixelsOf(await page.screenshot({ clip: { x: 0, y: 60, width: 320, height: 180 } }));

for (const chapter of chapterNames().filter(hasProgram)) {
  test(
    `the program of ${chapter} is a module, and runs on its page and in the sandbox`,
    { tag: `@${chapter}` },
    async ({ page }) => {
      const module = await page.request.get(`examples/${chapter}.js`);
      expect(await module.text()).toBe(cutStage(readProgram(chapter)));
      await page.goto(`examples/${chapter}/`);
      await expect(page).toHaveTitle(/: the program · Meristem$/);
      await expect.poll(async () => coverage(await pixels(page))).toBeGreaterThan(0.02);

      await page.getByRole('link', { name: 'Fork' }).click();
      await reaches(page, 'running');
      await expect(page.locator('.still')).toBeAttached();
    },
  );
}

test('a program’s page waits for Play under reduced motion, and leads back', async ({ page }) => {
  await page.goto('examples/primer/');
  await expect.poll(async () => coverage(await pixels(page))).toBeGreaterThan(0.02);
  const still = await pixels(page);
  await page.waitForTimeout(400);
  expect(difference(still, await pixels(page))).toBe(0);

  await page.getByRole('button', { name: 'Play' }).click();
  await expect.poll(async () => difference(still, await pixels(page))).toBeGreaterThan(0.002);
  await page.getByRole('button', { name: 'Pause' }).click();
  await page.getByRole('link', { name: 'Back to the chapter' }).click();
  await expect(page.locator('[data-build] :target')).toBeInViewport();
});
