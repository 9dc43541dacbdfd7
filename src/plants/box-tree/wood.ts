import { Vector3 } from 'three';
import { between, seededRandom } from '../core/random.ts';
import { GOLDEN_ANGLE } from '../plant/branchlet-places.ts';
import { demand } from './options.ts';
import { pick, type Planting } from './rig.ts';
import { birch, maple, oak, pine, type Species } from './species.ts';

/** Where a tree stands. Whatever else is left out is chosen from the wood's seed. */
export interface TreePlace extends Partial<Omit<Planting, 'root'>> {
  x: number;
  y?: number;
  z: number;
}

export interface WoodPlan {
  /** By default, 24 trees from `scatterPlaces`. */
  places?: readonly TreePlace[];
  /** The kinds to choose from. Name one twice to make it twice as common. */
  species?: readonly Species[];
  /** Multiplies the height of every tree whose place gives none. */
  treeScale?: number;
  seed?: number;
}

export interface ScatterOptions {
  count: number;
  radius: number;
  /** Keeps the middle clear, for a glade or for a ring of trees on the horizon. */
  innerRadius?: number;
  seed?: number;
}

/** Places spread evenly over a disc or a ring, like a sunflower's seeds, and then shaken. */
export function scatterPlaces(options: ScatterOptions): TreePlace[] {
  const { count, radius, innerRadius = 0, seed = 1 } = options;
  demand(Number.isInteger(count) && count >= 0, 'count', 'a whole number, 0 or more', count);
  demand(Number.isFinite(radius) && radius > 0, 'radius', 'above 0', radius);
  demand(
    innerRadius >= 0 && innerRadius <= radius,
    'innerRadius',
    `from 0 to ${radius}`,
    innerRadius,
  );
  const random = seededRandom(seed);
  const spacing = Math.sqrt((Math.PI * (radius ** 2 - innerRadius ** 2)) / count);
  return Array.from({ length: count }, (_, index) => {
    const share = (index + random()) / count;
    const away = Math.sqrt(innerRadius ** 2 + share * (radius ** 2 - innerRadius ** 2));
    const angle = index * GOLDEN_ANGLE + (between(random, -0.25, 0.25) * spacing) / away;
    return { x: away * Math.cos(angle), z: away * Math.sin(angle) };
  });
}

/** Fills in what each place leaves open. A tree depends on the seed and on its own index alone. */
export function planWood(plan: WoodPlan = {}): Planting[] {
  const { seed = 1, treeScale = 1, species: kinds = [oak, oak, pine, pine, birch, maple] } = plan;
  const { places = scatterPlaces({ count: 24, radius: 2.5, seed }) } = plan;
  demand(Number.isFinite(treeScale) && treeScale > 0, 'treeScale', 'above 0', treeScale);
  demand(kinds.length > 0, 'species', 'a list of one or more', kinds);

  const random = seededRandom(seed);
  return places.map((place, index) => {
    const own = seededRandom(Math.floor(random() * 2 ** 31));
    const [kind, size] = [pick(kinds, own), between(own, 0.75, 1.2)];
    const chance = [Math.floor(own() * 2 ** 31), 2 * Math.PI * own(), 0.35 * own()];
    const { x, y = 0, z, species = kind, height = treeScale * size * species.height } = place;
    const { seed = chance[0], turn = chance[1], start = chance[2] } = place;

    for (const [name, value] of Object.entries({ x, y, z, turn })) {
      demand(Number.isFinite(value), `${name} (place ${index})`, 'a finite number', value);
    }
    demand(Number.isFinite(height) && height > 0, `height (place ${index})`, 'above 0', height);
    demand(Number.isInteger(seed), `seed (place ${index})`, 'a whole number', seed);
    demand(start >= 0 && start < 1, `start (place ${index})`, 'from 0 to below 1', start);
    demand(species.leaves.length > 0, 'leaves', 'a list of one gradient or more', species.leaves);
    return { species, seed, root: new Vector3(x, y, z), height, turn, start };
  });
}
