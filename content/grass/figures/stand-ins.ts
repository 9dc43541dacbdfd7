import { MathUtils } from 'three';
import { bladeStrip, unitBlade } from '../../../src/plants/grass/blade-geometry.ts';
import { bladeLevels } from '../../../src/plants/grass/lod.ts';
import { defineFigure, flatView, percent } from '../../../src/stage';
import { pluralise } from '../../../src/text/pluralise.ts';
import { drawTriangles, trianglesOf } from '../parts/drawing.ts';

const LEVEL_COLOURS = ['green', 'teal', 'purple', 'orange'];
const levels = bladeLevels(unitBlade(bladeStrip(9)));

export default defineFigure({
  title: 'Each level of detail morphs into the next',
  params: { morph: { label: 'Morph', min: 0, max: 1, value: 0 } },
  view: { ...flatView, target: [0.75, 0.45, 0], size: [2, 1.22] },
  orbit: false,
  tabs: ['src/plants/grass/lod.ts'],
  describe: ({ morph }) =>
    `Four ever simpler blades, each ${percent(morph)} of the way to the shape of the next.`,

  create({ pen }) {
    return ({ morph }) => {
      levels.forEach(({ vertices, morphTargets, indices }, level) => {
        const colour = LEVEL_COLOURS[level];
        const points = vertices.map(([x, y], at) => [
          0.5 * level + 0.17 * MathUtils.lerp(x, morphTargets[at][0], morph),
          MathUtils.lerp(y, morphTargets[at][1], morph),
        ]);
        for (const corners of trianglesOf(points, indices))
          pen.fill(corners, { colour, opacity: 0.2 });
        drawTriangles(pen, points, indices, { colour, width: 1.2 });
        pen.label(pluralise(indices.length / 3, 'triangle'), [0.5 * level, 0], {
          colour,
          side: 'below',
        });
        if (level > 0)
          pen.arrow([0.5 * level - 0.31, 0.5], [0.5 * level - 0.19, 0.5], { colour: 'faint' });
      });
    };
  },
});
