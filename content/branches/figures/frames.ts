import { MathUtils, Vector3 } from 'three';
import { tangentsOf, UP } from '../../../src/plants/stem/frames.ts';
import { createStem, ringAt } from '../../../src/plants/stem/stem.ts';
import { Stems } from '../../../src/plants/stem/stems.mesh.ts';
import { defineFigure, memo } from '../../../src/stage';
import { frameMethods } from '../parts/frame-methods.ts';
import stripes from '../parts/stripes.frag.glsl?raw';
import { roles } from '../roles.ts';

const SIDE = new Vector3(1, 0, 0);
const names = Object.keys(frameMethods);

/** Links and saved forks hold the value `carried`, so only its label has the usual name. */
const labelOf = (method: string): string => (method === 'carried' ? 'parallel transport' : method);

/** An S, 2 long and centred on the origin. It changes from bending left to right in the middle. */
function letterS(curvature: number): Vector3[] {
  const points = [new Vector3()];
  for (let i = 0; i < 200; i++) {
    const lean = curvature * Math.cos((2 * Math.PI * (i + 0.5)) / 200);
    points.push(new Vector3(Math.sin(lean), Math.cos(lean)).divideScalar(100).add(points[i]));
  }
  const middle = points[100].clone();
  return points.map((point) => point.sub(middle));
}

export default defineFigure({
  title: 'Four ways to turn the rings',
  params: {
    method: {
      label: 'Frames',
      options: names,
      optionLabels: { carried: 'parallel' },
      value: 'carried',
    },
    distance: { label: 'Distance s', min: 0, max: 2, value: 0.7 },
    curvature: { label: 'Curvature', min: 0.9, max: 1.8, value: 1.57 },
    spread: { label: 'All four', min: 0, max: 1, value: 1, control: 'switch' },
  },
  view: { target: [0, -0.02, 0], size: [1.3, 1.56], elevation: 10, azimuth: 8, fov: 12 },
  tabs: ['content/branches/parts/frame-methods.ts', 'src/plants/stem/frames.ts'],
  describe: ({ method, spread }) =>
    spread > 0.5
      ? 'Four S-shaped tubes. With no frames it flattens, with fixed up it twists twice, with Frenet frames once, and with parallel-transport frames not at all.'
      : `An S-shaped tube, half red and half pale, with ${method === 'none' ? 'no' : labelOf(method)} frames.`,

  create(stage) {
    const { pen } = stage;
    const tubes = names.map(() => stage.add(new Stems([], { fragment: stripes })));
    for (const tube of tubes) tube.receiveShadow = tube.castShadow = false;

    const bend = memo((curvature: number) => {
      const stem = createStem(letterS(curvature), {
        radius: 0.07,
        taper: 0,
        tip: 1,
        samples: 52,
        sides: 24,
      });
      const tangents = tangentsOf(stem.centres);
      tubes.forEach((tube, i) =>
        tube.setStems([{ ...stem, frames: frameMethods[names[i]](tangents) }]),
      );
      return stem;
    });

    return ({ method, distance, curvature, spread }) => {
      const transported = bend(curvature);
      const [top, bottom] = [transported.centres[51], transported.centres[0]];
      const fit = Math.min(1, 0.96 / (top.y - bottom.y));

      tubes.forEach((tube, i) => {
        const size = names[i] === method ? 1 - 0.5 * spread : 0.5 * spread;
        tube.visible = size > 0.01;
        if (!tube.visible) return;
        tube.scale.setScalar(size * fit);
        tube.position.set(i % 2 ? 0.33 : -0.33, i < 2 ? 0.42 : -0.35, 0).multiplyScalar(spread);
        tube.updateMatrixWorld();

        const arrow = (along: number, axis: Vector3, length: number): [Vector3, Vector3] => {
          // With no frames the rings ignore the path, but its tangent is what it always was.
          const { centre, frame } = ringAt(axis === UP ? transported : tube.stems[0], along);
          const tip = axis.clone().applyQuaternion(frame).multiplyScalar(length).add(centre);
          return [tube.localToWorld(centre), tube.localToWorld(tip)];
        };
        for (let along = 0.04; along < 2; along += 0.08) {
          const style = { colour: roles.side, width: 1.4, opacity: 0.7, layer: 'behind' } as const;
          pen.arrow(...arrow(along, SIDE, 0.15), style);
        }

        const labelled = 1 - MathUtils.smoothstep(spread, 0, 0.4);
        for (const [role, axis] of [
          ['tangent', UP],
          ['side', SIDE],
        ] as const) {
          const [tail, tip] = arrow(distance, axis, 0.27);
          const { x, y } = pen.toPixel(tip).sub(pen.toPixel(tail));
          const style = { colour: roles[role], opacity: labelled };
          pen.arrow(tail, tip, { colour: 'paper', width: 7, opacity: labelled });
          pen.arrow(tail, tip, { ...style, width: 4 });
          pen.label(role, tip, { ...style, side: [x, y], gap: 3, bold: true });
        }
        const foot = tube.localToWorld(new Vector3(0, bottom.y - (0.235 + 0.05 * spread) / fit, 0));
        pen.label(labelOf(names[i]), foot, { size: 21, opacity: 2.5 * size - 0.25 });
      });
    };
  },
});
