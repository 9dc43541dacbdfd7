import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createWind } from '../../../../src/plants/core/wind-uniforms.ts';
import {
  arcPoint,
  bladePose,
  defaultBlade,
  deformBladeVertex,
  faceWind,
} from '../../../../src/plants/grass/blade.ts';
import {
  bladeArea,
  bladeFromRows,
  bladeStrip,
  bladeVertices,
  unitBlade,
} from '../../../../src/plants/grass/blade-geometry.ts';
import { simplifyBlade } from '../../../../src/plants/grass/lod.ts';

const real = (min, max) => fc.double({ min, max, noNaN: true });
const midline = (blade, bend, twist, along) =>
  deformBladeVertex(blade, { bend, twist, gust: 0 }, 1, [0, along]).point;

function lengthOf(bend, twist) {
  const points = Array.from({ length: 201 }, (_, at) =>
    midline(defaultBlade, bend, twist, at / 200),
  );
  return points.slice(1).reduce((sum, point, at) => sum + point.distanceTo(points[at]), 0);
}

describe('the bend', () => {
  test.each([
    [0.7, 0.9203, -0.3359],
    [Math.PI / 2, 0.6366, -0.6366],
    [-0.7, 0.9203, 0.3359],
    [0, 1, 0],
  ])('of %f puts the tip at the reference', (bend, y, z) => {
    for (const tip of [arcPoint(1, bend), midline(defaultBlade, bend, 0, 1)]) {
      expect(tip.y).toBeCloseTo(y, 4);
      expect(tip.z).toBeCloseTo(z, 4);
    }
  });

  test('never changes the length', () => {
    const examples = [[0], [1e-30], [-0.2], [0.2]];
    fc.assert(
      fc.property(real(-4, 4), (bend) => Math.abs(lengthOf(bend, 0) - 1) < 1e-4),
      { examples },
    );
  });

  test('has no step where the series takes over', () => {
    expect(arcPoint(1, 0.2 - 1e-9).distanceTo(arcPoint(1, 0.2 + 1e-9))).toBeLessThan(2e-5);
  });

  test('keeps the normal perpendicular to the blade', () => {
    fc.assert(
      fc.property(real(-3, 3), real(0, 1), real(-4, 4), (bend, along, facing) => {
        const blade = { ...defaultBlade, facing };
        const { point, normal } = deformBladeVertex(blade, { bend, twist: 0, gust: 0 }, 1, [
          0,
          along,
        ]);
        const tangent = midline(blade, bend, 0, along + 0.01)
          .sub(point)
          .normalize();
        return Math.abs(tangent.dot(normal)) < 0.02;
      }),
    );
  });
});

describe('the twist', () => {
  test('is never above 90°, and lines a face up with the wind', () => {
    fc.assert(
      fc.property(real(-50, 50), real(-50, 50), real(0, 5), (facing, direction, strength) => {
        const { turn, side } = faceWind(facing, direction);
        expect(side * Math.cos(facing + turn - direction)).toBeCloseTo(1, 9);
        const wind = createWind({ strength, direction, time: 1 });
        const pose = bladePose(
          { ...defaultBlade, facing },
          { grow: 1, curvature: 1, twist: 1, wind },
        );
        expect(Math.abs(pose.twist)).toBeLessThanOrEqual(Math.PI / 2 + 1e-9);
      }),
      {
        numRuns: 500,
        examples: [
          [0, Math.PI / 2, 1],
          [0, Math.PI, 1],
          [3, -3, 1],
        ],
      },
    );
  });

  test('leaves the blade alone below the knee, and its length within 1%', () => {
    expect(midline(defaultBlade, 2, 1.5, 0.3).distanceTo(midline(defaultBlade, 2, 0, 0.3))).toBe(0);
    fc.assert(
      fc.property(
        real(-2, 2),
        real(-1.58, 1.58),
        (b, twist) => Math.abs(lengthOf(b, twist) - 1) < 0.01,
      ),
    );
  });

  test('lets a gust carry every tip downwind', () => {
    fc.assert(
      fc.property(real(-4, 4), real(-4, 4), (facing, direction) => {
        const blade = { ...defaultBlade, facing };
        const wind = createWind({ strength: 1, direction, time: 1 });
        const { bend, twist } = bladePose(blade, { grow: 1, curvature: 0, twist: 1, wind });
        const { x, z } = midline(blade, bend, twist, 1);
        return x * Math.cos(direction) + z * Math.sin(direction) > 0.1;
      }),
    );
  });
});

describe('a flat mesh', () => {
  const lopsided = bladeFromRows([
    [2, 5, 5],
    [3, 4.8, 5.3],
    [5, 5.2, 5.6],
    [6, 6, 6],
  ]);

  test('has 36 vertices and 34 triangles by default', () => {
    const { positions, indices } = bladeStrip();
    expect([positions.length / 3, indices.length / 3]).toEqual([36, 34]);
  });

  test('is brought to unit size from any size and place', () => {
    const unit = unitBlade(lopsided);
    expect(unit.aspect).toBeCloseTo(1.2 / 4);
    expect(bladeVertices(unit).at(-1)).toEqual([0.5, 1]);
    expect(bladeVertices(unit)[0][1]).toBe(0);
  });

  test.each([1, 3, 6])('morphs onto a level of %i segments with the same area', (segments) => {
    for (const blade of [bladeStrip(), lopsided].map(unitBlade)) {
      const { coarse, morphTargets } = simplifyBlade(blade, segments);
      expect(coarse.indices.length / 3).toBe(2 * segments - 1);
      expect(bladeArea(coarse)).toBeCloseTo(bladeArea(blade), 5);
      for (const target of morphTargets)
        expect(bladeVertices(coarse)).toContainEqual(target.map(Math.fround));
    }
    const strip = unitBlade(bladeStrip());
    const morphed = simplifyBlade(strip, segments).morphTargets.flatMap(([x, y]) => [x, y, 0]);
    expect(bladeArea({ ...strip, positions: new Float32Array(morphed) })).toBeCloseTo(
      bladeArea(strip),
      5,
    );
  });

  test.each([
    [[0, 0, 0, 1, 0, 0, 0, 0, 1], [0, 1, 2], /flat in the x-y plane, but this one is 1 by 0 by 1/],
    [[0, 0, 0, 1, 0, 0, 0, NaN, 0], [0, 1, 2], /finite numbers/],
    [[0, 0, 0, 1, 0, 0, 0, 1, 0], [0, 1, 3], /among its 3 vertices/],
    [[], [], /must name triangles/],
  ])('is refused if it is %j with %j', (positions, indices, message) => {
    const blade = { positions: new Float32Array(positions), indices: new Uint32Array(indices) };
    expect(() => unitBlade(blade)).toThrow(message);
  });
});
