import { expect, test } from 'vitest';
import { figureIds, loadFigure } from '../../../src/site/figures.ts';

test.each(figureIds())('%s keeps grow between 0 and 1', async (id) => {
  const { min = 0, max = 1 } = (await loadFigure(id)).params.grow ?? {};
  expect(min).toBeGreaterThanOrEqual(0);
  expect(max).toBeLessThanOrEqual(1);
});
