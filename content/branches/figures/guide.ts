import { Vector3 } from 'three';
import { curl, sampleGuide } from '../../../src/plants/stem/guide.ts';
import { createStem } from '../../../src/plants/stem/stem.ts';
import { Stems } from '../../../src/plants/stem/stems.mesh.ts';
import { defineFigure, flatView, memo, type Point, sentences, toVector } from '../../../src/stage';
import { drawSoil } from '../parts/soil.ts';
import { roles } from '../roles.ts';

const TOWARD_VIEWER = new Vector3(0, 0, 1);

export default defineFigure({
  title: 'A guide curve, sampled into a path',
  params: {
    segments: { label: 'Segments', min: 4, max: 120, step: 1, value: 60 },
    curvature: { label: 'Curvature', min: -1.2, max: 1.2, value: 0 },
    grow: { label: 'Grow', min: 0, max: 1, value: 0 },
    path: { label: 'Path', min: 0, max: 1, value: 1, control: 'switch' },
    a: { label: 'First control point', value: [-0.22, 0] },
    b: { label: 'Second control point', value: [-0.14, 0.3] },
    c: { label: 'Third control point', value: [-0.36, 0.68] },
    d: { label: 'Fourth control point', value: [-0.16, 1.05] },
    e: { label: 'Fifth control point', value: [0.56, 1.16] },
  },
  view: { ...flatView, target: [0, 0.7, 0], size: [1.3, 1.62] },
  orbit: false,
  tabs: ['src/plants/stem/guide.ts', 'src/plants/stem/path.ts'],
  describe: ({ segments, curvature, path, grow }) =>
    sentences(
      'A curve runs through five control points.',
      path > 0.5 && `It is cut into ${segments} straight segments.`,
      curvature !== 0 && 'Its end is wound into a spiral.',
      grow > 0 && 'A round stem follows it.',
    ),

  create(stage) {
    const { pen } = stage;
    const stem = stage.add(new Stems([], { greenTipLength: 1.2 }));

    const trace = memo((controls: Point[], segments: number, curvature: number) => {
      const sampled = sampleGuide(controls.map(toVector), segments);
      const points = curl(sampled, -10 * curvature, TOWARD_VIEWER, 0.5);
      stem.setStems([
        createStem(points, { radius: 0.036, endRadiusRatio: 0.25, samples: 140, sides: 14 }),
      ]);
      return points;
    });

    return ({ segments, curvature, grow, path, a, b, c, d, e }) => {
      const controls = { a, b, c, d, e };
      const points = trace(Object.values(controls), segments, curvature);
      stem.grow = grow;
      drawSoil(pen, -0.62, 0.62);

      const curve = sampleGuide(Object.values(controls).map(toVector), 100);
      const fade = Math.max(path, grow);
      const faded = { colour: roles.guide, layer: 'behind', opacity: 1 - 0.55 * fade } as const;
      pen.line(curve, { ...faded, width: 3.5 - 1.5 * fade, dashed: fade > 0.5 });

      const lineStyle = { opacity: path, layer: 'behind' } as const;
      pen.line(points, lineStyle);
      for (const point of points) pen.dot(point, { ...lineStyle, radius: segments > 30 ? 3.2 : 5 });

      Object.entries(controls).forEach(([name, place], index) => {
        const label = `Control point ${index + 1}`;
        pen.handle(place, { label, colour: roles.guide, drag: ({ x, y }) => ({ [name]: [x, y] }) });
      });
      pen.label('guide', e, { colour: roles.guide, side: 'above', gap: 16 });
      const onPath = points[Math.round(0.125 * (points.length - 1))];
      pen.label('path', onPath, { opacity: path * (1 - grow), side: 'right', gap: 14 });
    };
  },
});
