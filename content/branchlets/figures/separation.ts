import { Vector3 } from 'three';
import { between, seededRandom } from '../../../src/plants/core/random.ts';
import { stratifiedPlaces } from '../../../src/plants/plant/branchlet-places.ts';
import { randomWalk, STEPS } from '../../../src/plants/plant/branchlet-walk.ts';
import { resolvePlantOptions } from '../../../src/plants/plant/options.ts';
import { separateLeaves, type Shoot } from '../../../src/plants/plant/separate-leaves.ts';
import { createStem } from '../../../src/plants/stem/stem.ts';
import { defineFigure, flatView, seedParam, sentences } from '../../../src/stage';
import { uprightGuide } from '../parts/shoot.ts';
import { roles } from '../roles.ts';

const LEAF_SIZE = 0.32;
const branch = createStem(uprightGuide());

/** Shoots to left and right in the plane of the page, so that their leaves are seen edge on. */
function flatShoots(seed: number): Shoot[] {
  const random = seededRandom(seed);
  return stratifiedPlaces(12, random, 0.25).map((place, index) => {
    const side = index % 2 ? -1 : 1;
    const [spread, droop] = [between(random, 0.6, 1.4), between(random, 0, 0.8)];
    const length = between(random, 0.22, 0.36);
    const heading = new Vector3(side * Math.sin(spread), Math.cos(spread), 0);
    const points = randomWalk(new Vector3(0, place, 0), heading, random, { length, curvature: 0 });
    const face = new Vector3(side * Math.sin(droop), Math.cos(droop), 0);
    const midrib = new Vector3(side * Math.cos(droop), -Math.sin(droop), 0);
    return { points, length, size: LEAF_SIZE, face, midrib, variation: 0 };
  });
}

/** A point of a leaf's side view, in lengths of its midrib. */
const onLeaf = ({ points, size, midrib, face }: Shoot, along: number, up: number): Vector3 =>
  points[STEPS].clone()
    .addScaledVector(midrib, along * size)
    .addScaledVector(face, up * size);

const sample = (pointAt: (fraction: number) => Vector3): Vector3[] =>
  Array.from({ length: 41 }, (_, index) => pointAt(index / 40));

export default defineFigure({
  title: 'Relaxation moves leaves apart',
  params: {
    shift: { label: 'Longest shift', min: 0, max: 0.5, value: 0.5 },
    spheroids: { label: 'Spheroids', min: 0, max: 1, value: 1, control: 'switch' },
    seed: seedParam(),
  },
  view: { ...flatView, target: [0, 0.58, 0], size: [1.5, 1.3] },
  orbit: false,
  tabs: ['src/plants/plant/separate-leaves.ts'],
  describe: ({ shift, spheroids }) =>
    sentences(
      `Twelve leaves, seen edge on, ${shift < 0.1 ? 'crowd and cross' : 'lie in layers'} beside a branch.`,
      spheroids > 0.5 && 'An ellipse surrounds each.',
    ),

  create(stage) {
    const { pen } = stage;

    return ({ shift, spheroids, seed }) => {
      const shoots = flatShoots(seed);
      const before = shoots.map((shoot) => onLeaf(shoot, 0.42, 0));
      const options = { maxDeflection: shift, leafSize: LEAF_SIZE, radius: 0.01, floor: 0 };
      separateLeaves(shoots, [branch], resolvePlantOptions([], options));

      pen.line(branch.centres, { colour: 'faint', width: 7 });
      shoots.forEach((shoot, index) => {
        const ellipse = sample((turn) => {
          const angle = 2 * Math.PI * turn;
          return onLeaf(shoot, 0.42 + 0.5 * Math.cos(angle), (0.5 / 1.9) * Math.sin(angle));
        });
        pen.fill(ellipse, { colour: roles.face, opacity: 0.14 * spheroids });
        pen.line(ellipse, { colour: roles.face, width: 1, opacity: 0.6 * spheroids });
        pen.line(shoot.points, { colour: 'faint', width: 2.5 });

        const edge = (bulge: number): Vector3[] =>
          sample((along) => onLeaf(shoot, 0.9 * along, bulge * Math.sin(Math.PI * along ** 0.7)));
        pen.fill([...edge(0.08), ...edge(-0.02).reverse()], { colour: 'green', opacity: 0.9 });
        if (shift === 0) return;
        pen.arrow(before[index], onLeaf(shoot, 0.42, 0), {
          colour: roles.shift,
          width: 2.5,
          layer: 'top',
        });
      });
    };
  },
});
