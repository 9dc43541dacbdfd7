import { expect } from '@playwright/test';
import { settle } from '../../scripts/lib/book.ts';
import { expectAccessible } from './page-checks.ts';
import { openAt, paramsOf, test } from './reader.ts';

// chapters.spec.ts checks the chapters.
const pages = ['./', 'glossary/', 'search/', '404.html', 'sandbox/', 'sandbox/branches/guide/'];

for (const path of pages) {
  test(`${path} meets WCAG 2.2 AA in both themes, and fits every screen`, async ({ page }) => {
    await page.goto(`${path}?quality=low`);
    if (path.startsWith('sandbox/branches')) await page.locator('[data-state="running"]').waitFor();
    await expectAccessible(page);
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
