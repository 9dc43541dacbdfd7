import { expect, test } from '@playwright/test';
import sharp from 'sharp';
import { chapterNames } from '../../../scripts/lib/book.ts';
import { hasProgram, openProgram, readProgram } from '../../../scripts/lib/program.ts';
import { countStages, cutStage } from '../../../src/book/programs/stages.ts';
import { STILL_TIME } from '../../../src/sandbox/program/still-time.ts';

test.use({ viewport: { width: 160, height: 160 } });

for (const chapter of chapterNames().filter(hasProgram)) {
  const tag = `@${chapter}`;
  test(
    `each stage of ${chapter} draws something new, with only three`,
    { tag },
    async ({ page }) => {
      const lines = readProgram(chapter);
      let [before, pictureAt] = [];
      for (let stage = 1; stage <= countStages(lines); stage++) {
        pictureAt = await openProgram(page, cutStage(lines, stage));
        const pictures = [await pictureAt(2), await pictureAt(STILL_TIME)];
        const { channels } = await sharp(pictures[1]).stats();
        expect(Math.max(...channels.map(({ stdev }) => stdev)), `stage ${stage}`).toBeGreaterThan(
          3,
        );
        expect(before?.equals(Buffer.concat(pictures)), `stage ${stage}`).not.toBe(true);
        before = Buffer.concat(pictures);
      }
      const [early, late] = [await pictureAt(2), await pictureAt(STILL_TIME)];
      expect(early.equals(late), 'the program animates by itself').toBe(false);
      expect(Buffer.concat([early, late]).equals(before), 'it depends only on the time').toBe(true);
    },
  );
}
