import { defineFigure } from '../../../src/stage';
import { addGarden, gardenParams, gardenView } from '../parts/outdoors';
import { addSlip } from '../parts/slip';
import { roles } from '../roles';

export default defineFigure({
  title: 'Where a frame goes',
  params: {
    reach: { label: 'Grass detail', min: 0.2, max: 1.5, value: 1, unit: '×' },
    grow: gardenParams.grow,
    seed: gardenParams.seed,
  },
  view: { ...gardenView, size: [7, 5.6], area: [0, 0.04, 1, 0.72] },
  bleed: true,
  tabs: ['content/garden/parts/garden.ts', 'content/garden/parts/lawn.ts'],
  describe: ({ reach }) =>
    `The garden with ${reach < 0.6 ? 'thin' : 'dense'} grass, above a chart of each plant's triangles and draw calls.`,

  create(stage) {
    const { garden, pose } = addGarden(stage);
    const drawSlip = addSlip(stage, 0.76);
    const chart = stage.panel({ area: [0.2, 0.79, 0.44, 0.18], x: [0, 1], y: [3.5, -0.5] });
    const whole = stage.count(stage.scene);
    const rows = [
      ['meadow', stage.count(garden.meadow)],
      ['ivy', stage.count(garden.ivy, garden.wall)],
      ['trees', stage.count(...garden.trees)],
      ['wood', stage.count(garden.wood)],
    ] as const;

    const drawChart = (): void => {
      const most = Math.max(1, ...rows.map(([, { triangles }]) => triangles));
      rows.forEach(([plant, { triangles, calls }], row) => {
        const style = { colour: roles[plant], width: 11 };
        const text = `${triangles.toLocaleString('en')} in ${calls} call${calls === 1 ? '' : 's'}`;
        chart.label(plant, [0, row], { ...style, side: 'left', gap: 18 });
        chart.segment([0, row], [triangles / most, row], style);
        chart.label(text, [triangles / most, row], { side: 'right', gap: 14 });
      });
    };

    return ({ reach, grow, seed }) => {
      garden.meadow.reach = reach;
      pose({ grow, seed, curvature: 0.7, wind: 0 }, 0);
      drawSlip(1);
      stage.afterPicture(drawChart);
      stage.report('calls', () => whole.calls, 'Draw calls');
      stage.report('triangles', () => whole.triangles, 'Triangles');
    };
  },
});
