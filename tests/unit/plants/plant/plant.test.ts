import { Box3, ShapeUtils, Triangle, Vector3 } from 'three';
import { describe, expect, it, vi } from 'vitest';
import { potPlantOptions } from '../../../../content/branchlets/parts/pot-plant.ts';
import { leafOutline } from '../../../../src/plants/leaf/outline.ts';
import { leafSpecies } from '../../../../src/plants/leaf/species.ts';
import { Plant } from '../../../../src/plants/plant/plant.mesh.ts';
import { POT, potGuides } from '../../../../src/plants/stem/pot-guides.ts';

const potted = (seed, options = {}) =>
  new Plant(potGuides(seed, options.curvature), { ...potPlantOptions, seed, ...options });
const boxOf = ({ positions }) => new Box3().setFromArray(positions);
const trianglesOf = ({ index, attributes: { position } }) =>
  Array.from({ length: index.count / 3 }, (_, face) =>
    new Triangle().setFromAttributeAndIndices(
      position,
      ...index.array.slice(3 * face, 3 * face + 3),
    ),
  );
const upright = [[new Vector3(), new Vector3(0, 1, 0)]];

describe('Plant', () => {
  it('bakes the same triangles from the same seed, and others from another', () => {
    const baked = (seed) => new Plant(upright, { seed }).bake().map((p) => p.positions.join());
    const [first, again, other] = [5, 5, 6].map(baked);
    expect(first.map((part, index) => part === again[index])).toEqual([true, true]);
    expect(first.map((part, index) => part === other[index])).toEqual([false, false]);
  });

  it('bakes nothing before it grows, and unit normals after', () => {
    const plant = new Plant(upright);
    const [, leaves] = plant.bake();
    expect(leaves.indices.length).toBeGreaterThan(16 * 60);
    for (let at = 0; at < leaves.normals.length; at += 93) {
      expect(new Vector3().fromArray(leaves.normals, at).length()).toBeCloseTo(1, 4);
    }
    plant.grow = 0;
    expect(plant.bake().map(({ indices }) => indices.length)).toEqual([0, 0]);
  });

  it.each([1, 2, 3, 4])('keeps the leaves of seed %d out of the pot, in any wind', (seed) => {
    const plant = potted(seed, { curvature: 0.4 * (seed - 1), bare: 0 });
    for (const grow of [0.25, 0.45, 1.3]) {
      Object.assign(plant.wind, { strength: seed % 2 ? 1.5 : 0, time: 1 + grow });
      plant.grow = grow;
      const box = boxOf(plant.foliage.bake()[0]);
      expect(box.isEmpty()).toBe(false);
      expect(box.min.y).toBeGreaterThan(POT.rim);
    }
  });

  it.each(Object.keys(leafSpecies))('bounds its %s leaves', (name) => {
    const plant = new Plant(upright, { leaf: leafSpecies[name], branchlets: 6 });
    const { foliage } = plant;
    expect(foliage.geometry.boundingBox.containsBox(boxOf(foliage.bake()[0]))).toBe(true);
  });

  it.each(Object.keys(leafSpecies))(
    'narrows the grid round a %s leaf without cutting it',
    (name) => {
      for (const detail of ['medium', 'high']) {
        const { foliage } = new Plant(upright, { leaf: leafSpecies[name], branchlets: 1, detail });
        const { attributes } = foliage.geometry;
        const triangles = trianglesOf(foliage.geometry);
        const isCovered = (point) =>
          triangles.some(
            (triangle) =>
              triangle.closestPointToPoint(point, new Vector3()).distanceTo(point) < 1e-6,
          );
        const cut = leafOutline(leafSpecies[name], 30).filter(
          ({ x, y }) => !isCovered(new Vector3(x, y, 0)),
        );
        expect(cut).toEqual([]);
        const { x, y } = new Box3()
          .setFromBufferAttribute(attributes.position)
          .getSize(new Vector3());
        expect(triangles.reduce((sum, triangle) => sum + triangle.getArea(), 0)).toBeLessThan(
          0.92 * x * y,
        );
      }
    },
  );

  it('gives low-detail leaves nearly the true area, and needs no cutout for them', () => {
    const { foliage } = new Plant(upright, { branchlets: 2, detail: 'low' });
    const area = trianglesOf(foliage.geometry).reduce((sum, face) => sum + face.getArea(), 0);
    expect(area / 2 / ShapeUtils.area(leafOutline(foliage.blade.species))).toBeCloseTo(1, 1);
    expect(foliage.shape.cutout).toBeUndefined();
  });

  it('keeps its geometry when only the curvature changes', () => {
    const plant = potted(1);
    const before = plant.children.map(({ geometry }) => geometry.id);
    plant.replant(potGuides(1, 1.1), { curvature: 1.1 });
    expect(plant.children.map(({ geometry }) => geometry.id)).toEqual(before);
  });

  it('rejects bad options and stays as it was', () => {
    const plant = potted(1);
    const { skeleton } = plant;
    expect(() => plant.replant(upright, { radius: -1 })).toThrow(/radius/);
    expect(() => plant.foliage.setLeaves([{ stem: 999 }])).toThrow(/no such stem/);
    expect(() => new Plant(upright, { detail: 'lowest' })).toThrow(/low, medium or high/);
    expect(plant.skeleton).toBe(skeleton);
    expect(plant.foliage.leaves).toBe(skeleton.leaves);
  });

  it('disposes of both meshes', () => {
    const plant = new Plant(upright);
    const disposed = vi.fn();
    for (const { geometry, material } of plant.children) {
      for (const part of [geometry, material]) part.addEventListener('dispose', disposed);
    }
    plant.dispose();
    expect(disposed).toHaveBeenCalledTimes(4);
  });
});

describe('deprecated names', () => {
  const bakeOf = (plant) =>
    plant.bake().map(({ positions, colours }) => [positions, colours].join());
  const bakeWith = (options) => bakeOf(new Plant(upright, options));

  it.each([
    ['give', 'maxDeflection'],
    ['dwindle', 'tipFalloff'],
    ['ripening', 'greenTipLength'],
  ])('%s is %s, and an error names the one that was given', (old, name) => {
    expect(bakeWith({ [old]: 0.01 })).toEqual(bakeWith({ [name]: 0.01 }));
    expect(bakeWith({ [old]: 0.01 })).not.toEqual(bakeWith({}));
    for (const given of [old, name])
      expect(() => bakeWith({ [given]: -1 })).toThrow(`'s ${given} must`);
  });

  it.each([
    ['give', 'maxDeflection'],
    ['maxDeflection', 'give'],
    ['dwindle', 'tipFalloff'],
    ['tipFalloff', 'dwindle'],
  ])("a constructor's %s is overridden by replant's %s", (first, second) => {
    const plant = new Plant(upright, { [first]: 1 });
    const before = bakeOf(plant);
    plant.replant(upright, { [second]: 0 });
    expect(bakeOf(plant)).not.toEqual(before);
    expect(bakeOf(plant)).toEqual(bakeWith({ [first]: 0 }));
  });
});
