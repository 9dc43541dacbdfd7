import {
  type HeartShapeOptions,
  HeartTree,
} from '../../../src/plants/heart-tree/heart-tree.mesh.ts';
import { HEART_RULES } from '../../../src/plants/heart-tree/options.ts';
import { defineFigure, Ground, memo, percent, seedParam } from '../../../src/stage';
import { fitWidth, treeDetail } from '../parts/heart-tree.ts';
import { writeRules } from '../parts/symbols.ts';

const RULES = HEART_RULES.split('\n').flatMap((line) => line.match(/.*->\s\S+/) ?? []);

export default defineFigure({
  title: 'The heart tree',
  params: {
    grow: { label: 'Grow', min: 0, max: 1, value: 1 },
    curvature: { label: 'Curvature', min: 0, max: 1, value: 0.8 },
    wind: { label: 'Wind', min: 0, max: 1.5, value: 0.3 },
    rules: { label: 'Rules', min: 0, max: 1, value: 0, control: false },
    seed: seedParam(331),
  },
  view: { target: [0, 0.46, 0], size: [1.28, 1.2], azimuth: 8, elevation: 7, fov: 20 },
  tabs: [
    'src/plants/heart-tree/options.ts',
    'src/plants/lsystem/rewrite.ts',
    'src/plants/heart-tree/turtle.ts',
    'shaders/heart-tree/heart.vert.glsl',
  ],
  describe: ({ grow }) =>
    `A tree ${percent(grow)} grown` +
    (grow > 0.8
      ? ', crowned with red and pink hearts. Some drift down and lie around its foot.'
      : ', still bare.'),
  moves: () => true,

  create(stage) {
    stage.light.azimuth = -35;
    stage.light.elevation = 48;
    stage.add(new Ground({ radius: 0.8, contact: 0.12 }));
    const tree = stage.add(new HeartTree({ generation: 0, density: 0.86, fall: 0.16, dots: true }));
    stage.offerModel(tree);

    const replant = memo((shape: HeartShapeOptions) => {
      tree.replant({ ...shape, generation: 7, height: 1 });
      fitWidth(tree, 1.22);
    });

    return ({ grow, curvature, wind, rules, seed }, time) => {
      replant({ seed, detail: treeDetail(stage) });
      tree.curvature = curvature;
      tree.grow = grow;
      tree.wind.strength = wind;
      tree.wind.time = time;
      // The dots make way for the rules.
      tree.dots.opacity = 1 - rules;
      writeRules(stage, RULES, [0.05, 0.14, 0.9, 0.075], rules);
    };
  },
});
