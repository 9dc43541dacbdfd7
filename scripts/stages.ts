// Renders the poster of each stage of a chapter's program into public/posters/, and saves each
// at full size in shots/. It needs no build.
// npm run stages -- [chapter[/stage,stage]] [--time SECONDS]
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { countStages, cutStage } from '../src/book/programs/stages.ts';
import { STILL_TIME } from '../src/sandbox/program/still-time.ts';
import { selectFigures } from './lib/book.ts';
import { launchBrowser } from './lib/browser.ts';
import { compressPoster } from './lib/compress-poster.ts';
import { hasProgram, openProgram, readProgram } from './lib/program.ts';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { time: { type: 'string' } },
});

function stillTime(chapter: string, stage: number): number {
  const prose = readFileSync(`content/${chapter}/index.mdx`, 'utf8');
  const tag = new RegExp(`<Stage\\s+number=\\{${stage}\\}[^>]*?\\stime=\\{([\\d.]+)\\}`);
  return Number(tag.exec(prose)?.[1] ?? STILL_TIME);
}

const { chapters, wanted } = selectFigures(positionals[0]);
const browser = await launchBrowser();

for (const chapter of chapters.filter(hasProgram)) {
  const lines = readProgram(chapter);
  const [posters, shots] = [`public/posters/${chapter}/stages`, `shots/${chapter}`];
  for (const folder of [posters, shots]) mkdirSync(folder, { recursive: true });

  for (let stage = 1; stage <= countStages(lines); stage++) {
    if (!wanted(`${chapter}/${stage}`)) continue;
    const page = await browser.newPage({ viewport: { width: 800, height: 800 } });
    const pictureAt = await openProgram(page, cutStage(lines, stage));
    const picture = await pictureAt(Number(options.time ?? stillTime(chapter, stage)));
    writeFileSync(`${shots}/stage-${stage}.png`, picture);
    if (!options.time) writeFileSync(`${posters}/${stage}.webp`, await compressPoster(picture));
    console.log(`${shots}/stage-${stage}.png`);
    await page.close();
  }
}

await browser.close();
