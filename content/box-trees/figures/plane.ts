import { Vector3 } from 'three';
import { defineFigure, flatView, toVector } from '../../../src/stage';
import { drawWinding, isFrontFacing } from '../parts/facing.ts';
import { roles } from '../roles.ts';

const names = ['p0', 'p1', 'p2', 'p3'] as const;
const hues = [roles.first, roles.second];
const toTenths = (value: number): number => Math.round(10 * value) / 10;

export default defineFigure({
  title: 'Four vertices and two triangles',
  params: {
    triangles: { label: 'Triangles', min: 0, max: 2, value: 2, step: 1 },
    otherDiagonal: { label: 'Other diagonal', value: false },
    p0: { label: 'Vertex 0', value: [-1, -1] },
    p1: { label: 'Vertex 1', value: [1, -1] },
    p2: { label: 'Vertex 2', value: [1, 1] },
    p3: { label: 'Vertex 3', value: [-1, 1] },
  },
  view: { ...flatView, target: [0, 0, 0], size: [3, 2.75], area: [0, 0, 1, 0.66] },
  orbit: false,
  describe: (values) =>
    `Four vertices, at ${names.map((name) => `(${values[name].map(toTenths).join(', ')})`).join(', ')}, ` +
    `joined by ${values.triangles} of two triangles.`,

  create(stage) {
    const { pen } = stage;
    const lists = stage.panel({ area: [0.06, 0.69, 0.88, 0.28], x: [0, 1], y: [4.5, -0.5] });
    const entry = { code: true, side: 'right', gap: 0, size: 18 } as const;

    return (values) => {
      const points = names.map((name) => toVector(values[name]));
      const indices = values.otherDiagonal ? [0, 1, 3, 1, 2, 3] : [0, 1, 2, 0, 2, 3];

      lists.label('indices', [0.66, 0], { ...entry, code: false, colour: 'faint' });
      for (let triangle = 0; triangle < values.triangles; triangle++) {
        const triple = indices.slice(3 * triangle, 3 * triangle + 3);
        const corners = triple.map((index) => points[index]);
        const upright = isFrontFacing(pen, corners);
        const colour = upright ? hues[triangle] : roles.fault;
        const name = 'AB'[triangle];
        pen.fill(corners, { colour, opacity: 0.22 });
        pen.line(corners, { colour, closed: true, width: 2.5, dashed: !upright });
        pen.label(name, drawWinding(pen, corners, { colour }), { colour, bold: true, halo: false });
        lists.label(`${name}  ${triple.join(', ')}`, [0.66, 1 + triangle], { ...entry, colour });
      }

      const middle = points.reduce(
        (sum, point) => sum.addScaledVector(point, 1 / 4),
        new Vector3(),
      );
      lists.label('vertices', [0.1, 0], { ...entry, code: false, colour: 'faint' });
      points.forEach((point, index) => {
        const colour = roles.vertex;
        const side = [point.x - middle.x, middle.y - point.y] as const;
        pen.label(String(index), point, { colour, side, gap: 13, size: 22, bold: true });
        pen.handle(point, {
          label: `Vertex ${index}`,
          colour,
          drag: ({ x, y }) => ({ [names[index]]: [x, Math.max(y, -1.35)] }),
        });
        const numbers = [...point].map((value) => toTenths(value).toFixed(1).padStart(4));
        lists.label(`${index}  ${numbers.join(', ')}`, [0.1, 1 + index], { ...entry, colour });
      });
    };
  },
});
