import { MathUtils } from 'three';
import { type Blade, bladePose, deformBladeVertex } from '../../../src/plants/grass/blade.ts';
import { Grass } from '../../../src/plants/grass/grass.mesh.ts';
import { defineFigure, Ground, memo, sentences } from '../../../src/stage';
import { scatter, specimenColours } from '../parts/specimens.ts';

/** The graph's length in seconds. Every frequency fits it a whole number of times. */
const LOOP = 8;
const COUNT = 27;
const MARKED = {
  1: { index: 3, colour: 'orange' },
  2: { index: 13, colour: 'purple' },
  3: { index: 22, colour: 'teal' },
};

/** A row of blades that sway alike where `variety` is 0, and each in its own way where it is 1. */
function row(variety: number): Blade[] {
  return scatter(COUNT, 0.15, 1, 0.07).map((blade, index) => ({
    ...blade,
    x: (2 * index) / (COUNT - 1) - 1.15,
    height: 0.5 + 0.5 * blade.height,
    facing: -0.55,
    droop: 1,
    amplitude: MathUtils.lerp(0.55, 0.25 + 0.05 * ((index * 5) % 11), variety),
    frequency: MathUtils.lerp(4, 2 + ((index * 2) % 7), variety) / LOOP,
    phase: variety * (blade.phase - Math.PI),
    gustBend: 0,
  }));
}

export default defineFigure({
  title: 'Blades sway',
  params: {
    wind: { label: 'Wind', min: 0, max: 1, value: 1 },
    variety: { label: 'Variety', min: 0, max: 1, value: 1 },
    curvature: { label: 'Rest bend', min: 0, max: 1, value: 0.5, unit: 'rad' },
    playhead: { label: 'Time', min: 0, max: LOOP, value: 0, unit: 's', control: false },
  },
  view: { target: [0.1, 0.52, 0], size: [2.8, 1.3], area: [0, 0.02, 1, 0.56] },
  tabs: ['shaders/core/wind.glsl'],
  describe: ({ wind, variety }) =>
    sentences(
      `A row of blades ${wind === 0 ? 'stands still' : variety > 0.5 ? 'sways, each at its own pace' : 'sways in unison'}.`,
      'A graph shows three of their bends against time.',
    ),

  create(stage) {
    stage.add(new Ground({ radius: 1.9 }));
    const grass = stage.add(new Grass([], { colours: specimenColours }));
    Object.assign(grass, { twist: 0, receiveShadow: false });
    const setVariety = memo((variety: number) => grass.setBlades(row(variety)));
    const graph = stage.panel({ area: [0.1, 0.64, 0.84, 0.25], x: [0, LOOP], y: [-0.8, 1.8] });

    return ({ wind, variety, curvature, playhead }, time) => {
      setVariety(variety);
      const now = (playhead + time) % LOOP;
      grass.curvature = curvature;
      Object.assign(grass.wind, { strength: wind, time: now });

      graph.axes(
        { label: 'time *t*, in seconds', ticks: [0, 2, 4, 6, 8] },
        { label: 'bend *b*', ticks: [0, 1] },
      );
      graph.segment([now, -0.8], [now, 1.8], { width: 1.5 });
      for (const [name, { index, colour }] of Object.entries(MARKED)) {
        const blade = grass.blades[index];
        const bendAt = (t: number): number =>
          bladePose(blade, { grow: 1, twist: 0, curvature, wind: { ...grass.wind, time: t } }).bend;
        graph.plot(bendAt, { colour, width: 2 });
        graph.dot([now, bendAt(now)], { colour, radius: 5.5 });
        if (variety > 0.5)
          graph.label(name, [now, bendAt(now)], { colour, side: 'right', bold: true });

        const { point: tip } = deformBladeVertex(blade, bladePose(blade, grass), 1, [0, 1]);
        stage.pen.dot(tip, { colour, radius: 5.5 });
        stage.pen.label(name, tip, { colour, side: 'above', bold: true });
      }
    };
  },
});
