import fc from 'fast-check';
import { Box2, ShapeUtils, Vector2, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { createWind } from '../../../../src/plants/core/wind-uniforms.ts';
import { curveAt, isInside, leafCubic, rootsAt } from '../../../../src/plants/leaf/curve.ts';
import { bladeGrids } from '../../../../src/plants/leaf/grid.ts';
import { Leaf } from '../../../../src/plants/leaf/leaf.mesh.ts';
import { edgePoint, leafBounds, leafOutline } from '../../../../src/plants/leaf/outline.ts';
import { poseBlade } from '../../../../src/plants/leaf/pose.ts';
import { leafSpecies } from '../../../../src/plants/leaf/species.ts';
import { blendLeaves, leafStyle } from '../../../../src/plants/leaf/options.ts';
import { flatBlade } from '../../../../src/plants/leaf/triangles.ts';
import { sideVeins } from '../../../../src/plants/leaf/veins.ts';
import { crossingsAt, isOddBefore, named, referencePolygon, referenceRows } from './reference.ts';

const range = (min, max) => fc.double({ min, max, noNaN: true });
const evenly = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 9973 })).map((n) => min + ((max - min) * n) / 9973);
const anyControls = fc.tuple(range(0, 180), range(0, 2), range(0, 180), range(0, 2));
const species = Object.entries(leafSpecies);

describe('the curve', () => {
  test.each(referenceRows)('matches the published measures for $controls', (row) => {
    const outline = leafOutline(leafStyle(named(row.controls)), 2000);
    const { min, max } = new Box2().setFromPoints(outline);
    expect(ShapeUtils.area(outline)).toBeCloseTo(row.area, 3.8);
    expect(max.y).toBeCloseTo(row.halfWidth, 3.8);
    expect(min.x).toBeCloseTo(row.leastX, 3.8);
    expect(leafCubic(named(row.controls))[0].x).toBeCloseTo(row.cubicTerm, 3.8);
  });

  test.each([
    [[70, 1, 70, 1], 1.2, 0],
    [[60, 2 / 3, 60, 2 / 3], 0.3, 1],
    [[50, 1, 80, 0.5], 0.9, 1],
    [[130, 0.8, 20, 0.5], -0.1, 2],
    [[0, 1.1, 38, 2], 0.36, 3],
  ])('%j meets x = %f %i times', (controls, x, count) => {
    const cubic = leafCubic(named(controls));
    const roots = rootsAt(cubic, x);
    expect(roots).toHaveLength(count);
    for (const t of roots) expect(curveAt(cubic, t).x).toBeCloseTo(x, 9);
  });

  test('counting crossings agrees with a polygon', () => {
    const controls = fc.tuple(evenly(0, 180), evenly(0, 2), evenly(0, 180), evenly(0, 2));
    const agrees = (setting, x, y) =>
      isInside(leafCubic(named(setting)), x, y) ===
      isOddBefore(crossingsAt(referencePolygon(setting), y), x);
    fc.assert(fc.property(controls, evenly(-0.5, 1.5), evenly(-0.7, 0.7), agrees), {
      numRuns: 1000,
    });
  });
});

describe('the outline', () => {
  test.each(species)('of %s lies on its grid, and its triangles fill it', (_, style) => {
    const outline = leafOutline(style, 32);
    const bounds = leafBounds(style);
    expect(leafOutline(style).every((point) => bounds.containsPoint(point))).toBe(true);

    const { points, indices } = flatBlade(style, 32);
    let area = 0;
    for (let at = 0; at < indices.length; at += 3) {
      const triangle = ShapeUtils.area(indices.slice(at, at + 3).map((index) => points[index]));
      expect(triangle).toBeGreaterThan(0);
      area += triangle;
    }
    expect(area / ShapeUtils.area(outline)).toBeCloseTo(1, 3);
  });

  test('is finite and keeps its stalk in place for any controls, even with no width', () => {
    const check = (controls, [, kind]) => {
      const style = leafStyle({ ...kind, ...named(controls) });
      const outline = leafOutline(style, 24);
      expect(outline.every(({ x, y }) => Number.isFinite(x + y))).toBe(true);
      expect(outline.some(({ x, y }) => x === 0 && y === 0)).toBe(true);
      expect(bladeGrids(style, 1).attributes.position.array.every(Number.isFinite)).toBe(true);
    };
    fc.assert(fc.property(anyControls, fc.constantFrom(...species), check), { numRuns: 300 });
  });

  test('changes smoothly from one species to another, and ends at each', () => {
    const { ivy, maple } = leafSpecies;
    expect(blendLeaves(ivy, maple, 0)).toEqual(ivy);
    expect(blendLeaves(ivy, maple, 1)).toEqual(maple);
    const area = (share) => ShapeUtils.area(leafOutline(blendLeaves(ivy, maple, share)));
    for (let step = 0; step < 50; step++) {
      expect(area((step + 1) / 50) / area(step / 50)).toBeCloseTo(1, 1);
    }
  });

  test.each([
    [{ baseAngle: NaN }, /baseAngle must be a number from 0 to 180, not NaN/],
    [{ veins: 13 }, /veins/],
    [{ colour: 'greenish' }, /colour as #rrggbb/],
    [{ fanPairs: 3, fanAngle: 60 }, /under 180/],
  ])('rejects %j', (settings, message) => {
    expect(() => leafStyle(settings)).toThrow(message);
  });
});

test('leaning teeth point toward the tip', () => {
  const style = leafStyle({ teeth: 10, toothDepth: 0.03, toothLean: 1 });
  const [tooth, bite, next] = [0.4, 0.45, 0.5].map(
    (along) => edgePoint(style, leafCubic(style), along).x,
  );
  // A short steep drop after each point, then a long climb to the next.
  expect(bite - tooth).toBeLessThan(0.6 * (next - bite));
});

test('side veins leave the midrib in order', () => {
  for (const [, style] of species) {
    const starts = sideVeins(style, 0).map(({ x }) => x);
    expect(starts).toHaveLength(style.veins);
    expect(starts).toEqual(starts.toSorted((a, b) => a - b));
  }
});

test('a blade bends without moving its stalk or stretching its midrib', () => {
  const check = (unfold, variation, curvature, time) => {
    const pose = { unfold, variation, curvature, wind: createWind({ strength: 1.5, time }) };
    const midrib = Array.from(
      { length: 51 },
      (_, i) => poseBlade(new Vector2(i / 50, 0), 1, pose).point,
    );
    expect(midrib[0].length()).toBe(0);
    expect(
      midrib.slice(1).reduce((sum, point, i) => sum + point.distanceTo(midrib[i]), 0),
    ).toBeCloseTo(1, 3);
  };
  fc.assert(fc.property(range(0, 1), range(0, 0.99), range(-2, 2), range(0, 100), check));
});

test('every grid has a vertex at the foot of its stalk', () => {
  const { position, leafIndex } = bladeGrids(leafStyle(named([130, 0.8, 20, 0.5])), 3).attributes;
  const atFoot = (_, vertex) => new Vector3().fromBufferAttribute(position, vertex).length() === 0;
  expect([...leafIndex.array].filter(atFoot)).toEqual([0, 1, 2]);
  expect(() => bladeGrids(leafStyle(), -1)).toThrow(/-1 leaf grids/);
});

test('a flat leaf bakes to its outline, and an ungrown one to nothing', () => {
  const leaf = new Leaf(leafSpecies.oak, { curvature: 0 });
  const [{ positions, normals }] = leaf.bake();
  expect(Math.max(...positions)).toBeCloseTo(1, 5);
  expect(normals.every((value, index) => value === (index % 3 === 2 ? 1 : 0))).toBe(true);
  leaf.grow = 0;
  expect(leaf.bake()[0].indices).toHaveLength(0);
});
