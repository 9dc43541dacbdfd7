import { MathUtils } from 'three';
import { parseGrammar } from '../../../src/plants/lsystem/parse/parse.ts';
import { generations } from '../../../src/plants/lsystem/rewrite.ts';
import { wordToString } from '../../../src/plants/lsystem/word.ts';
import { defineFigure, flatView, memo } from '../../../src/stage';
import { pluralise } from '../../../src/text/pluralise.ts';
import { ahead, poseDuring, walk } from '../parts/flat-turtle.ts';
import { hueOf, WordGrid, writeLine } from '../parts/symbols.ts';
import { roles } from '../roles.ts';

const PLANT = 'F[+F[+FX]FX]F[-F[-FX]FX]F[+FFX]F[-FX]FX';
const SIGNALS: Record<string, { axiom: string; rules: string[] }> = {
  up: { axiom: PLANT.replace(/^F/, 'S'), rules: ['S < F -> S', 'S < X -> K'] },
  down: { axiom: PLANT.replace(/FX$/, 'SX'), rules: ['F > S -> S'] },
};
const STEPS = 5;

export default defineFigure({
  title: 'A signal climbs a plant',
  params: {
    generation: { label: 'Generation', min: 0, max: STEPS, value: 2 },
    direction: { label: 'Signal goes', options: Object.keys(SIGNALS), value: 'up' },
  },
  view: { ...flatView, target: [0, 2.6, 0], size: [4.4, 5.7], area: [0, 0.26, 1, 0.74] },
  orbit: false,
  tabs: ['src/plants/lsystem/context.ts'],
  describe: ({ generation, direction }) =>
    `A signal has moved ${pluralise(Math.floor(generation), 'segment')} ${direction} a branching plant.`,

  create(stage) {
    const { pen } = stage;
    const grid = new WordGrid(stage, [0.03, 0.1, 0.94, 0.14], 20, 2);
    const derive = memo((direction: string) => {
      const { axiom, rules } = SIGNALS[direction];
      const grammar = parseGrammar(['#ignore: + -', `axiom: ${axiom}`, ...rules].join('\n'));
      return generations(grammar, STEPS + 1).map(wordToString);
    });

    return ({ generation, direction }) => {
      const { rules } = SIGNALS[direction];
      const width = 1 / rules.length;
      rules.forEach((rule, index) =>
        writeLine(stage, rule, [width * (index + 0.14), 0.01, 0.72 * width, 0.07]),
      );
      const [word, next] = derive(direction).slice(Math.floor(generation));
      const fraction = MathUtils.smoothstep(generation % 1, 0, 1);
      pen.segment([-1, 0], [1, 0], { colour: 'faint', width: 1 });

      const moves = walk(word.replaceAll('S', 'F'), 38).map((move, index) => ({
        ...move,
        symbol: word[index],
      }));
      moves.forEach((move, index) => {
        const { symbol, before, after, stack } = move;
        const isChanging = next[index] !== symbol;
        grid.write(symbol, index);
        if (isChanging) grid.shade(index, roles.signal, 0.22);
        if (!'FS'.includes(symbol)) return;

        const style = { colour: hueOf(symbol), width: 9 - 2 * stack.length };
        pen.segment(before.position, after.position, style);
        const beside = ahead(
          {
            ...poseDuring(move, 0.6),
            heading: before.heading + (before.position.x + after.position.x > 0.1 ? -1.57 : 1.57),
          },
          0.19,
        );
        pen.label(symbol, beside, { ...style, code: true, size: 16 });
        if (!isChanging || fraction === 0) return;
        const [from, to] = direction === 'up' ? [0, fraction] : [1, 1 - fraction];
        pen.segment(poseDuring(move, from).position, poseDuring(move, to).position, {
          ...style,
          colour: roles.signal,
        });
      });

      moves.forEach(({ symbol, before }, index) => {
        if ('FS'.includes(symbol)) pen.dot(before.position, { colour: 'paper', radius: 2 });
        if (!'XK'.includes(symbol)) return;
        const open = symbol === 'K' ? 1 : next[index] === 'K' ? fraction : 0;
        for (let petal = 0; petal < 5; petal++) {
          const place = ahead(
            { ...before, heading: before.heading + 0.4 * Math.PI * petal },
            0.14 * open,
          );
          pen.dot(place, {
            colour: roles.apex,
            radius: ((0.065 + 0.03 * open) * stage.height) / 7.7,
          });
        }
        pen.dot(before.position, { colour: '#f2c94c', radius: 6 * open });
      });
    };
  },
});
