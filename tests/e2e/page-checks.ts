// Checks that hold for every page. A chapter takes them all in one visit.
import { gzipSync } from 'node:zlib';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { settle } from '../../scripts/lib/book.ts';

const WCAG_TAGS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Sums layout shifts in `window.shift`. */
export const watchShifts = (page) =>
  page.addInitScript(() => {
    window.shift = 0;
    new PerformanceObserver((list) => {
      for (const { value } of list.getEntries()) window.shift += value;
    }).observe({ type: 'layout-shift', buffered: true });
  });

/** Opens a page, and checks the JavaScript that its first figure waits for, and its layout shift. */
export async function openWithinBudgets(page, path) {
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
  expect.soft(total).toBeGreaterThan(100_000);
  expect.soft(total).toBeLessThanOrEqual(220_000);

  const second = page.locator('plant-figure').nth(1);
  if ((await second.count()) > 0) {
    await second.scrollIntoViewIfNeeded();
    await settle(second);
  }
  expect.soft(await page.evaluate(() => window.shift), 'layout shift').toBeLessThan(0.02);
}

/** WCAG 2.2 AA in both themes, and a fit on every screen. It leaves the page dark and restyled. */
export async function expectAccessible(page) {
  // A figure has its buttons only once it has loaded, and shows its controls only once it has drawn.
  await page
    .locator('plant-figure')
    .evaluateAll((all) => Promise.all(all.map((one) => one.load())));
  await page.addStyleTag({
    content: 'plant-figure .controls { visibility: visible !important }',
  });

  const violationsIn = async (axe) =>
    (await axe.analyze()).violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]);
  // The legacy mode stays out of the sandbox's frame, where no script can be injected.
  const axe = () => new AxeBuilder({ page }).setLegacyMode().exclude('.katex-html');
  expect.soft(await violationsIn(axe().withTags(WCAG_TAGS))).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect.soft(await violationsIn(axe().withRules('color-contrast'))).toEqual([]);

  // A phone, a phone on its side, a laptop at 200% and a large screen.
  await page.addStyleTag({ content: '.stage { display: none }' });
  for (const [width, height] of [
    [360, 640],
    [640, 360],
    [683, 384],
    [2560, 1440],
  ]) {
    await page.setViewportSize({ width, height });
    const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    expect.soft(overflow, `overflow at ${width} px`).toBeLessThanOrEqual(0);
    const clipped = await page
      .locator('plant-figure > :is(.controls, .toolbar)')
      .evaluateAll((all) =>
        all
          .filter((row) => row.scrollWidth > row.clientWidth || row.scrollHeight > row.clientHeight)
          .map((row) => `${row.parentElement.dataset.figure} ${row.className}`),
      );
    expect.soft(clipped, `hidden controls at ${width} px`).toEqual([]);
  }
}
