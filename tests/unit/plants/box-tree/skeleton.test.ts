import { expect, test } from 'vitest';
import { discs } from '../../../../content/box-trees/parts/published.ts';
import { replay } from '../../../../content/box-trees/parts/replay.ts';
import { clumps } from '../../../../src/plants/box-tree/foliage.ts';
import { publishedBranching } from '../../../../src/plants/box-tree/options.ts';
import { cornersOf, growBoxSkeleton } from '../../../../src/plants/box-tree/skeleton.ts';
import { oak } from '../../../../src/plants/box-tree/species.ts';
import { seededRandom } from '../../../../src/plants/core/random.ts';

const grow = (seed, changes = {}) =>
  growBoxSkeleton({ ...publishedBranching, ...changes }, seededRandom(seed));
const trees = Array.from({ length: 2000 }, (_, seed) => grow(seed));
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

function expectToSpan(values, low, high) {
  const sorted = values.toSorted((a, b) => a - b);
  const slack = 0.02 * (high - low);
  expect(sorted[0]).toBeGreaterThanOrEqual(low - 1e-9);
  expect(sorted[0]).toBeLessThan(low + slack);
  expect(sorted.at(-1)).toBeLessThanOrEqual(high + 1e-9);
  expect(sorted.at(-1)).toBeGreaterThan(high - slack);
}

test('the published widths are 100, 80, 60, 40 and 20 above a trunk of 100', () => {
  expect(grow(1, { split: 0 }).map(({ width }) => width)).toEqual([100, 100, 100, 80, 60, 40, 20]);
});

test('moves keep to the published ranges, and half the tips split', () => {
  const moves = { '-1': [], 0: [], 1: [] };
  for (const rings of trees) {
    for (const { centre, children } of rings.slice(1)) {
      children.forEach((child, order) => {
        moves[children.length === 1 ? 0 : 2 * order - 1].push(
          rings[child].centre.clone().sub(centre),
        );
      });
    }
  }
  const all = Object.values(moves).flat();
  expectToSpan(
    all.map(({ y }) => y),
    50,
    250,
  );
  expectToSpan(
    all.map(({ z }) => z),
    -400,
    400,
  );
  expectToSpan(
    moves[-1].map(({ x }) => x),
    -200,
    0,
  );
  expectToSpan(
    moves[1].map(({ x }) => x),
    0,
    200,
  );
  expect(moves[0].every(({ x }) => x === 0)).toBe(true);
  expect(moves[1].length / (moves[0].length + moves[1].length)).toBeCloseTo(0.5, 1.6);
});

test('tips are served first in, first out', () => {
  for (const rings of trees.slice(0, 50)) {
    const parents = rings.map(({ parent }) => parent);
    expect(parents).toEqual(parents.toSorted((a, b) => a - b));
  }
});

test('trees do not drift, where measuring from a corner would carry them 190', () => {
  const tips = trees.flat().filter(({ level }) => level === 5);
  expect(Math.abs(mean(tips.map(({ centre }) => centre.x)))).toBeLessThan(10);
  expect(Math.abs(mean(tips.map(({ centre }) => centre.z)))).toBeLessThan(30);
});

test('the published foliage is at most 11 stretched spheres on the last 50 vertices', () => {
  const allDiscs = trees.slice(0, 200).flatMap((rings, seed) => {
    const treeDiscs = discs(rings, seededRandom(seed));
    const last = rings.flatMap(cornersOf).slice(-50);
    expect(treeDiscs.length).toBeLessThanOrEqual(11);
    expect(treeDiscs.every(({ centre }) => last.some((vertex) => vertex.equals(centre)))).toBe(
      true,
    );
    return treeDiscs;
  });
  expectToSpan(
    allDiscs.map(({ radii }) => radii.y),
    20,
    120,
  );
  expectToSpan(
    allDiscs.flatMap(({ radii }) => [radii.x / radii.y, radii.z / radii.y]),
    2.5,
    3.5,
  );
});

test('clumps leave no tip bare', () => {
  const rings = grow(4, oak.style);
  const tips = [...rings.keys()].filter((ring) => rings[ring].children.length === 0);
  expect(clumps()(rings, seededRandom(1)).map(({ ring }) => ring)).toEqual(tips);
});

test('a replay holds exactly the open tips in its queue, and ends on the whole tree', () => {
  const skeleton = trees[7];
  for (const turns of [0, 0.4, 1, 3.5, 99]) {
    const { rings, queue } = replay(skeleton, turns);
    expect(queue).toEqual([...rings.keys()].filter((ring) => rings[ring].children.length === 0));
  }
  expect(replay(skeleton, 99).rings).toEqual(skeleton);
});

test.each([
  [{ depth: 0 }, 'depth must be a whole number from 1 to 16, not 0'],
  [{ depth: 40 }, 'depth must be a whole number from 1 to 16, not 40'],
  [{ width: NaN }, 'width must be a number above 0, not NaN'],
  [{ split: 2 }, 'split must be a number from 0 to 1, not 2'],
  [{ rise: [9, 3] }, 'rise must be [low, high] with 0 < low ≤ high, not [9,3]'],
  [{ aside: undefined }, 'aside must be [low, high]'],
])('branching with %j is refused', (changes, message) => {
  expect(() => grow(1, changes)).toThrow(message);
});
