import { MathUtils, Vector3 } from 'three';
import { seededRandom } from '../../../src/plants/core/random.ts';
import { randomWalk, STEPS, WANDER } from '../../../src/plants/plant/branchlet-walk.ts';
import { sampleGuide } from '../../../src/plants/stem/guide.ts';
import { createStem } from '../../../src/plants/stem/stem.ts';
import { Stems } from '../../../src/plants/stem/stems.mesh.ts';
import { defineFigure, memo, seedParam } from '../../../src/stage';
import { pluralise } from '../../../src/text/pluralise.ts';
import { drawCone } from '../parts/cone.ts';
import { loupe } from '../parts/loupe.ts';
import { roles } from '../roles.ts';

const root = new Vector3();
const heading = new Vector3(0.8, 0.5, 0.35).normalize();
const branch = [new Vector3(-0.03, -0.34, 0), root, new Vector3(-0.07, 0.92, 0)];
const parent = createStem(sampleGuide(branch, 40), {
  radius: 0.028,
  endRadiusRatio: 0.6,
  taper: 0.3,
  sides: 16,
});
const [near, far] = [new Vector3(0.13, 0.06, 0), new Vector3(0.55, 0.3, 0)];

export default defineFigure({
  title: 'A branchlet is a random walk',
  params: {
    steps: { label: 'Steps', min: 0, max: STEPS, value: STEPS, step: 1 },
    curvature: { label: 'Curvature', min: 0, max: 2, value: 1 },
    cone: { label: 'Cone', min: 0, max: 1, value: 1, control: 'switch' },
    others: { label: 'Other walks', min: 0, max: 1, value: 0, control: 'switch' },
    tube: { label: 'Tube', min: 0, max: 1, value: 0, control: false },
    close: { label: 'Close up', min: 0, max: 1, value: 0, control: false },
    seed: seedParam(337),
  },
  view: { target: far.toArray(), size: [1.42, 1.34], elevation: 8, fov: 16 },
  tabs: ['src/plants/plant/branchlet-walk.ts'],
  describe: ({ steps, curvature }) =>
    `A walk of ${pluralise(steps, 'step')} from a branch, turning by up to ` +
    `${Math.round(MathUtils.radToDeg(curvature * WANDER))} degrees about each axis at every step.`,

  create(stage) {
    const { pen } = stage;
    stage.add(new Stems([parent], { greenTipLength: 1.2 }));
    const branchlet = stage.add(new Stems([], { greenTipLength: 1.6 }));

    const drawLoupe = loupe(stage);

    const walkOf = (seed: number, curvature: number): Vector3[] =>
      randomWalk(root, heading, seededRandom(seed), { length: 1, curvature, levelling: 0 });
    const replant = memo((seed: number, curvature: number) => {
      const options = {
        radius: 0.012,
        endRadiusRatio: 0.7,
        tip: 0.5,
        taper: 0.05,
        samples: STEPS + 1,
      };
      branchlet.setStems([createStem(walkOf(seed, curvature), options)]);
    });

    return ({ steps, curvature, cone, others, tube, close, seed }) => {
      const width = MathUtils.lerp(1.42, 0.52, close);
      stage.look({ target: far.clone().lerp(near, close).toArray(), size: [width, 0.95 * width] });
      drawLoupe(Math.min(1, 2 * close));
      replant(seed, curvature);
      branchlet.grow = (tube * steps) / STEPS;

      for (let other = 1; other <= 24 && others > 0; other++) {
        const path = walkOf(seed + other, curvature).slice(0, steps + 1);
        pen.line(path, { colour: 'faint', width: 1.3, opacity: 0.5 * others, layer: 'behind' });
      }

      const points = walkOf(seed, curvature).slice(0, steps + 1);
      pen.line(points, { width: 2.5, opacity: 1 - tube });
      for (const point of points) pen.dot(point, { radius: 4, opacity: 1 - tube });

      // The arrow and the cone are drawn four steps long, to be seen.
      const here = points[steps];
      const ahead = (steps ? here.clone().sub(points[steps - 1]) : heading.clone()).setLength(0.21);
      const symbol = { side: [-0.4, -1], gap: 5, size: 21 } as const;
      const style = { colour: roles.direction, width: 3, opacity: cone };
      drawCone(pen, here, ahead, curvature * WANDER, cone);
      pen.arrow(here, here.clone().add(ahead), style);
      pen.label('*d*', here.clone().addScaledVector(ahead, 0.5), { ...style, ...symbol });
      if (steps === 1) pen.label('*Δ*', here.clone().divideScalar(1.3), symbol);
      stage.report('wander', `${Math.round(MathUtils.radToDeg(curvature * WANDER))}°`);
    };
  },
});
