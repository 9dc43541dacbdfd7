import { MathUtils } from 'three';
import { gustAt } from '../../../src/botany/wind';
import { defineFigure } from '../../../src/stage';
import { addGarden, gardenParams, gardenView } from '../parts/outdoors';
import { TREES, WALL } from '../parts/plan';
import { addSlip } from '../parts/slip';
import { roles } from '../roles';

const SPEED = 2.2;
const landmarks = [
  { name: 'grass', x: -3.1, colour: roles.meadow },
  { name: 'ivy', x: WALL.x, colour: roles.ivy },
  { name: 'tree', x: TREES[0].x, colour: roles.trees },
];

export default defineFigure({
  title: 'One gust crosses the garden',
  params: {
    front: { label: 'Gust at x', min: -6, max: 5, value: -1.4, unit: 'm' },
    wind: { ...gardenParams.wind, value: 1.3 },
    together: { label: 'All at once', value: false },
    flowing: { label: 'Let it run', value: false },
    seed: gardenParams.seed,
  },
  view: {
    ...gardenView,
    target: [-0.6, 1.5, 0],
    size: [8, 5],
    area: [0, 0, 1, 0.76],
    azimuth: 0,
    elevation: 4,
    fov: 56,
  },
  orbit: false,
  bleed: true,
  tabs: ['content/garden/parts/garden.ts', 'shaders/wind.glsl'],
  moves: ({ flowing, wind }) => flowing && wind > 0,
  describe: ({ front, together }) =>
    together
      ? 'Every plant in the garden bows to the wind at the same moment.'
      : `A gust crosses the garden from left to right, and has reached the ${front < -2.5 ? 'grass' : front < 0 ? 'ivy' : 'tree'}.`,

  create(stage) {
    const { garden, pose } = addGarden(stage);
    const air = garden.wind;
    const drawSlip = addSlip(stage, 0.76);
    // As wide as the view, so that each place on the graph lies under its plant.
    const graph = stage.panel({ area: [0, 0.8, 1, 0.13], x: [-4.6, 3.4], y: [-0.35, 1.3] });

    return ({ front, wind, together, flowing, seed }, time) => {
      air.speed = together ? 1e6 : SPEED;
      const crest = air.rise + air.hold / 2 + front / SPEED;
      pose({ grow: 1, curvature: 0.7, seed, wind }, crest + (flowing ? time : 0));

      const gust = (x: number): number => gustAt(air, x, 0);
      const blue = { colour: roles.gust };
      if (!together && !flowing) {
        const style = { colour: 'white', dashed: true, width: 2.5 };
        stage.pen.segment([front, 0.3, 1.6], [front, 0.3, 4], style);
      }
      drawSlip(1);
      graph.segment([-4.6, 0], [3.4, 0], { colour: 'rule', width: 1 });
      graph.plot(gust, blue);
      graph.label('gust', [3.1, 1.1], { ...blue, side: 'left' });
      for (const { name, x, colour } of landmarks) {
        graph.segment([x, 0], [x, gust(x)], { colour, width: 5 });
        graph.dot([x, gust(x)], { colour, radius: 6 });
        graph.label(name, [x, -0.35], { colour, side: 'below', gap: 2 });
      }
      if (together || flowing) return;
      const x = MathUtils.clamp(front, -4.3, 3.1);
      graph.handle([x, 0], { ...blue, label: 'The gust', drag: (to) => ({ front: to.x }) });
    };
  },
});
