import { Vector3 } from 'three';
import { bendInWind, gustEnvelope, stillAir } from '../../../src/plants/core/wind.ts';
import { potGuides } from '../../../src/plants/stem/pot-guides.ts';
import { createStem } from '../../../src/plants/stem/stem.ts';
import { Stems } from '../../../src/plants/stem/stems.mesh.ts';
import { Pot } from '../../../src/scenery/pot.mesh.ts';
import { defineFigure, sentences } from '../../../src/stage';
import { roles } from '../roles.ts';

const { rise, hold, period } = stillAir;
const bark = { barkColour: '#8a5f40', shootColour: '#9cc444', greenTipLength: 0.75 };

/** Evenly spaced numbers, with both ends among them. */
const range = (from: number, to: number, steps: number): number[] =>
  Array.from({ length: steps + 1 }, (_, step) => from + ((to - from) * step) / steps);

export default defineFigure({
  title: 'The wind bends the space round a plant',
  params: {
    wind: { label: 'Wind', min: 0, max: 2, value: 1.5 },
    age: { label: 'Age of the gust', min: 0, max: period, value: 1, unit: 's' },
    repeat: { label: 'Repeat', value: false },
  },
  view: { target: [0.1, 0.6, 0], size: [1.6, 1.36], area: [0, 0, 1, 0.73], elevation: 6, fov: 14 },
  tabs: ['shaders/core/wind.glsl', 'src/plants/core/wind-uniforms.ts'],
  describe: ({ wind, age, repeat }) =>
    sentences(
      `A potted plant and a grid bend together in a wind of ${wind.toFixed(1)}, above a graph of a gust.`,
      repeat
        ? 'Gusts come and go.'
        : `The gust is held ${age.toFixed(1)} seconds after it arrives.`,
    ),

  create(stage) {
    const { pen } = stage;
    const options = { radius: 0.014, endRadiusRatio: 0.45, samples: 150 };
    const stems = potGuides(1, 0.9).map((guide) => createStem(guide, options));
    const plant = stage.add(new Stems(stems, bark));
    stage.add(new Pot(plant));
    const graph = stage.panel({ area: [0.13, 0.77, 0.78, 0.12], x: [0, period], y: [-0.3, 1.1] });
    const envelope = range(0, period, 140).map((age) => [age, gustEnvelope(age, stillAir)]);
    const bent = (x: number, y: number): Vector3 =>
      bendInWind(plant.wind, new Vector3(x, y, 0), plant.plantHeight);

    return ({ wind, age, repeat }, time) => {
      const gustAge = repeat ? (age + time) % period : age;
      // The delay holds the gust at that age, while the sway runs on with the time.
      Object.assign(plant.wind, { strength: wind, time, delay: time - gustAge });

      const top = plant.plantHeight;
      const grid = { colour: roles.gust, width: 1.2, opacity: 0.5, layer: 'behind' } as const;
      for (const across of range(0, 1, 8)) {
        const column = range(0, top, 24).map((y) => bent(1.2 * across - 0.6, y));
        const row = range(-0.6, 0.6, 24).map((x) => bent(x, across * top));
        pen.line(column, grid);
        pen.line(row, grid);
      }
      pen.measure([-0.66, 0], [-0.66, top], { width: 1.2 });
      pen.label('*H*', [-0.66, top / 2], { side: 'left', size: 21 });

      const teal = { colour: roles.gust };
      graph.axes(
        { label: 'age in seconds', ticks: [0, 1, 2, 3, 4, 5, 6] },
        { label: 'gust', ...teal, ticks: [0, 1] },
      );
      graph.fill(envelope, { ...teal, opacity: 0.15 });
      graph.line(envelope, { ...teal, width: 3 });
      graph.label('rise, hold, settle', [rise + hold + 0.8, 0.75], { ...teal, side: 'right' });
      graph.handle([gustAge, gustEnvelope(gustAge, stillAir)], {
        ...teal,
        label: 'The gust',
        drag: ({ x }) => ({ age: x, repeat: false }),
      });
    };
  },
});
