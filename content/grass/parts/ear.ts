// An ear of seed is a thin stalk that swells near its top.
import { bladeFromRows } from '../../../src/plants/grass/blade-geometry.ts';
import type { MeadowOptions } from '../../../src/plants/grass/meadow.mesh.ts';

// Heights and half-widths, in thousandths of its length.
// prettier-ignore
const rows = [[0, 2], [550, 1.6], [890, 1.2], [910, 5], [950, 5], [1000, 0]];

export const ear: MeadowOptions = {
  blade: bladeFromRows(rows.map(([y, half]) => [y, -half, half])),
  colours: { tip: '#7c8c3c', straw: '#9a9450', head: '#a8986a', headFrom: 0.9 },
};
