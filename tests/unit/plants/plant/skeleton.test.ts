import fc from 'fast-check';
import { Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import { potPlantOptions } from '../../../../content/branchlets/parts/pot-plant.ts';
import { leafMatrix, maturityOf } from '../../../../src/plants/plant/foliage.ts';
import { FULLY_GROWN, growPlantSkeleton } from '../../../../src/plants/plant/plant.ts';
import { potGuides } from '../../../../src/plants/stem/pot-guides.ts';
import { progressOf, ringAt } from '../../../../src/plants/stem/stem.ts';

const potted = (seed, curvature = 0.7) =>
  growPlantSkeleton(potGuides(seed, curvature), { ...potPlantOptions, seed, curvature });
const line = (...to) => [new Vector3(), new Vector3(...to)];
const tipsOf = ({ branchlets }) => branchlets.map(({ centres }) => centres.at(-1));
const forPotted = (check) =>
  fc.assert(
    fc.property(fc.nat(999_999), fc.double({ min: 0, max: 1.2, noNaN: true }), (seed, curvature) =>
      check(potted(seed, curvature)),
    ),
    { numRuns: 8 },
  );

describe('a skeleton', () => {
  it('is the same for the same seed, and differs for another', () => {
    const grown = (seed) => growPlantSkeleton([line(0, 1, 0)], { seed });
    expect(grown(7)).toEqual(grown(7));
    const others = tipsOf(grown(8));
    expect(others).toHaveLength(16);
    tipsOf(grown(7)).forEach((tip, index) => expect(tip).not.toEqual(others[index]));
  });

  it('roots every branchlet on its parent, and starts it after the tip has passed', () => {
    forPotted(({ branches, branchlets }) => {
      expect(branchlets.length).toBeGreaterThan(90);
      for (const branchlet of branchlets) {
        const parent = branches[branchlet.parent];
        const { centre } = ringAt(parent, branchlet.place * parent.length);
        expect(branchlet.centres[0].distanceTo(centre)).toBeLessThan(1e-9);
        expect(progressOf(parent, branchlet.start)).toBeGreaterThan(branchlet.place);
        expect(maturityOf(branchlet, FULLY_GROWN)).toBeCloseTo(1);
      }
    });
  });

  it('changes little when the curvature changes little', () => {
    const after = tipsOf(potted(3, 0.701));
    const moves = tipsOf(potted(3, 0.7)).map((tip, index) => tip.distanceTo(after[index]));
    expect(Math.max(...moves)).toBeLessThan(0.01);
  });

  it.each([1e-3, 1e3])('is the same plant on guides %d times the size', (scale) => {
    const [unit, scaled] = [1, scale].map((size) => growPlantSkeleton([line(size, size, 0)]));
    tipsOf(scaled).forEach((tip, index) => {
      expect(tip.divideScalar(scale).distanceTo(tipsOf(unit)[index])).toBeLessThan(1e-6);
      expect(scaled.leaves[index].size / scale).toBeCloseTo(unit.leaves[index].size);
    });
  });

  it('shares branchlets out by length', () => {
    const { branchlets } = growPlantSkeleton([line(0, 3, 0), line(1, 0, 0)]);
    expect([0, 1].map((i) => branchlets.filter(({ parent }) => parent === i).length)).toEqual([
      24, 8,
    ]);
  });

  it('bears nothing on no guides, or on a guide of one point', () => {
    expect(growPlantSkeleton([])).toEqual({ branches: [], branchlets: [], leaves: [] });
    expect(growPlantSkeleton([[new Vector3()]]).leaves).toEqual([]);
  });

  it.each([
    [{ leafSize: -1 }, /leafSize must be a number from 0 up/],
    [{ curvature: NaN }, /curvature/],
    [{ seed: 0.5 }, /seed must be a whole number/],
    [{ bare: 0.95 }, /bare must be a number from 0 to 0.9/],
    [{ branchlets: 1e9 }, /can bear 50000 branchlets/],
    [{ tipFalloff: 2 }, /tipFalloff must be a number from 0 to 1/],
    [{ tints: ['red'] }, /tints must be a list of one Color or more/],
    [{ supports: [new Vector3()] }, /supports must be a list of paths/],
    [{ light: new Vector3() }, /light must be a function/],
  ])('rejects %o', (options, message) => {
    expect(() => growPlantSkeleton([line(0, 1, 0)], options)).toThrow(message);
  });
});

describe('a leaf', () => {
  const axisOf = (skeleton, leaf, column, grow = FULLY_GROWN) => {
    const stem = [...skeleton.branches, ...skeleton.branchlets][leaf.stem];
    return new Vector3().setFromMatrixColumn(leafMatrix(leaf, stem, grow), column);
  };

  it.each([
    [1, 0, 0],
    [-1, 0, 0],
    [0, 1, 0],
  ])('faces the light on a stem that heads along (%d, %d, %d)', (...to) => {
    const light = new Vector3(0, 1, 0);
    const straight = { spread: 0, curvature: 0, levelling: 0, floor: -9, light: () => light };
    const skeleton = growPlantSkeleton([line(...to)], straight);
    expect(skeleton.leaves).toHaveLength(16);
    for (const leaf of skeleton.leaves) {
      expect(axisOf(skeleton, leaf, 2).angleTo(light)).toBeLessThan(0.6);
    }
  });

  it('grows with its stem, and never spins on the way', () => {
    const skeleton = potted(1);
    skeleton.leaves.forEach((leaf, index) => {
      const { start, end } = skeleton.branchlets[index];
      const faceAt = (step) => axisOf(skeleton, leaf, 2, start + ((end - start) * step) / 40);
      expect(faceAt(20).length()).toBeCloseTo(leaf.size / 2);
      const turns = Array.from({ length: 39 }, (_, i) => faceAt(i + 1).angleTo(faceAt(i + 2)));
      expect(Math.max(...turns)).toBeLessThan(0.4);
    });
  });
});
