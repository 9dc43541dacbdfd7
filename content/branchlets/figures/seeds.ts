import { Vector3 } from 'three';
import { sampleGuide } from '../../../src/botany/guide';
import { FULLY_GROWN } from '../../../src/botany/plant';
import { Plant } from '../../../src/meshes/plant';
import { createWind } from '../../../src/meshes/wind';
import { defineFigure, Ground, memo, seedParam } from '../../../src/stage';
import { finish } from '../parts/finish';
import { shootRecipe } from '../parts/shoot';

const GAP = 0.62;

/** Three stems from one root. Every plant in the row has these same guides. */
const guides = [
  [0.02, 1.25, -0.03],
  [-0.11, 0.85, 0.08],
  [0.1, 0.62, 0.1],
].map(([x, y, z]) => {
  const controls = [
    [0.06 * x, 0, 0],
    [0.4 * x, 0.3 * y, 0.5 * z],
    [0.9 * x - 0.02, 0.7 * y, z],
    [x, y, z],
  ];
  return sampleGuide(
    controls.map((control) => new Vector3(...control)),
    40,
  );
});
const recipe = { ...shootRecipe, bare: 0.25, radius: 0.01, branchletLength: 0.11, leafSize: 0.115 };

export default defineFigure({
  title: 'One recipe, three seeds',
  params: {
    grow: { label: 'Grow', min: 0, max: FULLY_GROWN, value: FULLY_GROWN },
    curvature: { label: 'Curvature', min: 0, max: 2, value: 0.7 },
    wind: { label: 'Wind', min: 0, max: 1.5, value: 0 },
    differ: { label: 'A seed each', value: true },
    seed: seedParam(),
  },
  view: { target: [0, 0.6, 0], size: [1.9, 1.5], elevation: 14, fov: 18 },
  tabs: ['src/botany/plant.ts', 'src/botany/random.ts'],
  describe: ({ differ, seed }) =>
    differ
      ? `Three different bushes, from the seeds ${seed} to ${seed + 2}.`
      : `Three identical bushes, all from the seed ${seed}.`,

  create(stage) {
    stage.add(new Ground({ radius: 1.05 }));
    const air = createWind({ delay: -1 });
    const row = [-1, 0, 1].map((slot) => {
      const plant = stage.add(new Plant([], { ...finish[stage.detail], wind: air }));
      plant.position.x = slot * GAP;
      const replant = memo((seed: number, curvature: number) => {
        plant.replant(guides, { ...recipe, ...finish[stage.detail], seed, curvature });
      });
      return { plant, replant };
    });

    return ({ grow, curvature, wind, differ, seed }, time) => {
      air.strength = wind;
      air.time = time;
      row.forEach(({ plant, replant }, index) => {
        const own = differ ? seed + index : seed;
        replant(own, curvature);
        plant.grow = grow;
        stage.pen.label(`seed ${own}`, plant.position, { side: 'below', gap: 14 });
      });
    };
  },
});
