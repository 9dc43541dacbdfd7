import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import {
  alert,
  code,
  download,
  ENTRY,
  FIGURE,
  girth,
  log,
  openFork,
  prependCode,
  press,
  reaches,
  sandbox,
  savedForks,
  smallFork,
} from './sandbox.ts';

function linkTo(json) {
  const data = gzipSync(json).toString('base64url');
  return `#code=1.${data.length}.${data}`;
}

test('a link carries the files and params to a clean browser, and waits for Run', async ({
  page,
  context,
  browser,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const name = '<img src=x onerror=alert(1)>';
  await openFork(page, smallFork({ top: `console.log('it ran 🌱');` }, {}, { name }));
  await girth(page).fill('0.25');
  await expect.poll(async () => (await savedForks(page))[0].values).toEqual({ girth: 0.25 });
  await press(page, 'Share');
  await expect(sandbox(page)).toContainText('The link is copied');
  expect(page.url()).toContain('#code=1.');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());

  const friend = await browser.newPage();
  await friend.goto(page.url());
  await reaches(friend, 'waiting');
  await expect(code(friend)).toContainText('it ran 🌱');
  await expect(friend.getByLabel('Name of this fork')).toHaveValue(name);
  // Neither an edit nor a reload is the reader's word to run it.
  await prependCode(friend, '// read\n');
  await friend.reload();
  await reaches(friend, 'waiting');
  expect(friend.frames()).toHaveLength(1);
  await press(friend, 'Run');
  await expect(log(friend)).toHaveText('it ran 🌱');
  await expect(girth(friend)).toHaveValue('0.25');
  await friend.close();
});

test('a link opened over a draft leaves the draft as it was', async ({ page }) => {
  await openFork(page, smallFork({ top: '// mine' }));
  await page.goto(
    `${FIGURE}?quality=low${linkTo(JSON.stringify(smallFork({ top: '// theirs' })))}`,
  );
  await reaches(page, 'waiting');
  await prependCode(page, '// and mine too\n');
  await page.goBack();
  await expect(code(page)).toContainText('// mine');
  await expect(code(page)).not.toContainText('theirs');
  expect(await savedForks(page)).toHaveLength(2);
});

test('a fork too large for a link is offered as a file', async ({ page }) => {
  const noise = createHash('shake256', { outputLength: 160_000 }).update('seed').digest('base64');
  await openFork(page, smallFork({}, { 'noise.txt': noise }));
  await press(page, 'Share');
  await expect(sandbox(page)).toContainText(
    'too large for a link (the limit is 200,000 characters',
  );
  const { bytes } = await download(page, () => press(page, 'Save as a file'));
  expect(JSON.parse(bytes).files['noise.txt']).toBe(noise);
});

test('a bad link gets a message that names the cause', async ({ page }) => {
  const good = linkTo(JSON.stringify(smallFork()));
  for (const [hash, cause] of [
    [good.slice(0, -9), 'cut off'],
    [`${good.slice(0, 80)}AAAAAAAA${good.slice(88)}`, 'some of its characters have changed'],
    [good.replace('=1.', '=2.'), 'newer format'],
    [linkTo(Buffer.alloc(64 * 1024 * 1024, ' ')), 'expands past 2 MiB'],
    [linkTo(JSON.stringify(smallFork({}, { [`../${ENTRY}`]: '' }))), 'a path is made of'],
  ]) {
    await page.goto(FIGURE + hash);
    await expect(alert(page)).toContainText(cause);
    await reaches(page, 'error');
    expect(page.frames()).toHaveLength(1);
  }
});
