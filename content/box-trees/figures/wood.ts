import { birch, maple, oak, pine } from '../../../src/botany/box-tree/species';
import { scatterPlaces, type TreePlace } from '../../../src/botany/box-tree/wood';
import { BoxWood } from '../../../src/meshes/box-wood';
import { defineFigure, memo, seedParam } from '../../../src/stage';
import { Island, lightIsland } from '../parts/island';

/** Hills at the back, and in front a hollow and a channel that dip below the water. */
function heightAt(x: number, z: number): number {
  const bump = (atX: number, atZ: number, spread: number): number =>
    Math.exp(-((x - atX) ** 2 + (z - atZ) ** 2) / spread ** 2);
  const hills = 1.45 * bump(-0.5, -1.5, 1.4) + 0.4 * bump(1.9, -0.6, 1) + 0.15 * bump(-2, 1.2, 0.9);
  return (
    0.14 +
    hills -
    0.42 * bump(0.25, 1.2, 0.95) -
    0.22 * bump(0.7, 2.2, 0.42) -
    0.24 * bump(0.75, 2.85, 0.45)
  );
}

/** Scatters too many places, then gives up the lowest, which are in the water or beside it. */
function dryPlaces(trees: number, seed: number): TreePlace[] {
  return scatterPlaces({ count: Math.ceil(1.4 * trees), radius: 2.68, seed })
    .map(({ x, z }) => ({ x, z, y: heightAt(x, z) - 0.04 }))
    .sort((a, b) => b.y - a.y)
    .slice(0, trees)
    .map((place, rank) => (place.y > 0.7 && rank % 5 > 0 ? { ...place, species: pine } : place));
}

export default defineFigure({
  title: 'A low-poly wood',
  params: {
    grow: { label: 'Grow', min: 0, max: 1, value: 1 },
    curvature: { label: 'Curvature', min: 0, max: 1, value: 0.2 },
    wind: { label: 'Wind', min: 0, max: 1.5, value: 0 },
    trees: { label: 'Trees', min: 1, max: 120, value: 40, step: 1 },
    seed: seedParam(),
  },
  view: { target: [0, 0.4, 0], size: [7, 5.9], elevation: 20 },
  tabs: [
    'src/botany/box-tree/species.ts',
    'src/botany/box-tree/foliage.ts',
    'shaders/box-tree.vert.glsl',
  ],
  describe: ({ trees, grow }) =>
    `${trees} faceted trees around a pond on a floating island, ${Math.round(100 * grow)}% grown.`,

  create(stage) {
    lightIsland(stage);
    stage.add(
      new Island({ radius: 3, loops: 13, depth: 1.9, heightAt, litter: 130, boulder: 0.13 }),
    );
    const wood = stage.add(new BoxWood({ places: [] }));
    const drawn = stage.count(wood);

    const replant = memo((trees: number, seed: number) => {
      const places = dryPlaces(trees, seed);
      const species = [oak, maple, birch];
      wood.replant({ places, species, seed, treeScale: Math.min(1.2, 2.3 / trees ** 0.25) });
    });

    return ({ grow, curvature, wind, trees, seed }, time) => {
      replant(trees, seed);
      wood.grow = grow;
      wood.curvature = curvature;
      Object.assign(wood.wind, { strength: wind, time: time + 0.7, speed: 3 });

      stage.report('trees', trees, 'trees');
      stage.report('triangles', () => drawn.triangles, 'triangles');
      stage.report('calls', () => drawn.calls, 'draw calls');
    };
  },
});
