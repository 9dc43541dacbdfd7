import { Box3, Ray, Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import { potPlantOptions } from '../../../../content/branchlets/parts/pot-plant.ts';
import { triangulateLeafBlade } from '../../../../src/plants/leaf/triangles.ts';
import { growPlantSkeleton } from '../../../../src/plants/plant/plant.ts';
import { Plant } from '../../../../src/plants/plant/plant.mesh.ts';
import { POT, potGuides } from '../../../../src/plants/stem/pot-guides.ts';

/** Each leaf's real triangles, cupped and curled as the shader draws them. */
function bladesOf(seed, options) {
  const { foliage } = new Plant(potGuides(seed, 0.7), { ...potPlantOptions, seed, ...options });
  const flat = triangulateLeafBlade(foliage.blade.species, 6, 0.55);
  const [{ positions, indices }] = foliage.bake(flat);
  const corners = Array.from(indices, (index) => new Vector3().fromArray(positions, 3 * index));
  const split = (list, size) =>
    Array.from({ length: list.length / size }, (_, at) => list.slice(size * at, size * (at + 1)));
  return split(corners, flat.indices.length).map((points) => {
    return { box: new Box3().setFromPoints(points), triangles: split(points, 3) };
  });
}

function pierces(from, to, { triangles }) {
  const [ray, hit] = [new Ray(from, to.clone().sub(from).normalize()), new Vector3()];
  const isHit = ([a, b, c]) => ray.intersectTriangle(a, b, c, false, hit);
  return triangles.some((face) => isHit(face) && hit.distanceTo(from) < to.distanceTo(from));
}

function crossings(options) {
  const counts = { leaves: 0, stick: 0 };
  for (const blades of [1, 2, 3, 4].map((seed) => bladesOf(seed, options))) {
    blades.forEach((blade, index) => {
      const near = blades.slice(index + 1).filter(({ box }) => box.intersectsBox(blade.box));
      const cuts = (other) => blade.triangles.some(([a, b]) => pierces(a, b, other));
      counts.leaves += near.filter(cuts).length;
      counts.stick += pierces(new Vector3(), new Vector3(0, POT.stick, 0), blade);
    });
  }
  return counts;
}

describe('separated leaves', () => {
  it('cut through one another and the stick far less often', () => {
    const [stiff, separated] = [crossings({ maxDeflection: 0 }), crossings({})];
    expect(stiff.stick).toBeGreaterThan(0);
    expect(separated.leaves).toBeLessThan(stiff.leaves / 5);
    expect(separated.stick).toBe(0);
  });

  it('move no tip farther than maxDeflection allows, and no root at all', () => {
    const [stiff, separated] = [0, 0.3].map(
      (maxDeflection) =>
        growPlantSkeleton(potGuides(), { ...potPlantOptions, maxDeflection }).branchlets,
    );
    const moves = stiff.map(({ centres, length }, index) => {
      expect(separated[index].centres[0]).toEqual(centres[0]);
      return separated[index].centres.at(-1).distanceTo(centres.at(-1)) / length;
    });
    expect(Math.max(...moves)).toBeCloseTo(0.3, 1);
  });
});
