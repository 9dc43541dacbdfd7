import { Color, Group } from 'three';
import { bladeFromRows, bladeStrip } from '../../../src/plants/grass/blade-geometry.ts';
import { Meadow } from '../../../src/plants/grass/meadow.mesh.ts';
import { poppy } from '../../grass/parts/flowers.ts';
import { pathAt, type Plot } from './plan.ts';

/** The grass repeats after this many metres, and the haze closes in at half of it. */
export const FIELD_SIZE = 60;

const [SOIL, TURF] = [new Color('#7a6340'), new Color('#39561c')];

const densities = {
  low: { blades: 380_000, width: 0.019, detailDistance: 3, blade: bladeStrip(3) },
  medium: { blades: 900_000, width: 0.018, detailDistance: 4.5, blade: bladeStrip(5) },
  high: { blades: 1_600_000, width: 0.014, detailDistance: 6.5, blade: bladeStrip(7) },
};

const colours = { root: '#24501f', tip: '#8fc044', straw: '#ecdf96' };

/** A flower spike is a blade whose edge goes in and out. */
const lupin = {
  blade: bladeFromRows(
    Array.from({ length: 14 }, (_, row) => {
      const y = row && 0.61 + 0.03 * row;
      const half = row % 2 || !row ? 0.005 : 0.11 * (1.12 - y);
      return [y, -half, half];
    }),
  ),
  colours: { tip: '#4c7a30', straw: '#4c7a30', head: '#7c6cf0', headFrom: 0.65 },
};

const clearings = Array.from({ length: 8 }, (_, index) => {
  const z = 4.3 - 0.66 * index;
  return { x: pathAt(z), z, radius: 0.39 };
});

/** Grass and flowers, which keep off the path. */
export class Lawn extends Group {
  private readonly grass: Meadow;
  private readonly flowers: Meadow[];
  private readonly detailDistance: number;

  constructor({ wind, seed, detail }: Plot) {
    super();
    const field = { wind, clearings, seed };
    const sparse = { ...field, ground: false, detailDistance: Infinity } as const;
    this.grass = new Meadow({
      ...field,
      ...densities[detail],
      size: FIELD_SIZE,
      height: 0.36,
      colours,
    });
    this.flowers = [
      new Meadow({
        ...sparse,
        ...poppy,
        size: 28,
        blades: 4000,
        height: 0.52,
        width: 0.07,
        seed: seed + 1,
      }),
      new Meadow({ ...sparse, ...lupin, size: 22, blades: 2000, height: 0.56, seed: seed + 2 }),
    ];
    this.detailDistance = this.grass.detailDistance;
    this.add(this.grass, ...this.flowers);
  }

  /** `reach` scales how far out the grass keeps all its blades. */
  pose(grow: number, curvature: number, reach: number): void {
    Object.assign(this.grass, { grow, curvature, detailDistance: reach * this.detailDistance });
    // Green ground hides how few blades there are.
    this.grass.ground?.material.color.lerpColors(SOIL, TURF, grow);
    for (const flowers of this.flowers) Object.assign(flowers, { grow, curvature: curvature / 4 });
  }
}
