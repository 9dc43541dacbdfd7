import { HeartTree } from '../../../src/plants/heart-tree/heart-tree.mesh.ts';
import { defineFigure, memo, seedParam } from '../../../src/stage';

const GENERATIONS = [1, 2, 3, 4, 5];

export default defineFigure({
  title: 'Five generations side by side',
  params: {
    shrink: { label: 'Shrink per generation', min: 1, max: 2.3, value: 1 },
    seed: seedParam(8),
  },
  view: { elevation: 2, fov: 8, area: [0, 0, 1, 0.85] },
  tabs: ['src/plants/heart-tree/skeleton.ts'],
  describe: ({ shrink }) =>
    `Generations 1 to 5 of a heart tree, each scaled by ${shrink.toFixed(1)} to the power of minus its generation.`,

  create(stage) {
    const trees = GENERATIONS.map(() =>
      stage.add(new HeartTree({ generation: 0, density: 1, fall: 0 })),
    );
    const replant = memo((seed: number) => {
      trees.forEach((tree, index) => {
        tree.replant({ seed, generation: GENERATIONS[index], shrink: 1, detail: 'medium' });
        tree.wood.castShadow = tree.hearts.castShadow = false;
      });
    });

    return ({ shrink, seed }) => {
      replant(seed);
      trees.forEach((tree, index) => tree.scale.setScalar(shrink ** -GENERATIONS[index]));
      const heights = trees.map((tree) => tree.scale.y * tree.plantHeight);
      const tallest = Math.max(...heights);

      let right = 0;
      for (const tree of trees) {
        const { bounds, heartSize } = tree.skeleton;
        const margin = (tree.scale.x * heartSize) / 2 + (0.05 + 25 / stage.width) * tallest;
        tree.position.x = right + margin - tree.scale.x * bounds.min.x;
        right = tree.position.x + tree.scale.x * bounds.max.x + margin;
      }
      stage.look({ target: [right / 2, 0.54 * tallest, 0], size: [1.05 * right, 1.1 * tallest] });

      const faint = { colour: 'faint', side: 'below', size: 15 } as const;
      stage.pen.segment([0, 0], [right, 0], { colour: 'faint', width: 1, layer: 'behind' });
      trees.forEach(({ position }, index) => {
        stage.pen.label(String(GENERATIONS[index]), position, { side: 'below', gap: 4 });
        stage.pen.label(`×${(heights[index] / heights[0]).toFixed(1)}`, position, {
          ...faint,
          gap: 26,
        });
      });
    };
  },
});
