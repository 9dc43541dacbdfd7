import { Group, MathUtils } from 'three';
import { scatterPlaces } from '../../../src/botany/box-tree/wood';
import { BoxWood } from '../../../src/meshes/box-wood';
import { HeartTree } from '../../../src/meshes/heart-tree';
import { Ivy } from '../../../src/meshes/ivy';
import { StoneWall } from '../../../src/meshes/wall';
import { createWind } from '../../../src/meshes/wind';
import { type Detail, memo } from '../../../src/stage';
import { Lawn } from './lawn';
import { TREES, vineGuides, WALL, WOOD } from './plan';

// #region seasons
/** The stretch of the garden's `grow` over which each plant grows. */
export const seasons = {
  meadow: [0, 0.3],
  ivy: [0.2, 0.6],
  trees: [0.45, 0.85],
  wood: [0.7, 1],
} as const;

export function growOf(plant: keyof typeof seasons, grow: number): number {
  const [start, end] = seasons[plant];
  return MathUtils.clamp((grow - start) / (end - start), 0, 1);
}
// #endregion

export interface GardenValues {
  grow: number;
  curvature: number;
  seed: number;
}

const plenty = {
  low: { leafSize: 0.23, treeDetail: 'plain', generation: 6, woodCount: 46 },
  medium: { leafSize: 0.2, treeDetail: 'far', generation: 7, woodCount: 80 },
  high: { leafSize: 0.18, treeDetail: 'near', generation: 7, woodCount: 110 },
} as const;

/** Every plant in the book on one plot, in metres. */
export class Garden extends Group {
  // #region wind
  readonly wind = createWind({ speed: 2.2, period: 7, rise: 0.6, hold: 0.3, settle: 1.6 });
  readonly meadow = new Lawn(this.wind);
  readonly trees = TREES.map(() => new HeartTree({ generation: 0, wind: this.wind }));
  readonly wood = new BoxWood({ places: [], wind: this.wind });
  // #endregion
  readonly ivy: Ivy;
  readonly wall = new StoneWall(WALL);

  constructor(detail: Detail) {
    super();
    this.ivy = new Ivy([], { wind: this.wind, detail: detail === 'low' ? 'plain' : 'far' });
    const alongWall = new Group().add(this.wall, this.ivy);
    alongWall.position.set(WALL.x, 0, WALL.z);
    alongWall.rotation.y = WALL.turn;
    TREES.forEach(({ x, z, heartColour }, index) => {
      const tree = this.trees[index];
      tree.position.set(x, 0, z);
      tree.heartColour.set(heartColour);
      tree.density = detail === 'low' ? 1 : 0.85;
    });
    // The wood stands outside the sun's shadow map.
    this.wood.traverse((part) => (part.castShadow = part.receiveShadow = false));
    this.add(this.meadow, alongWall, ...this.trees, this.wood);
  }

  pose({ grow, curvature, seed }: GardenValues, detail: Detail): void {
    this.plant(seed, detail);
    this.plantTrees(seed, detail);

    this.meadow.pose(growOf('meadow', grow), 0.3 + 1.7 * curvature, detail);
    this.ivy.grow = growOf('ivy', grow);
    this.ivy.foliage.blade.curvature = 1.1 * curvature;
    for (const tree of this.trees) {
      tree.grow = growOf('trees', grow);
      tree.curvature = curvature;
      tree.fall = 0.12 * MathUtils.smoothstep(grow, 0.9, 1);
    }
    this.wood.grow = growOf('wood', grow);
    this.wood.curvature = 0.6 * curvature;
  }

  private readonly plant = memo((seed: number, detail: Detail) => {
    const { leafSize, woodCount } = plenty[detail];
    this.ivy.replant(vineGuides(seed), { seed, leafSize, density: 3 });
    const places = scatterPlaces({ ...WOOD, count: woodCount, seed });
    this.wood.replant({ places, seed, treeScale: 3 });
  });

  private readonly plantTrees = memo((seed: number, detail: Detail) => {
    const { treeDetail, generation } = plenty[detail];
    TREES.forEach(({ height, younger }, index) => {
      const age = { generation: generation - younger, height };
      this.trees[index].replant({ ...age, seed: seed + 7 * index, detail: treeDetail });
    });
  });
}
