import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { chapterNames } from '../../../scripts/lib/book.ts';
import {
  canvas,
  code,
  inked,
  pictureOf,
  pixelsOf,
  prependCode,
  press,
  reaches,
  sandbox,
} from './sandbox.ts';

async function load(exercise) {
  await exercise.locator('summary').click();
  await exercise.getByRole('button', { name: 'Load the solution' }).click();
}

for (const chapter of chapterNames().filter((name) => existsSync(`content/${name}/exercises`))) {
  test(`every solution in ${chapter} loads and runs`, async ({ page }) => {
    await page.goto(`${chapter}/?quality=low#plant-sandbox`);
    for (const file of readdirSync(`content/${chapter}/exercises`)) {
      const exercise = page.locator(`[data-exercise="${file.replace(/\.ts$/, '')}"]`);
      await load(exercise);
      await expect(page.getByLabel('Name of this fork')).toHaveValue(
        await exercise.locator('h3').innerText(),
      );
      await reaches(page, 'running');
      await expect(sandbox(page).locator('[role=tab].changed').first()).toBeAttached();
      await expect
        .poll(async () => inked(await pixelsOf(await pictureOf(canvas(page)))))
        .toBeGreaterThan(0.005);
      await expect(sandbox(page).getByRole('alert')).toBeEmpty();
    }
  });
}

test('a chapter loads the editor only when wanted, and a solution loses no work', async ({
  page,
}) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await page.goto('branches/?quality=low#plant-sandbox');
  await expect(sandbox(page)).toContainText('defineFigure');
  await expect(sandbox(page)).toHaveAttribute('data-state', 'idle');
  const isEditor = (url) => /\/sandbox\/.*\.(json|txt)|\/start\./.test(url);
  expect(fetched.filter(isEditor)).toEqual([]);
  const idle = await sandbox(page).boundingBox();

  await press(page, 'Edit the code, and watch it grow');
  await prependCode(page, '// my attempt\n');
  expect(fetched.filter(isEditor)).not.toEqual([]);
  expect((await sandbox(page).boundingBox()).height).toBe(idle.height);
  await load(page.locator('[data-exercise]').first());
  await expect(sandbox(page)).toContainText('This is the solution');
  await press(page, 'Undo');
  await page.getByRole('tab').first().click();
  await expect(code(page)).toContainText('my attempt');

  await page.reload();
  await sandbox(page).scrollIntoViewIfNeeded();
  await expect(code(page)).toContainText('my attempt');
});
