import { Vector3 } from 'three';
import { expect, test, vi } from 'vitest';
import { auditMesh } from '../../../../content/box-trees/parts/audit.ts';
import { published } from '../../../../content/box-trees/parts/published.ts';
import { BoxTree } from '../../../../src/plants/box-tree/box-tree.mesh.ts';
import { BoxWood } from '../../../../src/plants/box-tree/box-wood.mesh.ts';
import { tiers } from '../../../../src/plants/box-tree/foliage.ts';
import { oak } from '../../../../src/plants/box-tree/species.ts';
import { placeTrees, scatterPlaces } from '../../../../src/plants/box-tree/wood.ts';

const pointsOf = ({ positions }) =>
  Array.from({ length: positions.length / 3 }, (_, index) =>
    new Vector3().fromArray(positions, 3 * index),
  );
const volumeOf = (part) => auditMesh({ points: pointsOf(part), indices: part.indices }).volume;

test('a tree stands at its place, as tall as it was asked to be', () => {
  const [branches] = new BoxWood({ places: [{ x: 30, y: -2, z: 5, height: 7 }] }).bake();
  const points = pointsOf(branches);
  expect(Math.max(...points.map(({ y }) => y))).toBeCloseTo(5, 4);
  const foot = points.filter(({ y }) => y <= -2);
  expect(foot.length).toBeGreaterThan(0);
  for (const { x, z } of foot) expect(Math.hypot(x - 30, z - 5)).toBeLessThan(2);
});

test('a wood is one closed surface for each tree, in two visible meshes', () => {
  const wood = new BoxWood({ places: scatterPlaces({ count: 420, radius: 20 }) });
  const { vertices, edges, faces, open, flipped } = auditMesh(wood.rigs.branches);
  expect([vertices - edges + faces, open, flipped]).toEqual([840, [], []]);
  expect(wood.children.filter(({ visible }) => visible)).toHaveLength(2);
  expect(wood.foliage.geometry.index.array).toBeInstanceOf(Uint32Array);
});

test('a seed gives the same wood, another seed another, and more places change no earlier tree', () => {
  const places = scatterPlaces({ count: 6, radius: 3 });
  expect(placeTrees({ places: places.slice(0, 4), seed: 2 })).toEqual(
    placeTrees({ places, seed: 2 }).slice(0, 4),
  );
  expect(placeTrees({ places, seed: 3 })).not.toEqual(placeTrees({ places, seed: 2 }));
});

test('scattered places keep to their ring', () => {
  for (const { x, z } of scatterPlaces({ count: 200, radius: 50, innerRadius: 40 })) {
    expect(Math.abs(Math.hypot(x, z) - 45)).toBeLessThanOrEqual(5);
  }
});

test('swapping the foliage leaves the branches alone', () => {
  const bake = (foliage) => new BoxTree({ species: { ...oak, foliage }, seed: 5 }).bake();
  expect(bake(() => [])).toEqual([bake(tiers())[0]]);
});

test('the published tree is #5edd8f under #0c5a23', () => {
  const tree = new BoxTree({ species: published, wireframe: true });
  expect(new Set(tree.rigs.foliage.colours.map((c) => c.getHexString()))).toEqual(
    new Set(['5edd8f']),
  );
  expect([tree.wires.visible, tree.wires.material.emissive.getHexString()]).toEqual([
    true,
    '0c5a23',
  ]);
});

test('growth starts from nothing and only ever adds wood', () => {
  const tree = new BoxTree();
  expect(Object.assign(tree, { grow: 0 }).bake()).toEqual([]);
  const volumes = [0.05, 0.2, 0.4, 0.6, 0.8, 1].map((grow) =>
    volumeOf(Object.assign(tree, { grow }).bake()[0]),
  );
  volumes.forEach((volume, index) => expect(volume).toBeGreaterThan(volumes[index - 1] ?? 0));
  expect(volumes.at(-1)).toBeCloseTo(auditMesh(tree.rigs.branches).volume, 6);
});

test('curvature and wind move the crown, hold the foot, and stay within the bounds', () => {
  const wood = new BoxWood({ places: [{ x: 3, y: -40, z: 1, species: oak, height: 2 }] });
  const still = pointsOf(wood.bake()[0]);
  for (const [curvature, strength] of [
    [1.5, 0],
    [-1, 0],
    [0, 1.5],
    [1, 3],
  ]) {
    wood.curvature = curvature;
    Object.assign(wood.wind, { strength, time: 1.1 });
    const [branches, foliage] = wood.bake().map(pointsOf);
    const moves = branches.map((point, index) => point.distanceTo(still[index]));
    expect(Math.max(...moves)).toBeGreaterThan(0.2);
    expect(Math.max(...moves.filter((_, index) => still[index].y === -40))).toBe(0);
    for (const [points, { geometry }] of [
      [branches, wood.branches],
      [foliage, wood.foliage],
    ]) {
      expect(
        Math.max(...points.map((point) => geometry.boundingBox.distanceToPoint(point))),
      ).toBeLessThan(1e-5);
    }
  }
});

test('a baked part has a unit normal and a colour for every vertex', () => {
  const parts = Object.assign(new BoxWood(), { grow: 0.7 }).bake();
  expect(parts.map(({ name }) => name)).toEqual(['branches', 'foliage']);
  for (const { positions, normals, colours } of parts) {
    expect([normals.length, colours.length]).toEqual([positions.length, positions.length]);
    expect(pointsOf({ positions: normals }).every((n) => Math.abs(n.length() - 1) < 1e-5)).toBe(
      true,
    );
  }
});

test('a wood may be empty, and frees its geometry when replanted or disposed of', () => {
  const wood = new BoxWood({ places: [] });
  expect(wood.bake()).toEqual([]);
  for (const act of [() => wood.replant({}), () => wood.dispose()]) {
    const freed = [wood.branches, wood.foliage].map(({ geometry }) =>
      vi.spyOn(geometry, 'dispose'),
    );
    act();
    for (const spy of freed) expect(spy).toHaveBeenCalled();
  }
});

const lost = {
  ...oak,
  foliage: (rings, random) => [{ ...oak.foliage(rings, random)[0], ring: 999 }],
};

test.each([
  [
    {
      places: [
        { x: 0, z: 0 },
        { x: NaN, z: 0 },
      ],
    },
    'x (place 1) must be a finite number, not NaN',
  ],
  [{ places: [{ x: 0, z: 0, height: -1 }] }, 'height (place 0) must be a number above 0, not -1'],
  [{ places: [{ x: 0, z: 0, start: 1 }] }, 'start (place 0) must be from 0 to below 1'],
  [{ species: [] }, 'species must be a list of one or more'],
  [{ seed: 0.5 }, 'seed must be a whole number'],
  [{ species: [lost] }, 'foliage must be on a ring from 0 to'],
])('bad layout %# is refused, and the old trees stay', (layout, message) => {
  const wood = new BoxWood({ places: [{ x: 0, z: 0 }] });
  const before = wood.bake();
  expect(() => wood.replant(layout)).toThrow(message);
  expect(wood.bake()).toEqual(before);
});
