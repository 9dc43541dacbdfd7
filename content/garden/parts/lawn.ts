import { Color, Group } from 'three';
import { bladeStrip } from '../../../src/botany/blade-mesh';
import type { WindState } from '../../../src/botany/wind';
import { Meadow } from '../../../src/meshes/meadow';
import type { Detail } from '../../../src/stage';
import { poppy } from '../../grass/parts/flowers';

/** The grass repeats after this many metres, and the haze closes in at half of it. */
export const FIELD_SIZE = 60;

const [SOIL, TURF] = [new Color('#6e5a38'), new Color('#3d5c20')];

const densities = {
  low: { blades: 300_000, width: 0.021, detailDistance: 3, blade: bladeStrip(4) },
  medium: { blades: 900_000, width: 0.018, detailDistance: 4.5, blade: bladeStrip(5) },
  high: { blades: 1_600_000, width: 0.014, detailDistance: 6.5, blade: bladeStrip(7) },
};

/** Grass at each level of detail, of which one shows at a time, and poppies. */
export class Lawn extends Group {
  /** Scales how far out the grass keeps all its blades. */
  reach = 1;
  private readonly grasses: { detail: string; grass: Meadow; near: number }[];
  private readonly poppies: Meadow;

  constructor(wind: WindState) {
    super();
    const shared = { size: FIELD_SIZE, wind };
    const colours = { root: '#2a5420', tip: '#93c447', straw: '#d8cf78' };
    this.grasses = Object.entries(densities).map(([detail, density]) => {
      const grass = new Meadow({ ...shared, ...density, height: 0.36, colours });
      return { detail, grass, near: density.detailDistance };
    });
    const sparse = {
      ground: false,
      detailDistance: Infinity,
      blades: 6000,
      height: 0.55,
    } as const;
    this.poppies = new Meadow({ ...shared, ...poppy, ...sparse, seed: 5 });
    this.add(...this.grasses.map(({ grass }) => grass), this.poppies);
  }

  pose(grow: number, curvature: number, shown: Detail): void {
    for (const { detail, grass, near } of this.grasses) {
      const detailDistance = near * this.reach;
      Object.assign(grass, { grow, curvature, detailDistance, visible: detail === shown });
      // Green ground hides how few blades there are.
      grass.ground?.material.color.lerpColors(SOIL, TURF, grow);
    }
    Object.assign(this.poppies, { grow, curvature: 0.25 * curvature });
  }
}
