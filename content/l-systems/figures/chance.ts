import { createWind } from '../../../src/plants/core/wind-uniforms.ts';
import { HeartTree } from '../../../src/plants/heart-tree/heart-tree.mesh.ts';
import { HEART_RULES } from '../../../src/plants/heart-tree/options.ts';
import { parseGrammar } from '../../../src/plants/lsystem/parse/parse.ts';
import { defineFigure, memo, seedParam, sentences } from '../../../src/stage';
import { fitWidth } from '../parts/heart-tree.ts';
import { hueOf } from '../parts/symbols.ts';

const { rules } = parseGrammar(HEART_RULES);
const COLOURS = ['#ee3a5c', '#f58a2e', '#e85aa8', '#f2b72e', '#c9304a', '#a465d6'];

export default defineFigure({
  title: 'One grammar, six seeds',
  params: {
    different: { label: 'A seed each', value: true },
    stretch: { label: 'Stretch', min: 1, max: 1.6, value: 1.42 },
    lift: { label: 'Lift', min: 0, max: 2, value: 1 },
    wind: { label: 'Wind', min: 0, max: 1.5, value: 0 },
    seed: seedParam(5),
  },
  view: { target: [0, 1.14, 0], size: [3.9, 2.72], area: [0, 0.24, 1, 0.76], elevation: 2, fov: 8 },
  tabs: ['src/plants/heart-tree/options.ts', 'src/plants/lsystem/rewrite.ts'],
  describe: ({ different, stretch }) =>
    sentences(
      `The heart tree's four rules as bars of probability, above six ${different ? 'different' : 'identical'} trees.`,
      stretch > 1.2 ? 'They have full crowns.' : 'They have long trunks and small crowns.',
    ),

  create(stage) {
    const sharedWind = createWind({ delay: -1 });
    const bars = stage.panel({ area: [0.08, 0.02, 0.9, 0.21], x: [0, 1], y: [2, 0] });
    const trees = COLOURS.map((heartColour, index) => {
      const tree = new HeartTree({
        generation: 0,
        wind: sharedWind,
        heartColour,
        density: 1,
        fall: 0,
      });
      tree.position.set(1.3 * ((index % 3) - 1), index < 3 ? 1.35 : 0, 0);
      return stage.add(tree);
    });

    const replant = memo((seeds: number[], stretch: number, lift: number) => {
      trees.forEach((tree, index) => {
        tree.replant({
          seed: seeds[index],
          stretch,
          lift,
          generation: 5,
          height: 1.05,
          detail: 'medium',
        });
        fitWidth(tree, 1.34);
        tree.wood.castShadow = tree.hearts.castShadow = false;
      });
    });

    /** The rules for one symbol, laid end to end. */
    const drawBar = (symbol: string, row: number): void => {
      const colour = hueOf(symbol);
      bars.label(symbol, [0, row + 0.45], {
        colour,
        code: true,
        bold: true,
        size: 24,
        side: 'left',
      });
      let left = 0;
      for (const { predecessor, successor, probability = 1 } of rules) {
        if (predecessor.name !== symbol) continue;
        const [from, to] = [left + 0.004, (left += probability) - 0.004];
        // prettier-ignore
        bars.fill([[from, row], [to, row], [to, row + 0.88], [from, row + 0.88]], { colour, opacity: 0.14 });
        const [middle, word] = [(from + to) / 2, successor.map(({ name }) => name).join('')];
        bars.label(word, [middle, row + 0.27], { code: true, halo: false, size: 18 });
        bars.label(String(probability), [middle, row + 0.65], { colour, halo: false, size: 16 });
      }
    };

    return ({ different, stretch, lift, wind, seed }, time) => {
      const seeds = trees.map((_, index) => (different ? seed + index : seed));
      replant(seeds, stretch, lift);
      sharedWind.strength = wind;
      sharedWind.time = time;
      ['F', 'X'].forEach(drawBar);
      trees.forEach(({ position: { x, y } }, index) => {
        stage.pen.segment([x - 0.3, y], [x + 0.3, y], {
          colour: 'faint',
          width: 1,
          layer: 'behind',
        });
        stage.pen.label(`seed ${seeds[index]}`, [x, y], {
          colour: 'faint',
          side: 'below',
          gap: 4,
          size: 15,
        });
      });
    };
  },
});
