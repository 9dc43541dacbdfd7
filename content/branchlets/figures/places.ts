import { MathUtils, Vector3 } from 'three';
import { between, type Random, seededRandom } from '../../../src/plants/core/random.ts';
import { LAST_PLACE, stratifiedPlaces } from '../../../src/plants/plant/branchlet-places.ts';
import { Plant } from '../../../src/plants/plant/plant.mesh.ts';
import { UP } from '../../../src/plants/stem/frames.ts';
import { defineFigure, memo, percent, seedParam, sentences } from '../../../src/stage';
import { arc } from '../parts/arc.ts';
import { drawGapHistogram, drawRuler } from '../parts/place-chart.ts';
import { shootOptions, uprightGuide } from '../parts/shoot.ts';
import { roles } from '../roles.ts';

/** Each place as plain random sampling puts it, and as stratified sampling does. */
function bothPlaces(count: number, random: Random, bare = 0): number[][] {
  const plain = Array.from({ length: count }, () => between(random, bare, LAST_PLACE));
  const even = stratifiedPlaces(count, random, bare);
  return plain.sort((a, b) => a - b).map((place, index) => [place, even[index]]);
}

const blendPlaces = (pairs: number[][], stratify: number): number[] =>
  pairs.map((pair) => MathUtils.lerp(pair[0], pair[1], stratify));

export default defineFigure({
  title: 'Where branchlets start',
  params: {
    stratify: { label: 'Stratify', min: 0, max: 1, value: 0, control: 'switch' },
    divergence: { label: 'Divergence', min: 60, max: 180, value: 180, step: 0.5, unit: '°' },
    bare: { label: 'Bare', min: 0, max: 0.5, value: 0 },
    tally: { label: 'Histogram', min: 0, max: 1, value: 0, control: 'switch' },
    above: { label: 'From above', min: 0, max: 1, value: 0, control: 'switch' },
    seed: seedParam(),
  },
  view: { fov: 8 },
  orbit: false,
  tabs: ['src/plants/plant/branchlet-places.ts'],
  describe: ({ stratify, divergence, bare, tally, above }) =>
    sentences(
      `Sixteen branchlets stand ${stratify > 0.5 ? 'evenly' : 'in clumps'} up a branch${above > 0.5 ? ', seen from above' : ''}.`,
      `Each is ${divergence.toFixed(1)} degrees round from the last.`,
      bare > 0 && `The lowest ${percent(bare)} is bare.`,
      tally > 0.5 &&
        `A histogram of the gaps peaks at ${stratify > 0.5 ? 'the mean gap' : 'no gap at all'}.`,
    ),

  create(stage) {
    const { pen } = stage;
    const plant = stage.add(new Plant());

    const replant = memo(
      (seed: number, stratify: number, degrees: number, bare: number, above: number) => {
        plant.replant([uprightGuide()], {
          ...shootOptions,
          seed,
          curvature: 0,
          floor: -1,
          places: (count, random) => blendPlaces(bothPlaces(count, random, bare), stratify),
          bearing: Math.PI / 2,
          divergence: MathUtils.degToRad(degrees),
          light: () => new Vector3(0, 0.7, 1 - above),
        });
      },
    );
    const thousand = memo(() => {
      const random = seededRandom(1);
      return Array.from({ length: 1000 }, () => bothPlaces(16, random));
    });

    return ({ stratify, divergence, bare, tally, above, seed }) => {
      replant(seed, stratify, divergence, bare, above);
      const { lerp, smoothstep } = MathUtils;
      stage.look({
        target: [lerp(0.42, 0, above), 0.52, 0],
        size: [lerp(1.42, 0.76, above), lerp(1.2, 0.76, above)],
        elevation: 89 * above,
      });

      const { branchlets } = plant.skeleton;
      const sideOn = 1 - smoothstep(above, 0, 0.3);
      const places = branchlets.map(({ place }) => place);
      drawRuler(pen, places, bare, sideOn, stratify);
      if (tally * sideOn > 0) {
        const branches = thousand().map((pairs) => blendPlaces(pairs, stratify));
        drawGapHistogram(pen, branches, tally * sideOn);
      }

      const style = { colour: roles.divergence, opacity: smoothstep(above, 0.7, 1) };
      const angle = MathUtils.degToRad(divergence);
      const middle = new Vector3(0, 0.5, 0);
      const sweep = arc(middle, new Vector3(0.34, 0, 0), UP, angle);
      pen.line([sweep[0], middle, sweep[48]], { ...style, width: 1.5, dashed: true });
      pen.line(sweep, { ...style, width: 2.5 });
      pen.label(`*α* = ${divergence.toFixed(1)}°`, sweep[20], { ...style, side: [1, -1] });
      if (above < 1) return;
      pen.handle(sweep[48], {
        label: 'Divergence',
        colour: roles.divergence,
        normal: UP,
        drag: ({ x, z }) => ({ divergence: MathUtils.radToDeg(Math.atan2(Math.abs(z), x)) }),
      });
    };
  },
});
