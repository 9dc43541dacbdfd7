import { Color, Group } from 'three';
import { bladeStrip } from '../../../src/botany/blade-mesh';
import type { WindState } from '../../../src/botany/wind';
import { Meadow } from '../../../src/meshes/meadow';
import { type Detail, memo } from '../../../src/stage';
import { poppy } from '../../grass/parts/flowers';

/** The grass repeats after this many metres, and the haze closes in at half of it. */
export const FIELD_SIZE = 60;

const [SOIL, TURF] = [new Color('#6e5a38'), new Color('#3d5c20')];

const densities = {
  low: { blades: 300_000, width: 0.021, detailDistance: 3, blade: bladeStrip(4) },
  medium: { blades: 900_000, width: 0.018, detailDistance: 4.5, blade: bladeStrip(5) },
  high: { blades: 1_600_000, width: 0.014, detailDistance: 6.5, blade: bladeStrip(7) },
};

const colours = { root: '#2a5420', tip: '#93c447', straw: '#d8cf78' };

/** Grass and poppies. */
export class Lawn extends Group {
  /** Scales how far out the grass keeps all its blades. */
  reach = 1;
  private readonly poppies: Meadow;
  private grass: Meadow | undefined;

  constructor(wind: WindState) {
    super();
    const sparse = { ground: false, detailDistance: Infinity, blades: 6000, height: 0.55 } as const;
    this.poppies = new Meadow({ ...poppy, ...sparse, size: FIELD_SIZE, wind, seed: 5 });
    this.add(this.poppies);
  }

  pose(grow: number, curvature: number, detail: Detail): void {
    const grass = this.sow(detail);
    const detailDistance = densities[detail].detailDistance * this.reach;
    Object.assign(grass, { grow, curvature, detailDistance });
    // Green ground hides how few blades there are.
    grass.ground?.material.color.lerpColors(SOIL, TURF, grow);
    Object.assign(this.poppies, { grow, curvature: 0.25 * curvature });
  }

  private readonly sow = memo((detail: Detail) => {
    const { wind } = this.poppies;
    this.grass?.removeFromParent().dispose();
    this.grass = new Meadow({
      ...densities[detail],
      size: FIELD_SIZE,
      height: 0.36,
      colours,
      wind,
    });
    this.add(this.grass);
    return this.grass;
  });
}
