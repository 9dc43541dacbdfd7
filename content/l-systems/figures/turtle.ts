import { MathUtils } from 'three';
import { generations } from '../../../src/plants/lsystem/rewrite.ts';
import { type Area, defineFigure, flatView } from '../../../src/stage';
import { pluralise } from '../../../src/text/pluralise.ts';
import { ahead, drawTurtle, type Move, poseDuring, walk } from '../parts/flat-turtle.ts';
import { simpleGrammar } from '../parts/simple-grammar.ts';
import { FLAT_RULES, hueOf, WordGrid } from '../parts/symbols.ts';
import { addWordPointer } from '../parts/word-pointer.ts';
import { roles } from '../roles.ts';

const WORD = generations(simpleGrammar('FX', FLAT_RULES, 2))[2]
  .map(({ name }) => name)
  .join('');
const WORD_AREA: Area = [0.03, 0.02, 0.94, 0.17];
// prettier-ignore
const MEANINGS: Record<string, string> = {
  F: 'step forward', X: 'an apex', '+': 'turn left', '-': 'turn right', '[': 'push', ']': 'pop',
};

export default defineFigure({
  title: 'A turtle reads the word',
  params: {
    read: { label: 'Symbols read', min: 0, max: WORD.length, value: WORD.length },
    angle: { label: 'Angle', min: 10, max: 90, step: 1, value: 35, unit: '°' },
    pointed: {
      label: 'Pointed at',
      min: -1,
      max: WORD.length - 1,
      step: 1,
      value: -1,
      control: false,
    },
  },
  view: { ...flatView, target: [0, 3.3, 0], size: [7, 7.7], area: [0, 0.21, 1, 0.79] },
  orbit: false,
  tabs: ['content/l-systems/parts/flat-turtle.ts'],
  describe: ({ read, angle }) =>
    `A turtle has read ${pluralise(Math.floor(read), 'symbol')} of ${WORD}, drawing a tree that forks by ${angle} degrees.`,

  create(stage) {
    const { pen } = stage;
    const grid = new WordGrid(stage, WORD_AREA, 17, 2);
    const stackPanel = stage.panel({ area: [0.66, 0.7, 0.31, 0.21], x: [0, 1], y: [0, 2.4] });
    const showPointer = addWordPointer(stage, WORD, WORD_AREA, 17);

    const drawMove = (move: Move, fraction: number, width: number, opacity: number): void => {
      const { symbol, before } = move;
      const style = { colour: hueOf(symbol), width, opacity };
      if (symbol === 'F') pen.segment(before.position, poseDuring(move, fraction).position, style);
      if (symbol === 'X') pen.dot(before.position, { ...style, radius: (4 + width) * fraction });
      if (!'+-'.includes(symbol)) return;
      const arc = Array.from({ length: 13 }, (_, point) =>
        ahead(poseDuring(move, (fraction * point) / 12), 0.62),
      );
      pen.fill([before.position, ...arc], { ...style, opacity: opacity * (width > 6 ? 2 : 0.3) });
    };

    return ({ read, angle, pointed }) => {
      const moves = walk(WORD, angle);
      const now = MathUtils.clamp(Math.ceil(read) - 1, 0, WORD.length - 1);
      const fraction = MathUtils.smoothstep(read - now, 0, 1);
      showPointer(pointed, MEANINGS[WORD[pointed]]);

      // A bracket stands for the whole branch between it and its partner.
      let [first, last] = [pointed, pointed];
      if (WORD[pointed] === '[')
        while (moves[last].stack.length >= moves[pointed].stack.length) last++;
      if (WORD[pointed] === ']')
        while (moves[first - 1].stack.length > moves[pointed].stack.length || first === pointed)
          first--;

      moves.forEach((move, index) => {
        const isLit = index >= first && index <= last;
        grid.write(move.symbol, index, index < read || isLit ? 1 : 0.35);
        if (isLit) grid.shade(index, hueOf(move.symbol), 0.25);
        if (isLit) drawMove(move, 1, 20, 0.35);
        if (move.symbol === 'F') drawMove(move, 1, 1.5, 0.2);
        if (index < read) drawMove(move, index === now ? fraction : 1, 6, 1);
        if (index < read && move.symbol === 'F')
          pen.dot(move.before.position, { colour: 'paper', radius: 1.6 });
      });
      const [x, y] = grid.cell(now);
      if (read > 0) grid.panel.segment([x - 0.35, y + 0.42], [x + 0.35, y + 0.42], { width: 3 });
      if (pointed >= 0) {
        const meaning = `${WORD[pointed]}  ${MEANINGS[WORD[pointed]]}`;
        pen.label(meaning, [-2, 1], { colour: hueOf(WORD[pointed]), size: 21 });
      }

      const purple = { colour: roles.stack };
      const stack = fraction > 0.5 ? moves[now].stack : (moves[now - 1]?.stack ?? []);
      // prettier-ignore
      stackPanel.line([[0, 2.3], [0, 0], [1, 0], [1, 2.3]], { ...purple, width: 1.5 });
      stackPanel.label('stack', [0.5, 0], { ...purple, side: 'below', gap: 4 });
      stack.forEach((saved, level) => {
        const place = saved.position
          .toArray()
          .map((part) => Number(part.toFixed(1)))
          .join(', ');
        const degrees = Math.round(MathUtils.radToDeg(saved.heading));
        stackPanel.label(
          `${level + 1}:  (${place}) ${degrees}°`.replace('-', '−'),
          [0.5, level + 0.6],
          purple,
        );
        drawTurtle(pen, saved, 0.62, purple);
        pen.label(String(level + 1), saved.position, {
          ...purple,
          side: [-1, 0.6],
          gap: 24,
          bold: true,
        });
      });
      drawTurtle(pen, poseDuring(moves[now], fraction), 0.8, { colour: 'ink' });
    };
  },
});
