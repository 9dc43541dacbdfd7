import { MathUtils, Vector3 } from 'three';
import { curl, sampleGuide } from '../../../src/plants/stem/guide.ts';
import { createStem, radiusAt, ringAt, type Stem } from '../../../src/plants/stem/stem.ts';
import { Stems } from '../../../src/plants/stem/stems.mesh.ts';
import { defineFigure, memo, percent, toVector } from '../../../src/stage';
import { drawSoil } from '../parts/soil.ts';
import { roles } from '../roles.ts';

const RADIUS = 0.048;
/** The value of `grow` at which the two barks are alike. */
const ALIKE = 0.55;
// prettier-ignore
const CONTROLS = [[-0.3, 0, 0], [-0.34, 0.4, 0.05], [-0.14, 0.8, 0], [-0.2, 1.25, -0.05], [0.2, 1.75, 0]];
const guide = curl(sampleGuide(CONTROLS.map(toVector), 120), -6.5, new Vector3(0, 0, 1), 0.55);

export default defineFigure({
  title: 'Growth, taper and bark',
  params: {
    grow: { label: 'Grow', min: 0.05, max: 1, value: 0.7 },
    taper: { label: 'Taper', min: 0, max: 1, value: 0.4 },
    compare: { label: 'Compare bark', min: 0, max: 1, value: 0, control: 'switch' },
  },
  view: { target: [0, 0.74, 0], size: [1.5, 1.62], area: [0, 0, 1, 0.72], elevation: 0, fov: 14 },
  tabs: ['shaders/stem/stem.vert.glsl', 'shaders/stem/bark.frag.glsl'],
  describe: ({ grow, taper, compare }) =>
    `A stem ${percent(grow)} grown, with a ${taper > 0.05 ? 'tapering' : 'blunt'} tip, above a graph of its radius.` +
    (compare > 0.5 ? ' Beside it, a second stem whose bark stretches as it grows.' : ''),

  create(stage) {
    const { pen } = stage;
    const [staying, stretching] = [0, 1].map(() => stage.add(new Stems([], { greenTipLength: 1 })));
    const graph = stage.panel({ area: [0.13, 0.78, 0.78, 0.11], x: [0, 2], y: [0, 1.15 * RADIUS] });

    const shape = memo((taper: number): Stem => {
      const stem = createStem(guide, { radius: RADIUS, taper, samples: 160, sides: 20 });
      for (const mesh of [staying, stretching]) mesh.setStems([stem]);
      return stem;
    });

    /** Numbers the scars that the bark shader draws every six radii. */
    const numberScars = (mesh: Stems, stem: Stem, grown: number, opacity: number): void => {
      for (let scar = 0; scar < 5; scar++) {
        const distance = ((3 + 6 * scar) * RADIUS) / mesh.barkScale;
        const place = ringAt(stem, distance).centre.add(mesh.position);
        const shown = opacity * MathUtils.smoothstep(grown - distance, 0, 0.05);
        pen.line([place, place.clone().setX(place.x - 0.13)], {
          width: 1,
          opacity: shown,
          layer: 'behind',
        });
        pen.label(String(scar + 1), place.setX(place.x - 0.13), {
          side: 'left',
          gap: 4,
          opacity: shown,
        });
      }
    };

    return ({ grow, taper, compare }) => {
      const stem = shape(taper);
      const grown = grow * stem.length;
      drawSoil(pen, -0.9, 0.9);
      staying.grow = stretching.grow = grow;
      staying.position.x = 0.22 + 0.42 * compare;
      stretching.position.x = 0.22 - 0.42 * compare;
      stretching.visible = compare > 0.01;
      // Bark tied to h instead of s has the same pattern on whatever has grown.
      stretching.barkScale = ALIKE / grow;

      pen.line(
        stem.centres.map((centre) => centre.clone().add(staying.position)),
        {
          colour: roles.guide,
          dashed: true,
          width: 1.5,
          layer: 'behind',
          opacity: 1 - compare,
        },
      );
      for (const [mesh, name, colour] of [
        [stretching, 'bark by *h*', roles.height],
        [staying, 'bark by *s*', roles.distance],
      ] as const) {
        numberScars(mesh, stem, grown, compare);
        const foot = stem.centres[0].clone().add(mesh.position);
        pen.label(name, foot, { colour, opacity: compare, side: [1, -0.6], gap: 22, size: 19 });
      }
      // Every sixteenth ring of the cylinder, as seen from the side.
      for (let ring = 1; ring < 10; ring++) {
        const distance = (ring / 10) * grown;
        const { centre, frame } = ringAt(stem, distance);
        const spoke = new Vector3(radiusAt(stem, distance, grown) + 0.02).applyQuaternion(frame);
        centre.add(staying.position);
        const style = { width: 1.5, opacity: 0.8 * (1 - compare) };
        pen.segment(centre.clone().add(spoke), centre.sub(spoke), style);
      }
      const green = { colour: roles.grown, size: 21 };
      const tip = ringAt(stem, grown).centre.add(staying.position);
      pen.label('*g*', tip, { ...green, side: [-1, -0.5], gap: 22, opacity: 1 - compare });

      const radius = (distance: number): number => radiusAt(stem, distance, grown);
      const shoulder = Math.max(0, grown - Math.max(taper, 1e-6));
      const outline = [
        [0, radius(0)],
        [shoulder, radius(shoulder)],
        [grown, 0],
      ];
      graph.axes(
        { label: 'distance *s*', colour: roles.distance, ticks: [0, [stem.length, '*L*']] },
        { label: 'radius *r*', colour: roles.radius, ticks: [[RADIUS, '*R*']] },
      );
      graph.fill([[0, 0], ...outline], { colour: roles.radius, opacity: 0.15 });
      graph.line(outline, { colour: roles.radius, width: 3 });
      graph.label('*g*', [grown, 0], { ...green, side: [1, -1], gap: 12 });
      graph.handle([grown, 0], {
        ...green,
        label: 'Grown length',
        drag: ({ x }) => ({ grow: x / stem.length }),
      });

      const span = { opacity: MathUtils.smoothstep(taper, 0.02, 0.1), width: 1.2 };
      graph.measure([shoulder, 1.2 * RADIUS], [grown, 1.2 * RADIUS], span);
      graph.label('*ℓ*', [(shoulder + grown) / 2, 1.2 * RADIUS], {
        ...span,
        side: 'above',
        gap: 3,
        size: 20,
      });
    };
  },
});
