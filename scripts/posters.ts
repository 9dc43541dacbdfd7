// Renders the still behind each figure, in both themes, into public/posters/.
// npm run posters -- [chapter[/figure,figure]] [--url URL]
import { mkdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import sharp from 'sharp';
import { echoErrors, figuresOn, openSite, select, visit } from './lib/book.ts';
import { launchBrowser } from './lib/browser.ts';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { url: { type: 'string' } },
});

const { chapters, wanted } = select(positionals[0]);
const site = await openSite(options.url);
const browser = await launchBrowser();

for (const colorScheme of ['light', 'dark'] as const) {
  const viewport = { width: 1400, height: 860 };
  const page = await browser.newPage({ viewport, colorScheme, reducedMotion: 'reduce' });
  echoErrors(page);

  for (const chapter of chapters) {
    await page.goto(`${site.url}${chapter}/?quality=high`);
    await page.addStyleTag({ content: 'html, body, .sticky { background: none !important }' });
    await page.addStyleTag({ content: 'html { color-scheme: light !important }' });
    await page.addStyleTag({ content: '.progress, .masthead { visibility: hidden }' });
    mkdirSync(`public/posters/${chapter}`, { recursive: true });

    for (const { id, figure, stops } of await figuresOn(page)) {
      if (!wanted(id)) continue;
      const marks = await Promise.all(stops.map((stop) => stop.getAttribute('data-poster')));
      await visit(figure, stops.at(marks.indexOf('')) ?? figure);
      const picture = await figure.locator('.stage').screenshot({ omitBackground: true });
      const file = `public/posters/${id}-${colorScheme}.webp`;
      const { size } = await sharp(picture).webp({ quality: 62, alphaQuality: 60 }).toFile(file);
      console.log(`${file} ${Math.round(size / 1024)} KB`);
    }
  }
  await page.close();
}

await browser.close();
site.close();
