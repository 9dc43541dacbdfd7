import { Box3, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { derive } from '../../../../src/plants/lsystem/derive/derive.ts';
import { turtlePlantArrays } from '../../../../src/plants/lsystem/geometry/arrays.ts';
import { parseGrammar } from '../../../../src/plants/lsystem/parse/parse.ts';
import { TurtlePlant } from '../../../../src/plants/lsystem/turtle-plant.mesh.ts';
import { interpret } from '../../../../src/plants/lsystem/turtle/interpret.ts';

function plantOf(axiom, options) {
  const grammar = parseGrammar(`n=0, δ=90\nwidth: 0.05\naxiom: ${axiom}`);
  return new TurtlePlant(turtlePlantArrays(interpret(derive(grammar), grammar), options));
}

function boxOf({ positions, indices }) {
  return new Box3().setFromPoints(
    [...indices].map((at) => new Vector3().fromArray(positions, 3 * at)),
  );
}

test('a stem lengthens evenly, within and across its segments', () => {
  const plant = plantOf('FFFF', { size: 2 });
  for (const grow of [0.1, 0.225, 0.3, 0.8]) {
    plant.grow = grow;
    expect(boxOf(plant.bake()[0]).max.y).toBeCloseTo((2 * grow) / 0.9, 5);
  }
  plant.grow = 0;
  expect(plant.bake()).toEqual([]);
});

test('a leaf opens from its stalk once the stem has reached it', () => {
  const plant = plantOf('FF{f+f+f}', { size: 3 });
  const leafAt = (grow) =>
    Object.assign(plant, { grow })
      .bake()
      .find(({ name }) => name === 'leaves');
  expect(leafAt(0.3)).toBeUndefined();
  const [young, full] = [0.6, 1].map((grow) => boxOf(leafAt(grow)));
  expect([young.min.y, full.min.y, full.max.y]).toEqual([2, 2, 3]);
  expect(young.max.y).toBeLessThan(2.7);
});

test('a drawing is stood on the ground, unless it is rooted', () => {
  expect(plantOf('|FF').bounds.min.y).toBeGreaterThan(-0.02);
  expect(plantOf('|FF', { rooted: true }).bounds.min.y).toBeLessThan(-0.99);
});

test('an empty drawing is an empty plant, and a bad size is refused', () => {
  expect(plantOf('X').bake()).toEqual([]);
  expect(() => plantOf('F', { size: NaN })).toThrow('size must be a number above 0, not NaN.');
});
