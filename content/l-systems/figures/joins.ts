import { MathUtils, Vector2 } from 'three';
import { defineFigure, flatView, sentences } from '../../../src/stage';
import { roles } from '../roles.ts';

const [RADIUS, LENGTH] = [0.55, 1.25];
const BARK = '#a58068';

export default defineFigure({
  title: 'The join between two segments',
  params: {
    angle: { label: 'Bend', min: -55, max: 55, step: 1, value: 35, unit: '°' },
    tipped: { label: 'Tip the ring', min: 0, max: 1, value: 1, control: 'switch' },
  },
  view: { ...flatView, target: [0, 0.15, 0], size: [3.1, 3.1] },
  orbit: false,
  tabs: ['shaders/heart-tree/segment.vert.glsl'],
  describe: ({ angle, tipped }) =>
    sentences(
      `Two cylinders, seen from the side, meet at a bend of ${Math.round(Math.abs(angle))} degrees.`,
      tipped > 0.5
        ? 'The lower ring of the second is tipped onto the top of the first.'
        : 'A wedge is open on the outside of the bend.',
    ),

  create({ pen }) {
    const parentHeading = new Vector2(0, 1);

    return ({ angle, tipped }) => {
      const bend = MathUtils.degToRad(angle);
      const heading = new Vector2(Math.sin(bend), Math.cos(bend));
      const top = heading.clone().multiplyScalar(LENGTH);
      // From the centre to the ring, on the outside of the bend.
      const radial = new Vector2(-heading.y, heading.x).multiplyScalar(
        Math.sign(angle || 1) * RADIUS,
      );
      const tilt = radial.dot(parentHeading) / (1 + heading.dot(parentHeading));
      const moved = radial
        .clone()
        .addScaledVector(heading.clone().add(parentHeading), -tipped * tilt);

      const lower = [-1, 1, 1, -1].map((side, corner) => [side * RADIUS, corner < 2 ? 0 : -LENGTH]);
      const upper = [
        moved,
        moved.clone().negate(),
        top.clone().sub(radial),
        top.clone().add(radial),
      ];
      for (const outline of [lower, upper]) {
        pen.fill(outline, { colour: BARK, opacity: 0.35 });
        pen.line(outline, { colour: BARK, width: 2, closed: true });
      }

      const blue = { colour: roles.radius, width: 3, size: 24 };
      pen.line([[0, 0], radial, moved], { ...blue, width: 1.5, dashed: true });
      pen.arrow([0, 0], moved, blue);
      pen.label(tipped > 0.5 ? '*v*′' : '*v*', moved, { ...blue, side: [radial.x, -0.2] });

      const purple = { ...blue, colour: roles.parentHeading };
      pen.arrow([0, -1], [0, 0], purple);
      pen.label('*p*', [0, -0.6], { ...purple, side: 'right' });
      const green = { ...blue, colour: roles.heading };
      pen.arrow([0, 0], heading, green);
      pen.label('*h*', heading.clone().multiplyScalar(0.6), {
        ...green,
        side: [heading.y, heading.x],
      });
      pen.handle(top, {
        label: 'Bend',
        colour: roles.angle,
        drag: ({ x, y }) => ({ angle: MathUtils.radToDeg(Math.atan2(x, y)) }),
      });
    };
  },
});
