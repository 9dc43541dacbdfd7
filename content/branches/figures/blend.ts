import { MathUtils, Quaternion, Vector3 } from 'three';
import { UP } from '../../../src/plants/stem/frames.ts';
import { defineFigure } from '../../../src/stage';
import { CpuTube, ringOutline, type VertexTransform } from '../parts/cpu-tube.ts';
import stripes from '../parts/stripes.frag.glsl?raw';
import { roles } from '../roles.ts';

export default defineFigure({
  title: 'Blending two quaternions',
  params: {
    angle: { label: 'Angle θ', min: 10, max: 175, step: 1, value: 150, unit: '°' },
    fraction: { label: 'Fraction f', min: 0, max: 1, value: 0.5 },
    normalise: { label: 'Normalise', min: 0, max: 1, value: 0, control: 'switch' },
    negate: { label: 'Negate q₁', value: false },
  },
  view: { target: [0, -0.53, 0], size: [3.3, 3.62], elevation: 0, fov: 20 },
  orbit: false,
  tabs: ['shaders/core/quaternion.glsl', 'content/branches/parts/cpu-tube.ts'],
  describe: ({ angle, normalise, negate }) =>
    `A tube between two rings that are turned ${angle} degrees apart. It twists the ` +
    `${negate ? 'long' : 'short'} way round, and ${normalise > 0.5 ? 'keeps its radius' : 'narrows in the middle'}.`,

  create(stage) {
    const { pen } = stage;
    const tube = stage.add(new CpuTube(48, 32, stripes));

    /** Turns about one axis use only two of a quaternion's numbers, so they fit on the page. */
    const plot = ({ w, y }: Quaternion): number[] => [0.92 * w, 0.92 * y - 1.25];
    const turn = (radians: number): Quaternion => new Quaternion().setFromAxisAngle(UP, radians);
    const circle = Array.from({ length: 97 }, (_, i) => plot(turn((Math.PI * i) / 24)));
    const origin = [0, -1.25];

    return ({ angle, fraction, normalise, negate }) => {
      const from = turn(0);
      const near = turn(MathUtils.degToRad(angle));
      const to = negate ? new Quaternion(0, -near.y, 0, -near.w) : near;

      const blended = (f: number): Quaternion => {
        const [y, w] = [MathUtils.lerp(from.y, to.y, f), MathUtils.lerp(from.w, to.w, f)];
        const scale = MathUtils.lerp(1, 1 / Math.hypot(y, w), normalise);
        return new Quaternion(0, y * scale, 0, w * scale);
      };
      const place: VertexTransform = (vertex) => {
        const q = blended(vertex.y);
        const spoke = new Vector3(vertex.x, 0, vertex.z).applyQuaternion(q.clone().normalize());
        // A quaternion that is not of length 1 also scales, by the square of its length.
        spoke.multiplyScalar(0.36 * q.lengthSq());
        return new Vector3(2.6 * vertex.y - 1.3, 0.6 + spoke.x, -spoke.z);
      };
      tube.pose(place);

      const gold = { colour: roles.fraction, width: 3.5 };
      const nearHalf = (f: number): Vector3[] => {
        const outline = ringOutline(place, f).filter(({ z }) => z > -0.03);
        return outline.sort((a, b) => a.y - b.y);
      };
      pen.line(nearHalf(fraction), { colour: 'paper', width: 7 });
      pen.line(nearHalf(fraction), gold);
      pen.label('*q*', [2.6 * fraction - 1.3, 1.08], { ...gold, size: 22 });
      pen.label('*q*₀', [-1.36, 0.6], { side: 'left', size: 22 });
      pen.label(negate ? '−*q*₁' : '*q*₁', [1.36, 0.6], { side: 'right', size: 22 });

      pen.line(circle, { colour: 'faint', width: 1.2 });
      pen.label('length 1', plot(turn(1.5 * Math.PI)), { colour: 'faint', side: [-1, -1], gap: 3 });
      const axis = { colour: 'rule', width: 1, layer: 'behind' } as const;
      pen.segment([-0.92, origin[1]], [0.92, origin[1]], axis);
      pen.segment([0, origin[1] - 0.92], [0, origin[1] + 0.92], axis);
      pen.line([plot(from), plot(to)], { colour: 'faint', dashed: true });
      pen.line(
        Array.from({ length: 97 }, (_, i) => plot(blended(i / 96))),
        gold,
      );

      const ends = [
        ['*q*₀', from],
        ['*q*₁', near],
        ...(negate ? [['−*q*₁', to] as const] : []),
      ] as const;
      for (const [name, q] of ends) {
        pen.line([origin, plot(q)], { colour: 'faint', width: 1 });
        pen.dot(plot(q), { radius: 6 });
        pen.label(name, plot(q), { side: [q.w, -q.y], gap: 18, size: 22 });
      }

      const inner = (q: Quaternion): number[] => [0.3 * q.w, 0.3 * q.y + origin[1]];
      const arc = Array.from({ length: 17 }, (_, i) => inner(from.clone().slerp(near, i / 16)));
      pen.line(arc, { width: 1.2 });
      pen.label('*θ*/2', arc[0], { side: [0.3, 1], gap: 5, opacity: negate ? 0 : 1 });

      const q = blended(fraction);
      pen.arrow(origin, plot(q), gold);
      const reading = `|*q*| = ${q.length().toFixed(2)}`;
      pen.label(reading, origin, {
        ...gold,
        side: [-1, -0.6],
        size: 20,
      });
      pen.handle(plot(near), {
        label: 'The second rotation',
        drag: ({ x, y }) => ({ angle: 2 * MathUtils.radToDeg(Math.atan2(y - origin[1], x)) }),
      });
    };
  },
});
