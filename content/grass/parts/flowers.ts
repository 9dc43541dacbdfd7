// A meadow takes any flat mesh as its blade. These two are a stalk with something on top.
import { bladeFromRows, type FlatBlade } from '../../../src/botany/blade-mesh';
import type { MeadowOptions } from '../../../src/meshes/meadow';

const outline = (heights: number[], widths: number[]): FlatBlade =>
  bladeFromRows(heights.map((y, row) => [y, -widths[row] / 2, widths[row] / 2]));

export const ear: MeadowOptions = {
  blade: outline([0, 0.55, 0.87, 0.895, 0.94, 1], [0.005, 0.004, 0.003, 0.011, 0.012, 0]),
  colours: { tip: '#7c8c3c', straw: '#9a9450', head: '#a8986a', headFrom: 0.88 },
};

export const poppy: MeadowOptions = {
  blade: outline(
    [0, 0.55, 0.94, 0.947, 0.967, 0.988, 1],
    [0.006, 0.005, 0.005, 0.042, 0.078, 0.08, 0.04],
  ),
  colours: { tip: '#2c3a14', straw: '#3a3514', head: '#c02a16', headFrom: 0.96 },
};
