import { expect, test } from '@playwright/test';
import {
  alert,
  canvas,
  code,
  coverage,
  download,
  ENTRY,
  FIGURE,
  girth,
  openFork,
  pixelsOf,
  prependCode,
  press,
  reaches,
  sandbox,
  savedForks,
  smallFork,
  store,
} from './sandbox.ts';

test('an edit survives a reload, Back, a Fork link, Reset and a closed tab', async ({
  page,
  context,
}) => {
  await openFork(
    page,
    smallFork({
      create: `stage.element.onclick = () => stage.set({ note: 'x'.repeat(200_000) });`,
    }),
  );
  await girth(page).fill('0.9');
  await canvas(page).click();
  await expect.poll(async () => (await savedForks(page))[0].values.note?.length).toBe(200_000);
  await prependCode(page, '// my evening\n');
  await page.reload();
  await expect(code(page)).toContainText('my evening');
  await expect(canvas(page)).toHaveAccessibleName('girth 0.9, note 200000');

  await page.goto('sandbox/');
  await page.goBack();
  await reaches(page, 'running');
  await expect(code(page)).toContainText('my evening');

  await press(page, 'Reset');
  await expect(code(page)).not.toContainText('my evening');
  await press(page, 'Undo');
  await expect(code(page)).toContainText('my evening');
  await reaches(page, 'running');
  await page.close();

  const later = await context.newPage();
  await later.goto(`${FIGURE}?quality=low#shot=${encodeURIComponent('{"values":{"grow":0.1}}')}`);
  await press(later, 'Open my fork');
  await expect(code(later)).toContainText('my evening');
});

test('two tabs on one fork keep the work of both', async ({ page, context }) => {
  await openFork(page);
  const other = await context.newPage();
  await other.goto(page.url());
  await prependCode(other, '// second tab\n');
  await prependCode(page, '// first tab\n');
  await expect(sandbox(page)).toContainText('you are now working on a copy');
  const firstLines = (await savedForks(page)).map(({ files }) => files[ENTRY].split('\n')[0]);
  expect(firstLines.sort()).toEqual(['// first tab', '// second tab']);
});

test('the list opens, renames, copies, exports, deletes and imports forks', async ({ page }) => {
  await openFork(page, smallFork({}, {}, { name: '<i>Fern</i>' }));
  await page.getByRole('link', { name: 'Forks' }).click();
  const cards = page.locator('.forks > li');
  const click = (name) => cards.first().getByRole('button', { name }).click();
  await expect(cards.locator('strong')).toHaveText('<i>Fern</i>');
  expect(coverage(await pixelsOf(await cards.locator('img').getAttribute('src')))).toBeGreaterThan(
    0.02,
  );

  await click('Rename');
  await page.getByLabel('New name').fill('Bracken');
  await page.keyboard.press('Enter');
  await click('Copy');
  await expect(cards.locator('strong')).toHaveText(['Bracken (copy)', 'Bracken']);
  const file = await download(page, () => click('Export'));
  await click('Delete');
  expect(await savedForks(page)).toHaveLength(1);
  await click('Undo');
  expect(await savedForks(page)).toHaveLength(2);

  const choose = (buffer) =>
    page
      .getByLabel('Import a fork')
      .setInputFiles({ name: file.name, mimeType: 'application/json', buffer });
  await choose(file.bytes.subarray(0, 100));
  await expect(alert(page)).toContainText('cannot be imported. It is damaged');
  await choose(file.bytes);
  await expect(cards).toHaveCount(3);
  await cards.first().getByRole('link').click();
  await reaches(page, 'waiting');
  await press(page, 'Run');
  await reaches(page, 'running');
});

for (const cause of ['full', 'blocked']) {
  test(`with storage ${cause} it runs, says that it is not saving, and offers a file`, async ({
    page,
  }) => {
    if (cause === 'blocked') {
      await page.addInitScript(() => {
        Object.defineProperty(window, 'localStorage', {
          get() {
            throw new DOMException('Access is denied', 'SecurityError');
          },
        });
      });
    }
    await page.goto(`${FIGURE}?quality=low`);
    if (cause === 'full')
      await page.evaluate(() => localStorage.setItem('f', 'x'.repeat(5_240_000)));
    await prependCode(page, '// unsaved\n');
    await expect(sandbox(page)).toContainText(`Not saving: this browser’s storage is ${cause}`);
    await reaches(page, 'running');
    await press(page, 'Reset');
    await press(page, 'Undo');
    const { bytes } = await download(page, () => press(page, 'Save as a file'));
    expect(JSON.parse(bytes).files[ENTRY]).toContain('// unsaved');
  });
}

test('an unreadable fork is set aside, and not written over', async ({ page }) => {
  const broken = '{"format":1,"files":{"a.ts":"half an eve';
  await store(page, { 'meristem:fork:old': broken, 'meristem:latest:branches/opening': 'old' });
  await page.goto(`${FIGURE}?quality=low`);
  await expect(sandbox(page)).toContainText('could not be read');
  await prependCode(page, '// afresh\n');
  await page.goto('sandbox/');
  const exportButton = page
    .locator('.forks > li', { hasText: 'set aside' })
    .getByRole('button', { name: 'Export' });
  expect(String((await download(page, () => exportButton.click())).bytes)).toBe(broken);
});
