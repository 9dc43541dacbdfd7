import { execSync } from 'node:child_process';
import { existsSync, globSync, readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { serveFolder } from '../../src/cli/static-server.ts';
import { test as readerTest } from './reader.ts';

const BASE = '/a/book/';
const ORIGIN = 'https://plants.example';
const OUT = 'node_modules/.cache/sub-path';

const test = readerTest.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright requires the pattern.
  baseURL: async ({}, use) => {
    const site = await serveFolder(OUT, 0, BASE);
    await use(site.url);
    site.close();
  },
});

test.beforeAll(() => {
  const env = { ...process.env, BASE_PATH: BASE, SITE_URL: ORIGIN };
  execSync(`npx astro build --silent --outDir ${OUT}`, { env, stdio: 'inherit' });
});

test('under a sub-path every link, picture and anchor leads somewhere', () => {
  const broken = [];
  let checked = 0;
  for (const file of globSync(['**/*.html', 'sitemap.xml'], { cwd: OUT })) {
    const here = ORIGIN + BASE + file.replace(/index\.html$/, '');
    const links = /\s(?:href|src|srcset)="([^"]+)"|og:image" content="([^"]+)"|<loc>([^<]+)/g;
    for (const match of readFileSync(`${OUT}/${file}`, 'utf8').matchAll(links)) {
      const { origin, pathname, hash } = new URL(match.slice(1).find(Boolean), here);
      if (origin !== ORIGIN) continue;
      const target = `${OUT}/${pathname.slice(BASE.length)}`.replace(/\/$/, '/index.html');
      const exists = pathname.startsWith(BASE) && existsSync(target);
      const anchor = ` id="${decodeURIComponent(hash.slice(1))}"`;
      if (!exists || (hash && !readFileSync(target, 'utf8').includes(anchor))) {
        broken.push(`${file}: ${pathname}${hash}`);
      }
      checked++;
    }
  }
  expect(broken).toEqual([]);
  expect(checked).toBeGreaterThan(100);
});

test('under a sub-path search, the glossary, figures and the sandbox work', async ({ page }) => {
  await page.goto('search/');
  await page.getByRole('searchbox').fill('Frenet');
  await page.getByRole('link', { name: 'Which way is sideways?' }).click();
  await page.getByRole('link', { name: 'inflection', exact: true }).click();
  await expect(page.locator(':target')).toHaveText('Inflection');

  await page.goto('branches/?quality=low#guide-step-2');
  const figure = page.locator('[data-figure="branches/guide"]');
  await expect(figure).toHaveAttribute('data-state', 'live');
  await figure.getByRole('link', { name: 'Fork' }).click();
  await expect(page.locator('plant-sandbox')).toHaveAttribute('data-state', 'running');
});
