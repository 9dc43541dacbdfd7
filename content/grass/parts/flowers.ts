// A meadow takes any flat mesh as its blade. These two are a stalk with something on top.
import { bladeFromRows, type FlatBlade } from '../../../src/botany/blade-mesh';
import type { MeadowOptions } from '../../../src/meshes/meadow';

const outline = (heights: number[], widths: number[]): FlatBlade =>
  bladeFromRows(heights.map((y, row) => [y, -widths[row] / 2, widths[row] / 2]));

export const ear: MeadowOptions = {
  blade: outline([0, 0.55, 0.86, 0.9, 1], [0.005, 0.004, 0.003, 0.014, 0]),
  colours: { tip: '#a9b552', head: '#d9c58c', headFrom: 0.88 },
};

export const poppy: MeadowOptions = {
  blade: outline([0, 0.55, 0.94, 0.956, 0.985, 1], [0.006, 0.005, 0.005, 0.062, 0.088, 0.05]),
  colours: { tip: '#3f5a1e', straw: '#55601e', head: '#d22c18', headFrom: 0.95 },
};
