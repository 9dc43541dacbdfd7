import { Triangle, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { auditMesh } from '../../../../content/box-trees/parts/audit.ts';
import { publishedBranching } from '../../../../src/plants/box-tree/options.ts';
import { growBoxSkeleton } from '../../../../src/plants/box-tree/skeleton.ts';
import { skinSkeleton } from '../../../../src/plants/box-tree/skin.ts';
import { cone, sphere } from '../../../../src/plants/box-tree/solids.ts';
import { birch, oak, pine } from '../../../../src/plants/box-tree/species.ts';
import { seededRandom } from '../../../../src/plants/core/random.ts';

const grow = (changes, seed = 1) =>
  growBoxSkeleton({ ...publishedBranching, ...changes }, seededRandom(seed));
const forksOf = (skeleton) => skeleton.filter(({ children }) => children.length === 2).length;
const range = (count) => [...Array(count).keys()];

/**
 * Judges winding by geometry alone. A cap must face down on the ground and up elsewhere. A wall has
 * one level edge, and must face away from the middle of the outline that this edge belongs to.
 */
function countInward(skeleton, { points, indices, pointRings }) {
  const [normal, inside] = [new Vector3(), new Vector3()];
  let inward = 0;
  for (let first = 0; first < indices.length; first += 3) {
    const [a, b, c] = [indices[first], indices[first + 1], indices[first + 2]];
    Triangle.getNormal(points[a], points[b], points[c], normal);
    const top = Math.max(pointRings[a], pointRings[b], pointRings[c]);
    if (top === Math.min(pointRings[a], pointRings[b], pointRings[c])) {
      if (!(normal.y * (top === 0 ? -1 : 1) > 0.999)) inward++;
      continue;
    }
    const onEdge = pointRings[b] === pointRings[c] ? b : a;
    const ring = skeleton[pointRings[onEdge]];
    inside.copy(ring.centre);
    if (pointRings[onEdge] !== top && ring.children.length === 2) {
      const heading = ring.angle + (ring.cut * Math.PI) / 2;
      const offset = ((top === ring.children[0] ? -1 : 1) * ring.width) / 4;
      inside.x += offset * Math.cos(heading);
      inside.z -= offset * Math.sin(heading);
    }
    if (!(inside.sub(points[onEdge]).dot(normal) < 0)) inward++;
  }
  return inward;
}

/** The names of the checks that a closed tree fails. */
function faultsOf(skeleton) {
  const skin = skinSkeleton(skeleton);
  const { vertices, edges, faces, open, nonManifold, flipped, volume } = auditMesh(skin);
  const [n, f] = [skeleton.length - 1, forksOf(skeleton)];
  const checks = {
    vertices: vertices === 4 + 4 * n + 2 * f,
    faces: faces === 8 * n + 4 * f + 4,
    euler: vertices - edges + faces === 2,
    twoOnEveryEdge: open.length + nonManifold.length === 0,
    consistent: flipped.length === 0,
    outward: countInward(skeleton, skin) === 0,
    volume: volume > 0,
  };
  return Object.keys(checks).filter((name) => !checks[name]);
}

describe('500 seeds', () => {
  test.each(range(12).map((index) => index + 1))(
    'are counted, closed and wound outward at depth %i',
    (depth) => {
      for (const seed of range(500)) {
        const skeleton = grow({ depth }, seed);
        const shared = skinSkeleton(skeleton, { stitch: false, caps: false });
        const n = skeleton.length - 1;
        expect([shared.points.length, shared.indices.length / 3]).toEqual([4 + 4 * n, 8 * n]);
        expect(faultsOf(skeleton), `seed ${seed}`).toEqual([]);
      }
    },
    30_000,
  );

  test.each(Object.entries({ oak, birch, pine }))('of the %s are too', (_, { style }) => {
    for (const seed of range(500)) expect(faultsOf(grow(style, seed)), `seed ${seed}`).toEqual([]);
  });
});

describe('the audit', () => {
  const cube = () => skinSkeleton(grow({ depth: 1, split: 0, rise: [50, 50] }));

  test('finds the volume of leaning boxes', () => {
    expect(auditMesh(cube()).volume).toBeCloseTo(2 * 100 * 100 * 50, 3);
  });

  test('finds one triangle wound the wrong way', () => {
    const skin = cube();
    skin.indices.splice(9, 3, ...skin.indices.slice(9, 12).reverse());
    expect(auditMesh(skin).flipped).toHaveLength(3);
    expect(countInward(grow({ depth: 1, split: 0, rise: [50, 50] }), skin)).toBe(1);
  });

  test('gives a mesh that is inside out a negative volume', () => {
    const { points, indices } = cube();
    expect(auditMesh({ points, indices: indices.toReversed() }).volume).toBeCloseTo(-1e6, 3);
  });

  test('finds four non-manifold edges at each unstitched fork, and four open ones at each end', () => {
    const skeleton = grow({ split: 1, depth: 3 });
    const { nonManifold, open } = auditMesh(skinSkeleton(skeleton, { stitch: false, caps: false }));
    expect([nonManifold.length, open.length]).toEqual([4 * 7, 4 * 9]);
  });
});

test.each(Object.entries({ globe: sphere(6, 6), clump: sphere(7, 4, 0.5), cone: cone(7) }))(
  'a %s of foliage is closed and faces outward',
  (_, solid) => {
    const { vertices, edges, faces, open, nonManifold, flipped, volume } = auditMesh(solid);
    expect([vertices - edges + faces, open, nonManifold, flipped]).toEqual([2, [], [], []]);
    expect(volume).toBeGreaterThan(1);
  },
);
