import { DoubleSide, Mesh, MeshLambertMaterial, Vector3 } from 'three';
import { defineFigure, Ground, sentences } from '../../../src/stage';
import { tubeGeometry } from '../parts/tube.ts';
import { roles } from '../roles.ts';

const [ROWS, SIDES] = [2, 6];
const TRIANGLES = 2 * ROWS * SIDES;

export default defineFigure({
  title: 'Vertices, and the triangles between them',
  params: {
    triangles: { label: 'Triangles', min: 0, max: TRIANGLES, step: 1, value: TRIANGLES },
    normals: { label: 'Normals', min: 0, max: 1, value: 0, control: 'switch' },
  },
  view: { target: [0, 0.5, 0], size: [1, 1.42], area: [0, 0, 0.62, 1], azimuth: 30, elevation: 20 },
  tabs: ['content/primer/parts/tube.ts'],
  describe: ({ triangles, normals }) =>
    sentences(
      `Three rings of six numbered vertices, joined by ${triangles} of ${TRIANGLES} triangles.`,
      normals > 0.5 && 'An arrow points outward from each vertex, and the tube is smoothly lit.',
    ),

  create(stage) {
    const { pen } = stage;
    stage.add(new Ground({ radius: 0.7 }));
    const geometry = tubeGeometry(ROWS, SIDES, (h) => 0.33 - 0.09 * h);
    const tube = stage.add(new Mesh(geometry, new MeshLambertMaterial({ side: DoubleSide })));
    tube.castShadow = true;
    const table = stage.panel({ area: [0.66, 0.12, 0.32, 0.76], x: [0, 1], y: [15, 0] });

    const read = (name: string): Vector3[] =>
      Array.from({ length: geometry.attributes[name].count }, (_, vertex) =>
        new Vector3().fromBufferAttribute(geometry.attributes[name], vertex),
      );
    const [points, outward] = [read('position'), read('normal')];
    const indices = [...(geometry.index?.array ?? [])];
    const cornersOf = (triangle: number): number[] => indices.slice(3 * triangle, 3 * triangle + 3);
    const facesViewer = (point: Vector3, normal: Vector3): boolean =>
      stage.camera.position.clone().sub(point).dot(normal) > 0;

    return ({ triangles, normals }) => {
      geometry.setDrawRange(0, 3 * triangles);
      // Without normals there is nothing to light by, so the colour is flat.
      tube.material.color.set('#b3d47e').multiplyScalar(normals);
      tube.material.emissive.set('#b3d47e').multiplyScalar(1 - normals);

      const isWhole = triangles === TRIANGLES;
      const latest = triangles > 0 && !isWhole ? cornersOf(triangles - 1) : [];
      for (let row = 0; row <= ROWS && !isWhole; row++) {
        const ring = points.slice(row * SIDES, (row + 1) * SIDES);
        pen.line(ring, { colour: 'rule', closed: true, dashed: true, layer: 'behind' });
      }
      for (let triangle = 0; triangle < triangles; triangle++) {
        const [a, b, c] = cornersOf(triangle).map((vertex) => points[vertex]);
        if (!facesViewer(a, b.clone().sub(a).cross(c.clone().sub(a)))) continue;
        pen.line([a, b, c], {
          colour: '#2c4a16',
          closed: true,
          width: 1.3,
          opacity: 1 - 0.7 * normals,
        });
      }
      latest.forEach((vertex, corner) => {
        const [from, to] = [points[vertex], points[latest[(corner + 1) % 3]]];
        pen.arrow(from, from.clone().lerp(to, 0.95), { colour: roles.index, width: 3.5 });
      });

      points.forEach((point, vertex) => {
        const isBehind = outward[vertex].angleTo(stage.camera.position.clone().setY(0)) > 1.7;
        if (isBehind && triangles > 0 && vertex < ROWS * SIDES) return;
        const tip = point.clone().addScaledVector(outward[vertex], 0.14);
        const side = pen.toPixel(tip).sub(pen.toPixel(point)).toArray();
        pen.arrow(point, tip, { colour: roles.normal, width: 3, opacity: normals });
        pen.dot(point, { colour: roles.vertex, radius: 5.5 });
        const colour = latest.includes(vertex) ? roles.index : roles.vertex;
        pen.label(String(vertex), point, { colour, side, gap: 6, opacity: 1 - normals });
      });

      const code = { code: true, side: 'right', gap: 0, size: 15 } as const;
      const list = (title: string, colour: string, top: number, rows: string[]): void => {
        table.label(title, [0, top], { ...code, colour, bold: true, size: 17 });
        rows.forEach((text, row) => table.label(text, [0, top + 1 + row], code));
      };
      const triples = (vectors: Vector3[]): string[] => [
        ...vectors.slice(0, 5).map((vector) =>
          vector
            .toArray()
            .map((number, axis) => number.toFixed(axis === 1 ? 0 : 2).replace('-0.00', '0.00'))
            .join(', '),
        ),
        '…',
      ];
      list('position', roles.vertex, 0, triples(points));
      const first = Math.max(0, triangles - 6);
      const shown = Array.from({ length: triangles - first }, (_, row) => cornersOf(first + row));
      if (normals > 0.5) list('normal', roles.normal, 8, triples(outward));
      else if (triangles > 0)
        list(
          'index',
          roles.index,
          8,
          shown.map((corners) => corners.join(', ')),
        );
    };
  },
});
