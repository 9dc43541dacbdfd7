import { defaultBlade, deformBladeVertex } from '../../../src/plants/grass/blade.ts';
import { bladeStrip, bladeVertices, unitBlade } from '../../../src/plants/grass/blade-geometry.ts';
import { defineFigure, flatView } from '../../../src/stage';
import { stripOutline } from '../parts/drawing.ts';

const BLADE = { ...defaultBlade, height: 0.3, width: 0.02, facing: -0.7 };
const flatOutline = stripOutline(bladeVertices(unitBlade(bladeStrip())));

export default defineFigure({
  title: 'A blade far from the origin',
  params: {
    distance: { label: 'Distance', min: 0, max: 300, value: 100, unit: 'km' },
    curvature: { label: 'Bend', min: 0, max: 2, value: 1, unit: 'rad' },
  },
  view: { ...flatView, target: [0.19, 0.125, 0], size: [0.62, 0.37] },
  orbit: false,
  describe: ({ distance }) =>
    `Two blades ${Math.round(distance)} kilometres out. One is measured from the origin, and rounding makes it ragged. The other is measured from the viewer, and is smooth.`,

  create({ pen }) {
    return ({ distance, curvature }) => {
      const pose = { bend: curvature, twist: 0, gust: 0 };
      const points = flatOutline.map((vertex) => deformBladeVertex(BLADE, pose, 1, vertex).point);
      const sides = [
        { name: 'measured from the origin', root: 1000 * distance, left: 0, colour: 'red' },
        { name: 'from the viewer', root: 2, left: 0.3, colour: 'green' },
      ];
      for (const { name, root, left, colour } of sides) {
        // Math.fround rounds to 32 bits, as a GPU does.
        const outline = points.map(({ x, y }) => [left + Math.fround(root + x) - root, y]);
        pen.fill(outline, { colour, opacity: 0.35 });
        pen.line(outline, { colour, width: 1.5, closed: true });
        pen.label(name, [left + 0.03, 0], { colour, side: 'below' });
      }
    };
  },
});
