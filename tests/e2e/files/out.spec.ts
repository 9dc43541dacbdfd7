import { expect } from '@playwright/test';
import sharp from 'sharp';
import { settle } from '../../../scripts/lib/book.ts';
import { readGuides } from '../../../src/formats/read-guides.ts';
import { test } from '../reader.ts';
import { button, fault, openPanel, overlapOf, save, show, validate } from './files.ts';

const set = async (figure, values) => {
  await figure.evaluate((element, values) => element.player.set(values), values);
  await settle(figure);
};

// Part grown and in a wind, so that a model saved at rest would not pass.
const midway = { grow: 0.8, wind: 0.9 };
const plants = {
  branches: { opening: midway },
  branchlets: { opening: midway },
  leaves: { opening: midway, ivy: midway },
  grass: { opening: midway },
  'l-systems': { tree: { ...midway, grow: 1, generation: 7 }, editor: midway },
  'box-trees': { opening: midway, wood: midway },
};

for (const [chapter, figures] of Object.entries(plants)) {
  test(
    `the plants of ${chapter} save with the silhouettes that they show`,
    { tag: `@${chapter}` },
    async ({ page }) => {
      for (const [name, values] of Object.entries(figures)) {
        const id = `${chapter}/${name}`;
        const figure = await show(page, id);
        await set(figure, values);
        const glb = await save(page, figure, 'glb');
        const { totalTriangleCount, totalVertexCount } = await validate(glb);
        const overlap = await overlapOf(page, id, 'glb', glb);
        const description = `${overlap.toFixed(3)}, ${totalVertexCount} vertices, ${glb.length} bytes`;
        test.info().annotations.push({ type: id, description });
        expect.soft(overlap, id).toBeGreaterThan(0.95);
        if (chapter === 'grass') expect(totalVertexCount).toBeGreaterThan(65_535);

        const obj = await save(page, figure, 'obj');
        expect(String(obj).match(/^f /gm).length).toBe(totalTriangleCount);
        if (chapter !== 'branches') continue;
        expect(await overlapOf(page, id, 'obj', obj)).toBeGreaterThan(0.95);

        // The comparison can tell one pose from another.
        await set(figure, { wind: 0 });
        expect(await overlapOf(page, id, 'glb', glb)).toBeLessThan(0.85);
      }
    },
  );
}

const shapesIn = async (bytes) => (await readGuides({ name: 'saved.svg', bytes })).paths;

test(
  'leaves save as outlines, and a plant with nothing grown says so',
  { tag: '@leaves' },
  async ({ page }) => {
    const figure = await show(page, 'leaves/plate');
    const svg = await save(page, figure, 'svg');
    const outlines = await shapesIn(svg);
    expect(outlines).toHaveLength(9);
    for (const { points } of outlines) {
      const heights = points.map(([, y]) => y);
      expect(Math.max(...heights) - Math.min(...heights)).toBeGreaterThan(0.99);
      expect(points.at(-1)).toEqual(points[0]);
    }
    const [, , , alpha] = (await sharp(svg).stats()).channels;
    expect(alpha.mean).toBeGreaterThan(30);

    await set(figure, { grow: 0 });
    await openPanel(figure);
    await button(figure, 'Save GLB').click();
    await expect(fault(figure)).toContainText('nothing has grown');
  },
);

test(
  'a flat L-system saves as the lines that the turtle drew',
  { tag: '@l-systems' },
  async ({ page }) => {
    const figure = await show(page, 'l-systems/editor');
    await set(figure, { grammar: 'n=3, δ=60°\naxiom: F--F--F\nF -> F+F--F+F' });
    const [snowflake, ...others] = await shapesIn(await save(page, figure, 'svg'));
    expect(others).toEqual([]);
    expect(snowflake.length).toBeCloseTo(3 * 4 ** 3, 1);
  },
);
