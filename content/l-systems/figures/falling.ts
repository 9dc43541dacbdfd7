import { Vector3 } from 'three';
import {
  ageOf,
  dropAt,
  isLoose,
  periodOf,
  sizeAt,
} from '../../../src/plants/heart-tree/falling.ts';
import { poseHeart } from '../../../src/plants/heart-tree/heart.ts';
import { HeartTree } from '../../../src/plants/heart-tree/heart-tree.mesh.ts';
import { defineFigure, Ground, sentences } from '../../../src/stage';
import { roles } from '../roles.ts';

const SECONDS = 40;

export default defineFigure({
  title: 'The life of a falling heart',
  params: {
    playhead: { label: 'Time', min: 0, max: SECONDS - 0.1, value: 7, unit: 's' },
    varyPhase: { label: 'Own phase', min: 0, max: 1, value: 1, control: 'switch' },
    varyPeriod: { label: 'Own period', min: 0, max: 1, value: 1, control: 'switch' },
    easing: { label: 'Ease', min: 0, max: 1, value: 1, control: 'switch' },
    fall: { label: 'Loose hearts', min: 0.1, max: 1, value: 1, control: false },
    running: { label: 'Follow the clock', value: false, control: false },
  },
  view: {
    target: [0, 0.47, 0],
    size: [1.3, 1.16],
    area: [0, 0.02, 1, 0.62],
    elevation: 7,
    fov: 16,
  },
  tabs: ['shaders/heart-tree/falling.glsl', 'shaders/heart-tree/heart.vert.glsl'],
  describe: ({ playhead, running, varyPhase, varyPeriod, easing }) =>
    sentences(
      `A tree sheds its hearts ${varyPhase > 0.5 ? 'one by one' : 'all at once'}.`,
      `Graphs follow three of them, with ${varyPeriod > 0.5 ? 'different periods' : 'one period'}.`,
      easing > 0.5 && 'Each shrinks away before it starts over.',
      !running && `The time is ${playhead.toFixed(1)} seconds.`,
    ),
  moves: ({ running }) => running,

  create(stage) {
    const { pen } = stage;
    stage.add(new Ground({ radius: 0.8, contact: 0.1 }));
    const tree = stage.add(
      new HeartTree({ seed: 21, generation: 5, height: 1, density: 1, detail: 'medium' }),
    );
    // Three hearts with different periods, which come loose even when few do.
    const loose = [...tree.thresholds.keys()].filter((heart) => isLoose(heart, 0.1));
    const byPeriod = new Map(loose.map((heart) => [periodOf(heart, tree.fallOptions), heart]));
    byPeriod.delete(periodOf(0, { ...tree.fallOptions, varyPeriod: 0 }));
    const followed = [...byPeriod.values()].slice(0, 3);

    return ({ playhead, fall, running, ...fallOptions }, time) => {
      const now = playhead + (running ? time : 0);
      const start = SECONDS * Math.floor(now / SECONDS);
      Object.assign(tree.fallOptions, fallOptions);
      tree.fall = fall;
      tree.wind.time = now;

      const graph = stage.panel({
        area: [0.07, 0.7, 0.76, 0.225],
        x: [start, start + SECONDS],
        y: [0, 4],
      });
      graph.axes({ ticks: [0, 10, 20, 30, 40].map((tick) => [start + tick, `${start + tick} s`]) });
      graph.label('height', [start, 4.1], { colour: roles.drop, side: [1, -1], gap: 3 });
      graph.label('size', [start + 8, 4.1], {
        colour: roles.size,
        side: [1, -1],
        gap: 3,
        opacity: fallOptions.easing,
      });
      graph.label('period', [start + SECONDS, 4.1], { colour: 'faint', side: [1, -0.3], gap: 10 });

      followed.forEach((heart, row) => {
        const [name, floor] = ['abc'[row], 2.8 - 1.4 * row];
        const height = (at: number): number => floor + 1 - dropAt(ageOf(heart, at, fallOptions));
        const size = (at: number): number =>
          floor + sizeAt(ageOf(heart, at, fallOptions), fallOptions);
        const curve = Array.from({ length: 201 }, (_, index) => [
          start + index / 5,
          size(start + index / 5),
        ]);
        graph.fill([[start, floor], ...curve, [start + SECONDS, floor]], {
          colour: roles.size,
          opacity: 0.22 * fallOptions.easing,
        });
        graph.plot(height, { colour: roles.drop, width: 2 });
        graph.dot([now, height(now)], { colour: roles.drop, radius: 5 });
        graph.label(`*${name}*`, [start, floor + 0.5], { side: 'left', size: 20 });
        const period = `${periodOf(heart, fallOptions).toFixed(1)} s`;
        graph.label(period, [start + SECONDS, floor + 0.5], {
          colour: 'faint',
          side: 'right',
          gap: 12,
        });

        const middle = { point: new Vector3(0, -0.22, 0), normal: new Vector3() };
        const { point } = poseHeart(middle, tree.hearts.table.get(heart), tree.pose, heart);
        pen.dot(point, { colour: 'paper', radius: 17, hollow: true, width: 5 });
        pen.dot(point, { radius: 17, hollow: true });
        pen.label(`*${name}*`, point, { side: [1, -1], gap: 11, size: 22, bold: true });
      });
      graph.segment([now, 0], [now, 4], { width: 1.2 });
      if (!running) graph.handle([now, 1.2], { label: 'Time', drag: ({ x }) => ({ playhead: x }) });
    };
  },
});
