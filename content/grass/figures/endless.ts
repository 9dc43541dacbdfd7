import { MathUtils } from 'three';
import { between, seededRandom } from '../../../src/plants/core/random.ts';
import { wrapAround } from '../../../src/plants/grass/grass.ts';
import { defineFigure, flatView, type Pen, type Point, sentences } from '../../../src/stage';
import { sample } from '../parts/drawing.ts';
import { roles } from '../roles.ts';

/** The side of the field. The map's y is the way the viewer looks. */
const SIDE = 10;
const EYE_HEIGHT = 0.9;

const random = seededRandom(2);
const blades = Array.from({ length: 1300 }, () => ({
  original: [between(random, -SIDE / 2, SIDE / 2), between(random, -SIDE / 2, SIDE / 2)],
  height: between(random, 0.25, 0.45),
  lean: between(random, -0.35, 0.35),
}));
const MARKED = [-3.6, -3.2];
const WINDOW = [-1, 1, 1, -1].map((x, corner) => [x, corner < 2 ? -0.55 : -0.03]);

const square = ([x, y]: Point): Point[] =>
  [-1, 1, 1, -1].map((side, corner) => [
    x + (side * SIDE) / 2,
    y + (corner < 2 ? -SIDE : SIDE) / 2,
  ]);

/** A flat sketch of a blade that is rooted at (x, y). */
function sketchBlade(
  pen: Pen,
  [x, y]: Point,
  height: number,
  lean: number,
  colour: string,
  opacity: number,
  slenderness = 0.06,
): void {
  const [width, waist] = [slenderness * height, [x + 0.3 * lean * height, y + 0.6 * height]];
  const tip = [x + lean * height, y + height];
  const outline = [
    [x - width, y],
    [waist[0] - width, waist[1]],
    tip,
    [waist[0] + width, waist[1]],
    [x + width, y],
  ];
  pen.fill(outline, { colour, opacity });
}

export default defineFigure({
  title: 'A field that follows the viewer',
  params: {
    viewer: { label: 'Viewer', value: [0, 0] },
    wraps: { label: 'Wrap', value: true },
    fog: { label: 'Fog', min: 0, max: 1, value: 1, control: 'switch' },
    copies: { label: 'Copies', min: 0, max: 1, value: 0, control: 'switch' },
  },
  view: { ...flatView, target: [1.5, 1.5, 0], size: [18, 15], area: [0, 0, 1, 0.76] },
  orbit: false,
  tabs: ['shaders/grass/grass.vert.glsl', 'src/plants/grass/grass.ts'],
  describe: ({ viewer, wraps, fog, copies }) =>
    sentences(
      `A map of a square field, with the viewer ${Math.hypot(...viewer).toFixed(1)} metres from its middle.`,
      wraps ? 'The blades stay in a square around the viewer.' : 'The viewer can walk out of it.',
      copies > 0.5 && 'One blade has a copy in every tile.',
      fog > 0.5 && 'Fog closes in before the edge.',
    ),

  create(stage) {
    const { pen } = stage;
    const sight = stage.panel({ area: [0.04, 0.79, 0.92, 0.2], x: [-1, 1], y: [-0.55, -0.03] });
    const red = { colour: roles.viewer };
    const gold = { colour: roles.side, size: 21 };

    return ({ viewer: dragged, wraps, fog, copies }) => {
      const viewer = [MathUtils.clamp(dragged[0], -2.5, 5.5), MathUtils.clamp(dragged[1], -1, 4)];
      const placed = (original: Point): Point =>
        wraps ? original.map((place, axis) => wrapAround(place, viewer[axis], SIDE)) : original;

      for (const { original, height, lean } of blades) {
        const [x, y] = placed(original);
        const [right, ahead] = [x - viewer[0], y - viewer[1]];
        const visibility =
          1 - fog * MathUtils.smoothstep(Math.hypot(right, ahead), SIDE / 4, SIDE / 2);
        const colour = x === original[0] && y === original[1] ? 'green' : 'blue';
        sketchBlade(pen, [x, y], height, lean, colour, 0.75 * visibility);
        if (ahead < 1.65 || Math.abs(right) > 0.95 * ahead) continue;
        const foot = [right / ahead, -EYE_HEIGHT / ahead];
        sketchBlade(sight, foot, height / ahead, lean / 3, colour, 0.8 * visibility, 0.025);
      }
      sight.line(WINDOW, { colour: 'rule', width: 1, closed: true });
      sight.label('what the viewer sees', [-1, -0.03], { ...red, side: [1, -1], gap: 2, size: 16 });

      pen.line(square([0, 0]), { colour: 'faint', width: 1, dashed: true, closed: true });
      const corners = square(wraps ? viewer : [0, 0]);
      pen.line(corners, { ...gold, closed: true });
      pen.label('*a*', [corners[1][0], corners[1][1] + SIDE / 2], { ...gold, side: 'right' });
      const circle = sample(64, (part) => 2 * Math.PI * part).map((angle) => [
        viewer[0] + (SIDE / 2) * Math.cos(angle),
        viewer[1] + (SIDE / 2) * Math.sin(angle),
      ]);
      pen.line(circle, { ...red, width: 1, dashed: true, opacity: fog });
      pen.measure(viewer, circle[0], { ...gold, opacity: fog });
      pen.label('*a*/2', [viewer[0] + SIDE / 4, viewer[1]], {
        ...gold,
        side: 'below',
        opacity: fog,
      });

      const orange = { colour: 'orange', opacity: copies, radius: 7 };
      for (const [x, y] of square([MARKED[0] + SIDE / 2, MARKED[1] + SIDE / 2])) {
        pen.dot([x, y], { ...orange, hollow: true });
      }
      pen.arrow(MARKED, placed(MARKED), orange);
      pen.dot(placed(MARKED), orange);
      pen.label('*p*′', placed(MARKED), { ...orange, side: 'right', gap: 12, size: 22 });
      pen.label('*p*', MARKED, { ...orange, side: 'left', gap: 12, size: 22 });

      pen.line(
        [[viewer[0] - 1.4, viewer[1] + 1.5], viewer, [viewer[0] + 1.4, viewer[1] + 1.5]],
        red,
      );
      pen.label('*e*', viewer, { ...red, side: 'below', gap: 14, size: 24, bold: true });
      pen.handle(viewer, { ...red, label: 'Viewer', drag: ({ x, y }) => ({ viewer: [x, y] }) });
    };
  },
});
