import { Box3, MathUtils, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { ageOf, dropAt, periodOf, sizeAt } from '../../../../src/plants/heart-tree/falling.ts';
import { HeartTree } from '../../../../src/plants/heart-tree/heart-tree.mesh.ts';
import { InstanceTable } from '../../../../src/plants/heart-tree/instances.ts';
import { defaultSkeletonOptions } from '../../../../src/plants/heart-tree/options.ts';
import {
  poseSegment,
  SegmentInstance,
  segmentInstances,
} from '../../../../src/plants/heart-tree/segment.ts';
import { HeartSkeleton, heartWord } from '../../../../src/plants/heart-tree/skeleton.ts';
import { poseSpiral } from '../../../../src/plants/heart-tree/spiral.ts';
import { HeartTurtle } from '../../../../src/plants/heart-tree/turtle.ts';

const count = (word, symbol) => word.split(symbol).length - 1;
const pointsOf = ({ positions }) =>
  Array.from({ length: positions.length / 3 }, (_, at) =>
    new Vector3().fromArray(positions, 3 * at),
  );

const rowsOf = (table, count = table.count) =>
  Array.from({ length: count }, (_, row) => table.get(row));
const walk = (word, fraction) =>
  new HeartTurtle(word, { ...defaultSkeletonOptions, lift: 0 }, () => fraction);
const endOf = ({ points }) => [...points.slice(-3)];

describe('the turtle', () => {
  test.each([
    ['$', 'x', 3, 10],
    ['*', 'y', 100, 140],
    ['+', 'x', 36, 60],
  ])('%s turns about its own %s by %d to %d degrees', (symbol, axis, min, max) => {
    for (const [fraction, degrees] of [
      [0, min],
      [1, max],
    ]) {
      const before = walk('$*$', fraction).state.rotation;
      const turn = before.invert().multiply(walk(`$*$${symbol}`, fraction).state.rotation);
      expect(turn[axis]).toBeCloseTo(Math.sin((degrees * Math.PI) / 360), 9);
    }
  });

  test('F steps 0.2 to 0.5, brackets return, and a fork has ten pieces', () => {
    expect(endOf(walk('F[+F]F', 0).curved)).toEqual([0, 0.4, 0]);
    expect(endOf(walk('F', 1).sharp)).toEqual([0, 0.5, 0]);
    expect(walk('+', 0.5).curved.count).toBe(11);
  });

  test('a sharp fork turns on the spot', () => {
    const [x, y, z] = endOf(walk('+F', 1).sharp);
    expect(
      Math.hypot(x, y - 0.5 * Math.cos(Math.PI / 3), z - 0.5 * Math.sin(Math.PI / 3)),
    ).toBeLessThan(1e-9);
  });
});

describe('the skeleton', () => {
  test('an apex has 2.7 children on average, and every one is drawn', () => {
    const apexes = Array.from({ length: 400 }, (_, seed) => count(heartWord(2, seed), 'X'));
    expect(apexes.reduce((sum, one) => sum + one) / 400 / 2.7 ** 2).toBeCloseTo(1, 1.3);
    expect(new HeartSkeleton({ seed: 3, generation: 4 }).turtle.apexes).toHaveLength(
      count(heartWord(4, 3), 'X'),
    );
  });

  test.each(['curved', 'sharp'])(
    'on the %s tree every tip is the same count of steps away',
    (name) => {
      const skeleton = new HeartSkeleton({ generation: 4 });
      const { [name]: nodes, apexes, parents } = skeleton.turtle;
      for (const { node } of apexes) expect(nodes.steps[node]).toBeCloseTo(31, 9);
      parents.forEach((parent, child) => {
        if (parent < 0 || nodes.steps[child] === nodes.steps[parent]) return;
        expect(skeleton.radiusOf(nodes, child)).toBeLessThan(skeleton.radiusOf(nodes, parent));
        expect(skeleton.birthOf(nodes, child)).toBeGreaterThan(skeleton.birthOf(nodes, parent));
      });
    },
  );

  test('is scaled by 1.2 to the power of minus the generation, or to a height', () => {
    const height = (options) => new HeartSkeleton({ generation: 4, ...options }).bounds.max.y;
    expect(height({ shrink: 1 }) / height({})).toBeCloseTo(1.2 ** 4, 9);
    expect(height({ height: 3 })).toBeCloseTo(3, 9);
  });

  test('merging steps leaves far fewer segments, and still reaches every apex', () => {
    const skeleton = new HeartSkeleton({ generation: 5 });
    const [fine, coarse] = [0, 0.07].map((minLength) =>
      rowsOf(segmentInstances(skeleton, { minLength })),
    );
    expect(coarse.length).toBeLessThan(fine.length / 3);
    const tops = coarse.map(({ matrix }) => new Vector3(0, 1, 0).applyMatrix4(matrix));
    for (const { node } of skeleton.turtle.apexes) {
      const position = skeleton.positionOf(skeleton.turtle.curved, node);
      expect(tops.some((top) => top.distanceTo(position) < 1e-5)).toBe(true);
    }
  });
});

describe('the mesh', () => {
  test.each([0, 0.4, 1])('has no crack between segments at curvature %d', (curvature) => {
    const { wood, pose, wind } = new HeartTree({ generation: 3, curvature, height: 1 });
    wind.strength = 1;
    const corner = (instance, y) =>
      poseSegment({ point: new Vector3(0.6, y, 0.8) }, instance, pose, 0).point;
    const tops = rowsOf(wood.table).map((instance) => corner(instance, 1));
    for (const foot of rowsOf(wood.table)
      .slice(1)
      .map((instance) => corner(instance, 0))) {
      expect(tops.some((top) => top.distanceTo(foot) < 1e-6)).toBe(true);
    }
  });

  test.each([
    [0, 'sharp'],
    [1, 'curved'],
  ])('at curvature %d the wood ends on the %s tree', (curvature, name) => {
    const tree = new HeartTree({ generation: 3, height: 1 });
    tree.curvature = curvature;
    const { wood, pose, skeleton } = tree;
    const axis = { point: new Vector3(0, 1, 0) };
    const tops = rowsOf(wood.table).map((row) => poseSegment(axis, row, pose, 0).point);
    for (const { node } of skeleton.turtle.apexes) {
      const tip = skeleton.positionOf(skeleton.turtle[name], node);
      expect(tops.some((top) => top.distanceTo(tip) < 1e-6)).toBe(true);
    }
  });

  test('a spiral starts at its apex, and is fifty ever shorter steps with equal turns', () => {
    const { spirals, pose } = new HeartTree({ generation: 2, curvature: 1 });
    for (const spiral of rowsOf(spirals.table)) {
      const toSpiral = spiral.matrix.clone().invert();
      const points = Array.from({ length: 51 }, (_, piece) =>
        poseSpiral({ point: new Vector3(0, piece / 50, 0) }, spiral, pose).point.applyMatrix4(
          toSpiral,
        ),
      );
      expect(points[0].length()).toBeLessThan(1e-9);

      // It drifts along its own x axis, and curls in the plane of the other two.
      const steps = points.slice(1).map((point, piece) => point.clone().sub(points[piece]).setX(0));
      expect(steps[0].angleTo(new Vector3(0, 1, 0))).toBeLessThan(1e-6);
      const shrink = steps[1].length() / steps[0].length();
      expect(shrink).toBeLessThan(0.99);
      steps.slice(1).forEach((step, piece) => {
        expect(step.length() / steps[piece].length()).toBeCloseTo(shrink, 6);
        expect(step.angleTo(steps[piece])).toBeCloseTo(spiral.curl, 6);
      });
      expect(MathUtils.radToDeg(spiral.curl)).toBeGreaterThanOrEqual(10);
      expect(MathUtils.radToDeg(spiral.curl)).toBeLessThanOrEqual(15);
    }
  });

  test('density shares the apexes between hearts and spirals, each apex once', () => {
    const tree = new HeartTree({ generation: 6 });
    const places = ({ table, geometry }) =>
      rowsOf(table, geometry.instanceCount).map(({ matrix }) => matrix.elements.slice(12).join());
    for (const density of [0, 0.3, 1]) {
      tree.density = density;
      const all = [...places(tree.hearts), ...places(tree.spirals)];
      expect([all.length, new Set(all).size]).toEqual([
        tree.thresholds.length,
        tree.thresholds.length,
      ]);
      expect(places(tree.hearts).length / all.length).toBeCloseTo(density, density % 1 ? 1 : 9);
    }
  });

  test('medium detail leaves out the last twigs, yet every spiral starts on wood', () => {
    const { wood, spirals, thresholds } = new HeartTree({
      generation: 6,
      detail: 'medium',
      height: 1,
    });
    const full = segmentInstances(new HeartSkeleton({ generation: 6, height: 1 }), {
      minLength: 0.03,
    });
    expect(full.count - wood.table.count).toBeGreaterThanOrEqual(thresholds.length);
    const tops = rowsOf(wood.table).map(({ matrix }) => new Vector3(0, 1, 0).applyMatrix4(matrix));
    for (const { matrix } of rowsOf(spirals.table)) {
      const start = new Vector3().setFromMatrixPosition(matrix);
      expect(tops.some((top) => top.distanceTo(start) < 1e-6)).toBe(true);
    }
  });

  test('grows from nothing without a jump', () => {
    const tree = new HeartTree({ generation: 3, height: 1, detail: 'low', fall: 0, density: 1 });
    const at = (grow) => Object.assign(tree, { grow }).bake();
    expect(at(0)).toEqual([]);
    expect(at(0.5).map(({ name }) => name)).toEqual(['wood']);
    let before = pointsOf(at(0.01)[0]);
    for (let step = 2; step <= 100; step++) {
      const after = pointsOf(at(step / 100)[0]);
      const moves = after.map((point, index) => point.distanceTo(before[index]));
      expect(Math.max(...moves)).toBeLessThan(0.03);
      before = after;
    }
  });

  test('bakes triangles that face the way of their normals, inside its bounds', () => {
    const tree = new HeartTree({ generation: 4, height: 1, detail: 'medium', fall: 0.5 });
    Object.assign(tree.wind, { strength: 1.5, time: 1.1 });
    const parts = tree.bake();
    expect(parts.map(({ name }) => name)).toEqual(['wood', 'spirals', 'hearts']);
    for (const part of parts) {
      const points = pointsOf(part);
      expect(tree.wood.geometry.boundingBox.containsBox(new Box3().setFromPoints(points))).toBe(
        true,
      );
      let outward = 0;
      for (let at = 0; at < part.indices.length; at += 3) {
        const [a, b, c] = [0, 1, 2].map((corner) => points[part.indices[at + corner]].clone());
        const normal = new Vector3().fromArray(part.normals, 3 * part.indices[at]);
        if (b.sub(a).cross(c.sub(a)).dot(normal) >= 0) outward += 3;
      }
      expect(outward / part.indices.length).toBeGreaterThan(0.98);
    }
  });

  test.each([
    [{ generation: 8 }, 'generation must be a whole number from 0 to 7, not 8'],
    [{ angle: NaN }, 'angle must be a number from 0 to 90, not NaN'],
    [{ curvature: -1 }, 'curvature must be a number from 0 to 1, not -1'],
    [{ density: 2 }, 'density must be a number from 0 to 1, not 2'],
    [{ detail: 'ultra' }, 'detail must be low, medium or high, not "ultra"'],
  ])('refuses %o', (options, message) => {
    expect(() => new HeartTree(options)).toThrow(message);
  });
});

test('an instance table gives back the fields of a row, and leaves its neighbours alone', () => {
  const table = new InstanceTable(SegmentInstance, 3);
  const segment = Object.assign(new SegmentInstance(), { taper: 0.5 });
  segment.matrix.makeTranslation(1, 2, 3);
  segment.births.set(0.25, 0.75);
  segment.topShift.set(4, 5, 6, 7);
  for (const row of [0, 2]) table.set(row, new SegmentInstance());
  table.set(1, segment);
  expect(rowsOf(table)).toEqual([new SegmentInstance(), segment, new SegmentInstance()]);
});

describe('deprecated names', () => {
  test.each([
    ['plain', 'low'],
    ['far', 'medium'],
    ['near', 'high'],
  ])('detail %s is %s', (...names) => {
    const [old, present] = names.map((detail) => new HeartTree({ generation: 1, detail }).bake());
    expect(old).toEqual(present);
  });

  test('lots and life are thresholds and fallOptions', () => {
    const tree = new HeartTree({ generation: 2 });
    expect(tree.lots).toBe(tree.thresholds);
    expect(tree.life).toBe(tree.fallOptions);
  });
});

test('a falling heart repeats with its own period, and leaps back only when it has no size', () => {
  const fallOptions = { varyPhase: 1, varyPeriod: 1, easing: 1 };
  const hearts = Array.from({ length: 60 }, (_, heart) => heart);
  expect(new Set(hearts.map((heart) => periodOf(heart, fallOptions))).size).toBeGreaterThan(7);
  for (const heart of hearts) {
    // The second time lies beyond the moment when the clock starts over.
    expect(ageOf(heart, 250 + periodOf(heart, fallOptions), fallOptions)).toBeCloseTo(
      ageOf(heart, 250, fallOptions),
      9,
    );
  }
  expect([0, 1].map(dropAt)).toEqual([0, 1]);
  expect([0, 0.5, 1].map((age) => sizeAt(age, fallOptions))).toEqual([0, 1, 0]);
});
