import fc from 'fast-check';
import { Box2, ShapeUtils, Vector2, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { blendSpecies } from '../../../../content/leaves/parts/blend-species.ts';
import { createWind } from '../../../../src/plants/core/wind-uniforms.ts';
import { curveAt, isInside, leafCubic, rootsAt } from '../../../../src/plants/leaf/curve.ts';
import { leafGrid } from '../../../../src/plants/leaf/grid.ts';
import { Leaf } from '../../../../src/plants/leaf/leaf.mesh.ts';
import { createLeafSpecies } from '../../../../src/plants/leaf/options.ts';
import { edgePoint, leafBounds, leafOutline } from '../../../../src/plants/leaf/outline.ts';
import { poseLeafBlade } from '../../../../src/plants/leaf/pose.ts';
import { leafSpecies } from '../../../../src/plants/leaf/species.ts';
import { leafStyle } from '../../../../src/plants/leaf/style.ts';
import { triangulateLeafBlade } from '../../../../src/plants/leaf/triangles.ts';
import { sideVeins } from '../../../../src/plants/leaf/veins.ts';
import { crossingsAt, isOddBefore, named, referencePolygon, referenceRows } from './reference.ts';

const range = (min, max) => fc.double({ min, max, noNaN: true });
const evenly = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 9973 })).map((n) => min + ((max - min) * n) / 9973);
const anyControls = fc.tuple(range(0, 180), range(0, 2), range(0, 180), range(0, 2));
const allSpecies = Object.entries(leafSpecies);

describe('the curve', () => {
  test.each(referenceRows)('matches the published measures for $controls', (row) => {
    const outline = leafOutline(createLeafSpecies(named(row.controls)), 2000);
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
  test.each(allSpecies)('of %s lies on its grid, and its triangles fill it', (_, species) => {
    const outline = leafOutline(species, 32);
    const bounds = leafBounds(species);
    expect(leafOutline(species).every((point) => bounds.containsPoint(point))).toBe(true);

    const { points, indices } = triangulateLeafBlade(species, 32);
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
      const species = createLeafSpecies({ ...kind, ...named(controls) });
      const outline = leafOutline(species, 24);
      expect(outline.every(({ x, y }) => Number.isFinite(x + y))).toBe(true);
      expect(outline.some(({ x, y }) => x === 0 && y === 0)).toBe(true);
      expect(leafGrid(species).attributes.position.array.every(Number.isFinite)).toBe(true);
    };
    fc.assert(fc.property(anyControls, fc.constantFrom(...allSpecies), check), { numRuns: 300 });
  });

  test('changes smoothly from one species to another, and ends at each', () => {
    const { ivy, maple } = leafSpecies;
    expect(blendSpecies(ivy, maple, 0)).toEqual(ivy);
    expect(blendSpecies(ivy, maple, 1)).toEqual(maple);
    const area = (share) => ShapeUtils.area(leafOutline(blendSpecies(ivy, maple, share)));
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
    expect(() => createLeafSpecies(settings)).toThrow(message);
  });
});

test('leaning teeth point toward the tip', () => {
  const species = createLeafSpecies({ teeth: 10, toothDepth: 0.03, toothLean: 1 });
  const [tooth, notch, next] = [0.4, 0.45, 0.5].map(
    (along) => edgePoint(species, leafCubic(species), along).x,
  );
  // A short steep drop after each point, then a long climb to the next.
  expect(notch - tooth).toBeLessThan(0.6 * (next - notch));
});

test('side veins leave the midrib in order', () => {
  for (const [, species] of allSpecies) {
    const starts = sideVeins(species, 0).map(({ x }) => x);
    expect(starts).toHaveLength(species.veins);
    expect(starts).toEqual(starts.toSorted((a, b) => a - b));
  }
});

test('a blade bends without moving its stalk or stretching its midrib', () => {
  const check = (unfold, variation, curvature, time) => {
    const pose = { unfold, variation, curvature, wind: createWind({ strength: 1.5, time }) };
    const midrib = Array.from(
      { length: 51 },
      (_, i) => poseLeafBlade(new Vector2(i / 50, 0), 1, pose).point,
    );
    expect(midrib[0].length()).toBe(0);
    expect(
      midrib.slice(1).reduce((sum, point, i) => sum + point.distanceTo(midrib[i]), 0),
    ).toBeCloseTo(1, 3);
  };
  fc.assert(fc.property(range(0, 1), range(0, 0.99), range(-2, 2), range(0, 100), check));
});

test('a grid has a vertex at the foot of its stalk', () => {
  const { position } = leafGrid(createLeafSpecies(named([130, 0.8, 20, 0.5]))).attributes;
  const atFoot = (_, vertex) => new Vector3().fromBufferAttribute(position, vertex).length() === 0;
  expect(Array.from({ length: position.count }).filter(atFoot)).toHaveLength(1);
  expect(() => leafGrid(createLeafSpecies(), -1, 2)).toThrow(/-1 by 2 squares/);
});

test('a flat leaf bakes to its outline, and an ungrown one to nothing', () => {
  const leaf = new Leaf(leafSpecies.oak, { curvature: 0 });
  const [{ positions, normals }] = leaf.bake();
  expect(Math.max(...positions)).toBeCloseTo(1, 5);
  expect(normals.every((value, index) => value === (index % 3 === 2 ? 1 : 0))).toBe(true);
  leaf.grow = 0;
  expect(leaf.bake()[0].indices).toHaveLength(0);
});

test('a Leaf has medium and high detail, under their deprecated names too, and no low', () => {
  const shaderAt = (detail) => new Leaf({}, { detail }).shape.fragment.at(-1);
  expect(shaderAt('high')).not.toBe(shaderAt('medium'));
  expect([undefined, 'near', 'far'].map(shaderAt)).toEqual(
    ['high', 'high', 'medium'].map(shaderAt),
  );
  for (const detail of ['low', 'plain']) {
    expect(() => shaderAt(detail)).toThrow(`detail must be medium or high, not "${detail}"`);
  }
});

test('the deprecated leafStyle and setStyle still make and set a species', () => {
  const leaf = new Leaf();
  leaf.setStyle(leafStyle({ tipAngle: 20 }));
  expect(leaf.bake()).toEqual(new Leaf({ tipAngle: 20 }).bake());
});
