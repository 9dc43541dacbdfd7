import { Vector2 } from 'three';
import { defineFigure, flatView } from '../../../src/stage';
import { roles } from '../roles.ts';

const polar = (length: number, angle: number): Vector2 =>
  new Vector2(Math.cos(angle), Math.sin(angle)).multiplyScalar(length);

function arcEnd(along: number, start: number, turn: number): Vector2 {
  const half = turn / 2;
  return polar((along * Math.sin(half)) / half, start + half);
}

export default defineFigure({
  title: 'An arc and its chord',
  params: {
    start: { label: 'Start σ', min: 0, max: 0.6, value: 0.25, unit: 'rad' },
    turn: { label: 'Turn φ', min: 0.2, max: 2.4, value: 1.5, unit: 'rad' },
  },
  view: { ...flatView, target: [0.36, 0.42, 0], size: [1.45, 1.05] },
  orbit: false,
  describe: ({ start, turn }) =>
    `An arc sets off at ${start.toFixed(1)} radians and turns by ${turn.toFixed(1)}. Its chord points halfway between.`,

  create({ pen }) {
    const shares = Array.from({ length: 41 }, (_, i) => Math.max(i / 40, 1e-6));

    return ({ start, turn }) => {
      const angles = [
        { name: '*σ*', from: 0, size: start, radius: 0.5, colour: roles.base },
        { name: '*φ*/2', from: start, size: turn / 2, radius: 0.6, colour: roles.tip },
      ];
      pen.segment([0, 0], [1, 0], { colour: 'faint', width: 1 });
      pen.segment([0, 0], polar(1, start), { colour: roles.base, width: 1.5, dashed: true });
      for (const { name, from, size, radius, colour } of angles) {
        const mark = shares.map((share) => polar(radius, from + share * size));
        pen.line(mark, { colour, width: 2 });
        pen.label(name, polar(radius + 0.08, from + 0.35 * size), { colour });
      }

      const arc = shares.map((share) => arcEnd(share, start, share * turn));
      pen.line(arc, { colour: roles.curve, width: 5 });
      pen.label('*s*', arc[33], { colour: roles.curve, side: 'right', gap: 10 });
      pen.arrow([0, 0], arc[40], { colour: roles.tip, width: 2 });
      pen.label('chord', arc[40].clone().divideScalar(2), { colour: roles.tip, side: [-1, -1] });
    };
  },
});
