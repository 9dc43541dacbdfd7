import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test as unchecked } from '@playwright/test';
import { openProgram, readProgram } from '../../../scripts/lib/program.ts';
import { cutStage, hunksOf } from '../../../src/book/programs/stages.ts';
import { test, watchDrawing } from '../reader.ts';
import { coverage, difference, download, pixelsOf } from '../sandbox/sandbox.ts';

const lines = readProgram('primer');
const stage = (page, number) => page.locator(`[data-stage="${number}"]`);
const frames = (page) => page.locator('[data-build] iframe');
const canvas = (page) => frames(page).contentFrame().locator('canvas');
const draws = (page) => canvas(page).evaluate(() => window.gpu.draws);
const pixels = async (page) =>
  pixelsOf(await canvas(page).screenshot({ style: '.pause { visibility: hidden }' }));

async function goTo(page, number, state = 'live') {
  await page.goto(`primer/?quality=low#stage-${number}`);
  await expect(stage(page, number)).toHaveAttribute('data-state', state);
}

/** The last frame may still be on its way, so this waits for a quiet half second. */
const expectNoDraws = (page) =>
  expect(async () => {
    const before = await draws(page);
    await page.waitForTimeout(500);
    expect(await draws(page)).toBe(before);
  }).toPass({ timeout: 5000 });

test('stages load when near, and run one at a time, only while in view', async ({ page }) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto('primer/?quality=low');
  await expect(page.locator('plant-figure').first()).toHaveAttribute('data-state', 'live');
  expect(requests.filter((url) => /examples|sandbox\/runtime|live-stages/.test(url))).toEqual([]);

  await goTo(page, 2);
  await goTo(page, 4);
  await expect(frames(page)).toHaveCount(1);
  await expect(frames(page)).toHaveAttribute('sandbox', 'allow-scripts');
  await expect(stage(page, 2)).toHaveAttribute('data-state', 'poster');

  const setHidden = (value) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, value);
  await setHidden(true);
  await expect(frames(page)).toHaveCount(0);
  await setHidden(false);
  await expect(stage(page, 4)).toHaveAttribute('data-state', 'live');
  await page.evaluate(() => scrollTo(0, 0));
  await expect(frames(page)).toHaveCount(0);
});

test('under reduced motion a stage stands at its time until Play', async ({ page, context }) => {
  await watchDrawing(page);
  await goTo(page, 3);
  await expectNoDraws(page);

  const reference = await context.newPage();
  await reference.setViewportSize(
    await canvas(page).evaluate(({ width, height }) => ({ width, height })),
  );
  const pictureAt = await openProgram(reference, cutStage(lines, 3));
  const time = Number(await stage(page, 3).getAttribute('data-time'));
  const [expected, other] = [await pictureAt(time), await pictureAt(time + 1)];
  await reference.close();
  const shown = await pixelsOf(
    await canvas(page).evaluate(
      (one) => new Promise((done) => requestAnimationFrame(() => done(one.toDataURL()))),
    ),
  );
  expect(difference(shown, await pixelsOf(expected))).toBe(0);
  expect(difference(shown, await pixelsOf(other))).toBeGreaterThan(0);

  await stage(page, 3).getByRole('button', { name: 'Play' }).press('Enter');
  await expect.poll(() => draws(page)).toBeGreaterThan((await draws(page)) + 10);
  await stage(page, 3).getByRole('button', { name: 'Pause' }).press('Enter');
  await expectNoDraws(page);
});

test('a drag turns the view, and the wheel scrolls the page', async ({ page }) => {
  await goTo(page, 3);
  const before = await pixels(page);
  const { x, y } = await frames(page).boundingBox();
  await page.mouse.move(x + 100, y + 100);
  await page.mouse.down();
  await page.mouse.move(x + 160, y + 130, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => difference(before, await pixels(page))).toBeGreaterThan(0.02);

  const top = await page.evaluate(() => scrollY);
  await page.mouse.wheel(0, 120);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(top + 100);
});

test.describe('on a phone, with motion', () => {
  const viewport = { width: 360, height: 640 };
  test.use({ viewport, hasTouch: true, isMobile: true, reducedMotion: 'no-preference' });

  test('a swipe over the picture scrolls, and a software renderer rests meanwhile', async ({
    page,
  }) => {
    await watchDrawing(page);
    await goTo(page, 3);
    await expect.poll(() => draws(page)).toBeGreaterThan(20);
    const top = await page.evaluate(() => scrollY);
    const touch = await page.context().newCDPSession(page);
    const send = (type, ...touchPoints) =>
      touch.send('Input.dispatchTouchEvent', { type, touchPoints });
    await send('touchStart', { x: 150, y: 200 });
    for (let y = 180; y > 40; y -= 20) await send('touchMove', { x: 150, y });
    await send('touchEnd');
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(top + 60);

    const software = await canvas(page).evaluate((one) =>
      /swiftshader/i.test(
        one
          .getContext('webgl2')
          .getParameter(
            one.getContext('webgl2').getExtension('WEBGL_debug_renderer_info')
              .UNMASKED_RENDERER_WEBGL,
          ),
      ),
    );
    const timer = await page.evaluate(() =>
      setInterval(() => dispatchEvent(new Event('scroll')), 20),
    );
    if (software) await expectNoDraws(page);
    await page.evaluate((timer) => clearInterval(timer), timer);
    await expect.poll(() => draws(page)).toBeGreaterThan((await draws(page)) + 10);
  });
});

// three logs an error when it gets no context.
unchecked('without WebGL the poster stays', async ({ page }) => {
  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await goTo(page, 2, 'failed');
  await expect(frames(page)).toHaveCount(0);
  await expect(stage(page, 2).getByRole('img')).toBeVisible();
  await expect(stage(page, 2).getByRole('button', { name: 'Play' })).toBeHidden();
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the poster stays, and the program downloads', async ({ page }) => {
    await goTo(page, 2, 'poster');
    await expect(stage(page, 2).getByRole('img')).toBeVisible();
    await expect(page.locator('[data-build]').getByRole('button')).toHaveCount(0);
    const link = page.getByRole('link', { name: 'Download module' });
    const { name, bytes } = await download(page, () => link.press('Enter'));
    expect([name, String(bytes)]).toEqual(['primer.js', cutStage(lines)]);
  });
});

test('Copy gives a stage, the module or the page, which runs from a file', async ({
  page,
  context,
}, info) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('primer/?quality=low#build-it');
  await page.getByRole('link', { name: 'Skip to the finished program' }).click();
  const copy = async (name) => {
    const button = await page.getByRole('button', { name }).elementHandle();
    await button.press('Enter');
    await expect.poll(() => button.textContent()).toBe('Copied');
    return page.evaluate(() => navigator.clipboard.readText());
  };
  expect(await copy('Copy module')).toBe(cutStage(lines));
  const html = await copy('Copy HTML page');
  expect(html).toContain(`<script type="module">\n${cutStage(lines)}</script>`);
  const link = page.getByRole('link', { name: 'Download HTML page' });
  const { name, bytes } = await download(page, () => link.press('Enter'));
  expect([name, String(bytes) === html]).toEqual(['primer.html', true]);
  expect(await copy('Copy the file at stage 2')).toBe(cutStage(lines, 2));

  writeFileSync(info.outputPath(name), bytes);
  await page.goto('about:blank');
  await context.setOffline(true);
  await page.setViewportSize({ width: 240, height: 240 });
  await page.goto(pathToFileURL(info.outputPath(name)).href);
  const picture = () => page.screenshot({ style: 'button { visibility: hidden }' });
  await expect.poll(async () => coverage(await pixelsOf(await picture()))).toBeGreaterThan(0.05);
});

test('a listing is selected without its line numbers and removed lines', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('primer/?quality=low#stage-5');
  const hunks = hunksOf(lines, 5);
  const index = hunks.findIndex((hunk) => hunk.some(({ change }) => change === 'removed'));
  await stage(page, 5)
    .locator('.listing pre')
    .nth(index)
    .evaluate((pre) => getSelection().selectAllChildren(pre));
  await page.keyboard.press('ControlOrMeta+c');
  const kept = hunks[index].filter(({ change }) => change !== 'removed').map(({ text }) => text);
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied.trim()).toBe(kept.join('\n').trim());
});
