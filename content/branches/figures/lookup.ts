import { locate } from '../../../src/plants/stem/path.ts';
import { defineFigure, flatView } from '../../../src/stage';
import { unevenPath } from '../parts/uneven-path.ts';
import { roles } from '../roles.ts';

export default defineFigure({
  title: 'A search against a lookup',
  params: { distance: { label: 'Distance s', min: 0, max: 2, value: 1.62 } },
  view: { ...flatView, target: [1, 0.36, 0], size: [2.15, 1.3] },
  orbit: false,
  tabs: ['src/plants/stem/path.ts'],
  describe: ({ distance }) =>
    `To reach distance ${distance.toFixed(2)}, a search hops over every uneven segment before it. Among even samples one jump does it.`,

  create(stage) {
    const { pen } = stage;
    const path = unevenPath(0);
    const spacing = path.length / (path.points.length - 1);
    const evenly = path.distances.map((_, index) => index * spacing);

    const hop = (from: number, to: number, y: number): void => {
      const height = Math.min(0.2, 0.04 + 0.25 * (to - from));
      const arc = Array.from({ length: 25 }, (_, i) => [
        from + ((to - from) * (1 - Math.cos((Math.PI * i) / 24))) / 2,
        y + 0.02 + height * Math.sin((Math.PI * i) / 24),
      ]);
      pen.line(arc, { colour: roles.fraction, width: 2.5 });
    };

    const row = (stops: number[], index: number, y: number, title: string): void => {
      const held = [
        [stops[index], y],
        [stops[index + 1], y],
      ];
      pen.line(held, { colour: roles.fraction, width: 16, opacity: 0.3 });
      pen.segment([0, y], [path.length, y]);
      for (const x of stops) pen.dot([x, y], { radius: 4.5 });
      pen.label(title, [0, y + 0.31], { side: 'right', gap: 0, size: 21 });
    };

    return ({ distance }) => {
      const { index } = locate(path, distance);
      row(path.distances, index, 0.6, `Uneven points: ${index + 1} to compare`);
      for (let i = 0; i < index; i++) hop(path.distances[i], path.distances[i + 1], 0.6);
      stage.report('comparisons', index + 1);

      const cell = Math.min(Math.floor(distance / spacing), evenly.length - 2);
      row(evenly, cell, 0, `Even samples: *s* / *Δ* = ${(distance / spacing).toFixed(2)}`);
      if (cell > 0) hop(0, evenly[cell], 0);
      evenly.forEach((x, i) =>
        pen.label(String(i), [x, 0], { side: 'below', gap: 14, colour: 'faint' }),
      );

      const purple = { colour: roles.distance };
      pen.segment([distance, 0.6], [distance, 0], { ...purple, dashed: true });
      pen.dot([distance, 0], { ...purple, radius: 7 });
      pen.handle([distance, 0.6], {
        ...purple,
        label: 'Distance',
        drag: ({ x }) => ({ distance: x }),
      });
    };
  },
});
