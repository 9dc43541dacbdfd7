import { MeshLambertMaterial } from 'three';
import { expect, test } from 'vitest';
import { flatLeafGeometry } from '../../../../src/plants/leaf/grid.ts';
import { LeafInstances } from '../../../../src/plants/leaf/instances.mesh.ts';

const TRIANGLE = [0, 0, 0, 1, 0, 0, 0, 1, 0];

function instancesOf(leaves) {
  const template = flatLeafGeometry(TRIANGLE, [0, 1, 2]);
  const attributes = { pair: [2, (leaf) => [leaf, -leaf]] };
  const shape = { vertex: [], uniforms: {} };
  const mesh = new LeafInstances(template, attributes, new MeshLambertMaterial(), shape);
  mesh.setLeaves(leaves);
  return mesh;
}

test("each leaf is a copy of the template, with that leaf's attributes on every vertex", () => {
  const { index, attributes } = instancesOf([5, 7]).geometry;
  expect([...attributes.position.array]).toEqual([...TRIANGLE, ...TRIANGLE]);
  expect([...index.array]).toEqual([0, 1, 2, 3, 4, 5]);
  expect([...attributes.leafIndex.array]).toEqual([0, 0, 0, 1, 1, 1]);
  expect([...attributes.pair.array]).toEqual([5, -5, 5, -5, 5, -5, 7, -7, 7, -7, 7, -7]);
});

test('as many leaves reuse the geometry, and another number frees it', () => {
  const mesh = instancesOf([5]);
  const { geometry } = mesh;
  const { version } = geometry.attributes.pair;
  mesh.setLeaves([6]);
  expect(mesh.geometry).toBe(geometry);
  expect(geometry.attributes.pair.getX(2)).toBe(6);
  expect(geometry.attributes.pair.version).toBeGreaterThan(version);

  let freed = 0;
  geometry.addEventListener('dispose', () => freed++);
  mesh.setLeaves([]);
  expect([freed, mesh.geometry.index.count]).toEqual([1, 0]);
});
