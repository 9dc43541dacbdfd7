import { expect } from '@playwright/test';
import { settle } from '../../scripts/lib/book.ts';
import { openWithinBudgets, watchShifts } from './page-checks.ts';
import { openAt, test, watchDrawing } from './reader.ts';

// chapters.spec.ts checks the chapters.
test('the cover is live within its JavaScript, and nothing shifts', ({ page }) =>
  openWithinBudgets(page, './'));

test('the text shows before a late typeface, and stays put when it comes', async ({ page }) => {
  const { promise: released, resolve: release } = Promise.withResolvers();
  await page.route('**/*.woff2', (route) => released.then(() => route.continue()));
  await watchShifts(page);
  await page.goto('l-systems/?quality=low', { waitUntil: 'domcontentloaded' });
  await expect(page.locator('body')).toHaveCSS('opacity', '1');
  await page.evaluate(
    () => new Promise((painted) => requestAnimationFrame(() => setTimeout(painted))),
  );

  release();
  await settle(page.locator('plant-figure').first());
  expect(await page.evaluate(() => window.shift)).toBeLessThan(0.02);
});

test.describe('with motion', () => {
  test.use({ reducedMotion: 'no-preference' });

  test('a still, paused or off-screen figure does not draw', async ({ page }) => {
    const draws = () => page.evaluate(() => window.gpu.draws);
    const expectNoDraws = async () => {
      await page.waitForTimeout(500);
      const before = await draws();
      await page.waitForTimeout(600);
      expect(await draws()).toBe(before);
    };
    const expectDraws = async () => expect.poll(draws).toBeGreaterThan((await draws()) + 30);

    await watchDrawing(page);
    const { figure, goTo } = await openAt(page, 'branches/opening', 3, '');
    await expectNoDraws();

    await goTo(4);
    await expectDraws();
    await figure.getByRole('button', { name: 'Pause' }).click();
    await settle(figure);
    await expectNoDraws();

    await figure.getByRole('button', { name: 'Play' }).click();
    await expectDraws();
    await page.locator('#guide-step-3').scrollIntoViewIfNeeded();
    await settle(page.locator('[data-figure="branches/guide"]'));
    await expectNoDraws();
  });
});
