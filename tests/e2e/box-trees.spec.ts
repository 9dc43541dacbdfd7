import { expect, test } from '@playwright/test';
import { auditMesh } from '../../content/box-trees/parts/audit.ts';
import { oneFork } from '../../content/box-trees/parts/fork.ts';
import { skinSkeleton } from '../../src/plants/box-tree/skin.ts';
import { probe } from './probe.ts';

const tag = '@box-trees';

test('the box-tree shader agrees with its twin', { tag }, async ({ page }) => {
  for (const pose of [
    { grow: 0.3, curvature: 0, strength: 0, time: 0 },
    { grow: 0.75, curvature: -0.6, strength: 1, time: 86_402 },
    { grow: 1, curvature: 1, strength: 1.5, time: 2.4 },
  ]) {
    const { vertices, worst } = await probe(page, 'box-trees', 'compareWithTwin', pose);
    expect(vertices).toBeGreaterThan(2000);
    expect(worst).toBeLessThan(2e-4);
  }
});

test(
  'a forest of any size takes two calls, or three with wires, and fades into fog',
  { tag },
  async ({ page }) => {
    const clear = await probe(page, 'box-trees', 'drawInFog', { count: 100, fogEnds: 100 });
    expect(clear).toMatchObject({ calls: 2, plain: 0 });
    expect(clear.drawn).toBeGreaterThan(200);

    const lost = await probe(page, 'box-trees', 'drawInFog', {
      count: 9,
      wireframe: true,
      fogEnds: 2,
    });
    expect(lost).toMatchObject({ calls: 3, plain: lost.drawn });
    expect(lost.drawn).toBeGreaterThan(50);
  },
);

test(
  'the opening tree follows the pointer, and a click, tap or key grows another',
  { tag },
  async ({ browser }) => {
    const page = await browser.newPage({ hasTouch: true, reducedMotion: 'reduce' });
    await page.goto('box-trees/?quality=low');
    const figure = page.locator('[data-figure="box-trees/opening"]');
    await expect(figure).toHaveAttribute('data-state', 'live', { timeout: 20_000 });
    const params = () => figure.evaluate((element) => element.params);
    const canvas = figure.locator('canvas');
    const { x, y, width, height } = await canvas.boundingBox();
    const { seed } = await params();

    await page.mouse.move(x + 0.9 * width, y + height / 2);
    expect((await params()).turn).toBeCloseTo(0.8, 1);

    // A drag turns the view, and must not count as a click.
    await page.mouse.down();
    await page.mouse.move(x + 0.5 * width, y + height / 2);
    await page.mouse.up();
    expect((await params()).seed).toBe(seed);

    await canvas.click();
    await canvas.tap();
    await canvas.press('Enter');
    await canvas.press('Space');
    await expect.poll(params).toMatchObject({ seed: seed + 4, sprout: 1 });
    await page.close();
  },
);

test(
  'the volume in the prose is that of the closed mesh in every state',
  { tag },
  async ({ page, request }) => {
    const html = await (await request.get('box-trees/')).text();
    const recorded = /data-live="box-trees\/forks\/volume"[^>]*>([^<]*)/.exec(html)[1];
    expect(Number(recorded)).toBeGreaterThan(0);

    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.goto('box-trees/?quality=low');
    const figure = page.locator('[data-figure="box-trees/forks"]');
    const volume = page.locator('[data-live="box-trees/forks/volume"]');
    const step = page.locator('[data-step]', { has: volume });
    await page.goto(`box-trees/?quality=low#${await step.getAttribute('id')}`);
    await expect(figure).toHaveAttribute('data-state', 'live', { timeout: 20_000 });
    await expect(step).toHaveAttribute('aria-current');

    const visitEveryState = async (closedVolume) => {
      for (const name of ['Caps', 'Stitch', 'Caps', 'Stitch']) {
        const before = await figure.innerText();
        await figure.getByLabel(name, { exact: true }).click();
        await expect.poll(() => figure.innerText()).not.toBe(before);
        await expect(figure).not.toContainText(/undefined|NaN/);
        await expect(volume).toHaveText(closedVolume);
      }
    };
    await visitEveryState(recorded);
    await figure.getByLabel('Whole tree', { exact: true }).click();
    await expect(volume).not.toHaveText(recorded);
    await visitEveryState(auditMesh(skinSkeleton(oneFork(0.7))).volume.toFixed(2));
  },
);
