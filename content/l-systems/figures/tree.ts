import {
  type HeartShapeOptions,
  HeartTree,
} from '../../../src/plants/heart-tree/heart-tree.mesh.ts';
import { defineFigure, Ground, memo, percent, seedParam } from '../../../src/stage';
import { fitWidth, treeDetail } from '../parts/heart-tree.ts';

export default defineFigure({
  title: 'The heart tree, with all its controls',
  params: {
    grow: { label: 'Grow', min: 0, max: 1, value: 1 },
    wind: { label: 'Wind', min: 0, max: 1.5, value: 0 },
    generation: { label: 'Generation', min: 1, max: 7, step: 1, value: 7 },
    density: { label: 'Heart density', min: 0, max: 1, value: 0.5 },
    angle: { label: 'Branch angle', min: 10, max: 90, step: 1, value: 60, unit: '°' },
    hearts: { label: 'Hearts', kind: 'colour', value: '#ee3a5c' },
    branches: { label: 'Branches', kind: 'colour', value: '#7a5444' },
    dots: { label: 'Dots', kind: 'colour', value: '#f2b45a' },
    curvature: { label: 'Curvature', min: 0, max: 1, value: 0.8, control: false },
    seed: seedParam(13),
  },
  view: { target: [0, 0.48, 0], size: [1.32, 1.22], elevation: 7, fov: 20 },
  tabs: [
    'src/plants/heart-tree/options.ts',
    'src/plants/lsystem/rewrite.ts',
    'src/plants/heart-tree/turtle.ts',
    'src/plants/heart-tree/shapes.ts',
    'shaders/heart-tree/falling.glsl',
  ],
  describe: ({ grow, generation, density, angle }) =>
    `A heart tree of generation ${generation}, ${percent(grow)} grown, that forks at up to ${angle} degrees. ` +
    `About ${percent(density)} of its tips are hearts, and the rest are spirals.`,
  moves: () => true,

  create(stage) {
    stage.light.azimuth = -35;
    stage.light.elevation = 48;
    stage.add(new Ground({ radius: 0.8, contact: 0.12 }));
    const tree = stage.add(new HeartTree({ generation: 0, fall: 0.16, dots: true }));
    stage.offerModel(tree);
    // The delay has a gust at its height when the clock starts.
    tree.wind.delay = -1;

    const replant = memo((shape: HeartShapeOptions) => {
      tree.replant({ ...shape, height: 0.79 + 0.03 * Number(shape.generation) });
      fitWidth(tree, 1.2);
    });

    return ({ grow, curvature, wind, density, hearts, branches, dots, ...shape }, time) => {
      replant({ ...shape, detail: treeDetail(stage) });
      tree.curvature = curvature;
      tree.grow = grow;
      tree.density = density;
      tree.wind.strength = wind;
      tree.wind.time = time;
      tree.heartColour.set(hearts);
      tree.barkColour.set(branches);
      tree.dots.colour.set(dots);
    };
  },
});
