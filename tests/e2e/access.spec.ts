import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { chapterNames, settle } from '../../scripts/lib/book.ts';
import { openAt, paramsOf, test } from './reader.ts';

const chapters = chapterNames().map((chapter) => `${chapter}/`);
const pages = [
  './',
  ...chapters,
  'glossary/',
  'search/',
  '404.html',
  'sandbox/',
  'sandbox/branches/guide/',
];
const wcag = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

for (const path of pages) {
  test(`${path} meets WCAG 2.2 AA in both themes, and fits every screen`, async ({ page }) => {
    await page.goto(`${path}?quality=low`);
    // Controls exist only once a figure has loaded.
    await page
      .locator('plant-figure')
      .evaluateAll((all) => Promise.all(all.map((one) => one.load())));
    await page.addStyleTag({
      content: 'plant-figure .controls { visibility: visible !important }',
    });
    if (path.startsWith('sandbox/branches')) await page.locator('[data-state="running"]').waitFor();

    const faults = async (axe) =>
      (await axe.analyze()).violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]);
    // The legacy mode stays out of the sandbox's frame, where no script can be injected.
    const axe = () => new AxeBuilder({ page }).setLegacyMode().exclude('.katex-html');
    expect.soft(await faults(axe().withTags(wcag))).toEqual([]);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect.soft(await faults(axe().withRules('color-contrast'))).toEqual([]);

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
      const cramped = await page
        .locator('plant-figure > :is(.controls, .toolbar)')
        .evaluateAll((all) =>
          all
            .filter(
              (row) => row.scrollWidth > row.clientWidth || row.scrollHeight > row.clientHeight,
            )
            .map((row) => `${row.parentElement.dataset.figure} ${row.className}`),
        );
      expect.soft(cramped, `hidden controls at ${width} px`).toEqual([]);
    }
  });
}

test('the keyboard alone reaches handles, controls, steps and phrases', async ({ page }) => {
  const { figure } = await openAt(page, 'branches/guide', 3);
  await figure.getByRole('slider', { name: 'Segments' }).press('End');
  await expect(figure.getByRole('img')).toHaveAccessibleName(/120 straight segments/);

  await page
    .getByRole('link', { name: 'From a curve to a path' })
    .evaluate((a) => a.focus({ preventScroll: true }));
  const reached = [];
  for (let press = 0; press < 20; press++) {
    await page.keyboard.press('Tab');
    reached.push(
      await page.evaluate(() => {
        const focused = document.activeElement;
        return focused.ariaLabel ?? (focused.labels?.[0] ?? focused).textContent;
      }),
    );
  }
  for (const name of [
    'Control point 5',
    'Segments',
    'Path',
    'Next step',
    'Reset',
    'Fork',
    'push two',
  ]) {
    expect(reached.join('|')).toContain(name);
  }
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test('the step count is a link to the step', async ({ page }) => {
    const { figure, goTo } = await openAt(page, 'branches/guide', 2);
    await goTo(3);
    await figure.getByRole('link', { name: /^3 of/ }).tap();
    await expect(page).toHaveURL(/#guide-step-3$/);
  });

  test('text rests below the stage, handles are 44 px, and a swipe scrolls', async ({ page }) => {
    const { figure } = await openAt(page, 'branches/guide', 2);
    const stage = await figure.boundingBox();
    const words = await page.locator('#guide-step-2 .words').boundingBox();
    expect(words.y).toBeGreaterThanOrEqual(stage.y + stage.height);
    expect(await figure.locator('.handle').first().boundingBox()).toMatchObject({
      width: expect.closeTo(44),
      height: expect.closeTo(44),
    });

    const touch = await page.context().newCDPSession(page);
    const send = (type, ...touchPoints) =>
      touch.send('Input.dispatchTouchEvent', { type, touchPoints });
    await send('touchStart', { x: 300, y: 250 });
    for (let y = 230; y > 20; y -= 20) await send('touchMove', { x: 300, y });
    await send('touchEnd');
    await settle(figure);
    await expect.poll(async () => (await paramsOf(figure)).segments).toBeGreaterThan(8);
  });
});
