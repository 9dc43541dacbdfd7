import { MathUtils, Vector3 } from 'three';
import { seededRandom } from '../../../src/plants/core/random.ts';
import { levelFactor, randomWalk, STEPS } from '../../../src/plants/plant/branchlet-walk.ts';
import { defineFigure, flatView, percent, seedParam, sentences } from '../../../src/stage';
import { roles } from '../roles.ts';

const RAYS = 19;

export default defineFigure({
  title: 'Walks level out',
  params: {
    grow: { label: 'Walked', min: 0, max: 1, value: 1 },
    levelling: { label: 'Levelling', min: 0, max: 1, value: 1 },
    curvature: { label: 'Curvature', min: 0, max: 1.5, value: 0 },
    slope: { label: 'Slope that is left', min: 0, max: 1, value: 0, control: false },
    seed: seedParam(),
  },
  view: { ...flatView, target: [0.43, 0.12, 0], size: [2.7, 2.15], area: [0, 0.01, 1, 0.63] },
  orbit: false,
  tabs: ['src/plants/plant/branchlet-walk.ts'],
  describe: ({ grow, levelling, curvature }) =>
    sentences(
      `Two fans of ${curvature > 0.1 ? 'wandering' : 'smooth'} walks, ${percent(grow)} complete.`,
      `The left keep their slopes, and ${levelling > 0.3 ? 'the right bend toward the horizontal' : 'so do the right'}.`,
    ),

  create(stage) {
    const { pen } = stage;
    const graph = stage.panel({ area: [0.12, 0.71, 0.78, 0.19], x: [0, 1], y: [0, 1] });

    return ({ grow, levelling, curvature, slope, seed }) => {
      const steps = Math.round(grow * STEPS);
      const fans = [
        { x: -0.7, amount: 0, colour: 'faint', name: 'without' },
        { x: 0.7, amount: levelling, colour: roles.levelling, name: 'with levelling' },
      ];
      for (const { x, amount, colour, name } of fans) {
        const root = new Vector3(x, 0, 0);
        for (let ray = 0; ray < RAYS; ray++) {
          const rise = MathUtils.degToRad(MathUtils.mapLinear(ray, 0, RAYS - 1, -60, 80));
          const heading = new Vector3(Math.cos(rise), Math.sin(rise), 0);
          const options = { length: 1, curvature, levelling: amount };
          const points = randomWalk(root, heading, seededRandom(RAYS * seed + ray), options);
          pen.line(points, { colour, width: 1, opacity: 0.3 });
          pen.line(points.slice(0, steps + 1), { colour, width: 2, opacity: 0.85 });
          pen.dot(points[steps], { colour: 'green', radius: 4 });
        }
        pen.dot(root, { radius: 5 });
        pen.label(name, [x + 0.5, 1.1], { colour });
      }

      const factor = (walked: number): number => MathUtils.lerp(1, levelFactor(walked), levelling);
      graph.axes({ label: 'fraction walked *a*', ticks: [0, 0.5, 1] }, { ticks: [0, 0.5, 1] });
      graph.plot(factor, { colour: roles.levelling });
      graph.label('factor *m*', [0.75, factor(0.75)], {
        colour: roles.levelling,
        side: 'above',
        gap: 15,
      });

      // Each step multiplies the slope by the factor, so what is left is their running product.
      const left = [[0, 1]];
      for (let step = 0; step < STEPS; step++) {
        left.push([(step + 1) / STEPS, left[step][1] * factor(step / STEPS)]);
      }
      const style = { colour: roles.slope, opacity: slope };
      graph.line(left, { ...style, dashed: true });
      graph.dot(left[steps], style);
      graph.label('slope left', left[9], { ...style, side: [-1, 1], gap: 4 });
      stage.report('slope', percent(left[steps][1]));

      graph.handle([grow, factor(grow)], {
        label: 'Fraction walked',
        colour: roles.levelling,
        drag: ({ x }) => ({ grow: x }),
      });
    };
  },
});
