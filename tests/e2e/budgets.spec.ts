import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { chapterNames, settle } from '../../scripts/lib/book.ts';
import { openAt, test, watchDrawing } from './reader.ts';

const watchShifts = (page) =>
  page.addInitScript(() => {
    window.shift = 0;
    new PerformanceObserver((list) => {
      for (const { value } of list.getEntries()) window.shift += value;
    }).observe({ type: 'layout-shift', buffered: true });
  });

for (const path of ['', ...chapterNames().map((chapter) => `${chapter}/`)]) {
  test(`/${path} is live within its JavaScript, and nothing shifts`, async ({ page }) => {
    await watchShifts(page);
    await page.addInitScript(() =>
      addEventListener('live', () => (window.liveAt ??= performance.now())),
    );
    await page.goto(`${path}?quality=low`);
    await expect(page.locator('plant-figure').first()).toHaveAttribute('data-state', 'live');

    const urls = await page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .filter(({ name, startTime }) => name.endsWith('.js') && startTime <= window.liveAt)
        .map(({ name }) => name),
    );
    const scripts = urls.map(async (url) => (await page.request.get(url)).body());
    const inline = await page.locator('script:not([src])').allTextContents();
    const sizes = [...(await Promise.all(scripts)), inline.join()].map((js) => gzipSync(js).length);
    const total = sizes.reduce((sum, size) => sum + size);
    test.info().annotations.push({ type: 'gzipped bytes', description: String(total) });
    expect(total).toBeGreaterThan(100_000);
    expect(total).toBeLessThanOrEqual(220_000);

    const second = page.locator('plant-figure').nth(1);
    if ((await second.count()) > 0) {
      await second.scrollIntoViewIfNeeded();
      await settle(second);
    }
    expect(await page.evaluate(() => window.shift)).toBeLessThan(0.02);
  });
}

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
