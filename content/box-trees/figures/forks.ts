import {
  type BoxSkeleton,
  growBoxSkeleton,
  heightOf,
} from '../../../src/plants/box-tree/skeleton.ts';
import { skinSkeleton } from '../../../src/plants/box-tree/skin.ts';
import { seededRandom } from '../../../src/plants/core/random.ts';
import { defineFigure, seedParam, sentences, type Style } from '../../../src/stage';
import { auditMesh } from '../parts/audit.ts';
import { oneFork } from '../parts/fork.ts';
import { OutlinedMesh } from '../parts/outlined-mesh.ts';
import { sapling } from '../parts/sapling.ts';
import { setUpStudio, TIMBER } from '../parts/studio.ts';
import { roles } from '../roles.ts';

/** The vertices of the trunk's front side, in the single fork. The last is *m*. */
const FRONT_SIDE = [0, 1, 4, 5, 16];
const barkColours = ['#8fc2b4', '#e6cc70'];

function smallTree(seed: number): BoxSkeleton {
  const rings = growBoxSkeleton(sapling, seededRandom(seed));
  const scale = 1.9 / heightOf(rings);
  return rings.map((ring) => ({
    ...ring,
    width: scale * ring.width,
    centre: ring.centre.multiplyScalar(scale),
  }));
}

export default defineFigure({
  title: 'Stitching a fork',
  params: {
    spread: { label: 'Spread', min: 0.25, max: 1, value: 0.7 },
    stitch: { label: 'Stitch', value: false },
    caps: { label: 'Caps', value: false },
    whole: { label: 'Whole tree', value: false },
    marks: { label: 'Mark bad edges', min: 0, max: 1, value: 1, control: false },
    fan: { label: 'Pick out the five-cornered side', value: false, control: false },
    corners: { label: "Name the fork's corners", value: false, control: false },
    seed: seedParam(),
  },
  view: { target: [0, 1.02, 0], size: [2.7, 2.6], elevation: 22, azimuth: 14 },
  tabs: ['src/plants/box-tree/skin.ts', 'content/box-trees/parts/audit.ts'],
  describe: ({ stitch, caps, whole, marks, fan, corners }) =>
    sentences(
      `In ${whole ? 'a small tree' : 'one fork'}, the branches ${stitch ? 'each stand on half of' : 'overlap on'} their parent's ring.`,
      `The ends are ${caps ? 'capped' : 'open'}.`,
      marks > 0.5 && !(stitch && caps) && 'Edges without exactly two triangles are marked.',
      corners && 'The corners of the fork are t0 to t3, anticlockwise from the front left.',
      fan && 'Three triangles meet at the new vertex.',
    ),

  create(stage) {
    const { pen } = stage;
    setUpStudio(stage, 1.3);
    const mesh = stage.add(new OutlinedMesh());

    return ({ spread, stitch, caps, whole, marks, fan, corners, seed }) => {
      const skeleton = whole ? smallTree(seed) : oneFork(spread);
      const skin = skinSkeleton(skeleton, { stitch, caps });
      const { points, indices, pointRings } = skin;
      const colour = (triangle: number): string => {
        const triple = indices.slice(3 * triangle, 3 * triangle + 3);
        const rings = triple.map((index) => pointRings[index]);
        const isFront = triple.every((index) => FRONT_SIDE.includes(index));
        if (fan && !whole && isFront) return '#a9c8ee';
        if (new Set(rings).size === 1) return '#e9d9b4';
        return (!whole && barkColours[Math.max(...rings) - 2]) || TIMBER;
      };
      mesh.show(skin, { colour });

      const { vertices, edges, faces, open, nonManifold } = auditMesh(skin);
      const width = whole ? 2.5 : 4;
      const mark = (edge: number[], style: Style): void => {
        const ends = edge.map((index) => points[index]);
        pen.line(ends, { colour: 'paper', width: width + 3, opacity: 0.8 * marks });
        pen.line(ends, { width, opacity: marks, ...style });
      };
      for (const edge of open) mark(edge, { colour: roles.open, dashed: true });
      for (const edge of nonManifold) mark(edge, { colour: roles.fault });

      if (!whole && !stitch) {
        // Each branch's inner wall, which starts inside the other branch.
        for (const wall of [
          [5, 6, 10, 9],
          [7, 4, 12, 15],
        ]) {
          pen.line(
            wall.map((index) => points[index]),
            { colour: '#33261a', closed: true, dashed: true, opacity: 1 - marks },
          );
        }
      }
      if (!whole) {
        const note = { side: 'right', gap: 14, opacity: marks } as const;
        if (nonManifold.length > 0)
          pen.label('3 triangles', points[6], { ...note, colour: roles.fault });
        if (open.length > 0) pen.label('1 triangle', points[2], { ...note, colour: roles.open });
        points.slice(4 * skeleton.length).forEach((point, index) => {
          pen.dot(point, { colour: roles.vertex, radius: 6 });
          pen.label(index ? '*m*′' : '*m*', point, {
            colour: roles.vertex,
            side: index ? 'above' : 'below',
            size: 21,
          });
        });
      }

      if (fan && !whole) {
        [0, 1, 5, 4].forEach((index, at) => {
          const side = points[index].x < 0 ? 'left' : 'right';
          pen.label(`*${'abcd'[at]}*`, points[index], { colour: roles.vertex, side, size: 21 });
        });
      }
      if (corners && !whole) {
        const ring = points.slice(4, 8);
        const style = { colour: roles.vertex };
        pen.line(ring, { ...style, closed: true, width: 1.5 });
        if (stitch) pen.line(points.slice(-2), { ...style, width: 2.5 });
        ring.forEach((point, index) => {
          pen.dot(point, style);
          const side = point.x < 0 ? 'left' : 'right';
          pen.label(`t${index}`, point, { ...style, side, code: true, size: 18 });
        });
      }

      stage.report('nonManifold', nonManifold.length, 'non-manifold edges');
      stage.report('open', open.length, 'open edges');
      stage.report(
        'euler',
        `${vertices} − ${edges} + ${faces} = ${vertices - edges + faces}`.replace('-', '−'),
        'V − E + F',
      );
      // Only a closed mesh has a volume, so this one is stitched and capped whatever is shown.
      stage.report('volume', auditMesh(skinSkeleton(skeleton)).volume.toFixed(2));
    };
  },
});
