import fc from 'fast-check';
import { Triangle, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { polygonMesh } from '../../../../src/plants/lsystem/geometry/polygon-mesh.ts';
import { autoThickness, tubeMesh } from '../../../../src/plants/lsystem/geometry/tubes.ts';
import { draw } from './drawing.ts';

const vector = (numbers, index) => new Vector3().fromArray(numbers, index * 3);

function facesOf({ indices, positions }) {
  return Array.from({ length: indices.length / 3 }, (_, face) => {
    const corners = [...indices.slice(face * 3, face * 3 + 3)];
    return { corners, triangle: new Triangle(...corners.map((one) => vector(positions, one))) };
  });
}

const volumeOf = (mesh) =>
  facesOf(mesh).reduce((sum, { triangle: { a, b, c } }) => sum + a.dot(b.cross(c)) / 6, 0);

test('segments in a row share their rings, and rolls do not pinch the tube', () => {
  const mesh = tubeMesh(draw('!(0.2)F/(180)F/(77)F'), { sides: 4, thickness: 1 });
  expect(mesh.positions).toHaveLength((4 * 4 + 2) * 3);
  // A square prism 3 long, and two pyramids half a radius high.
  expect(volumeOf(mesh)).toBeCloseTo(0.02 * (3 + (2 * 0.05) / 3), 6);
  expect(new Set(mesh.distances)).toEqual(new Set([0, 1, 2, 3]));
});

test('a mitre keeps the tube as thick round a corner', () => {
  const volume = (word) => volumeOf(tubeMesh(draw(word), { thickness: 1 }));
  expect(volume('F+F&(40)F')).toBeCloseTo(volume('FFF'), 6);
});

test('any plant gives a closed mesh that faces outward, with unit normals', () => {
  const piece = fc.constantFrom(
    'F',
    'F(2)',
    'F(-1)',
    'F(0)',
    'f',
    '+',
    '&',
    '/',
    '|',
    "'",
    '!',
    '[+F]',
    '[&F-F]',
  );
  fc.assert(
    fc.property(
      fc.array(piece, { maxLength: 20 }),
      fc.integer({ min: 0, max: 180 }),
      (pieces, angle) => {
        const mesh = tubeMesh(draw(`F${pieces.join('')}`, `angle: ${angle}`), { thickness: 1 });
        const faces = facesOf(mesh);
        const edges = faces.flatMap(({ corners }) =>
          corners.map((from, at) => [from, corners[(at + 1) % 3]]),
        );
        const keys = new Set(edges.map(String));
        expect(keys.size).toBe(edges.length);
        expect(edges.every(([from, to]) => keys.has(`${to},${from}`))).toBe(true);
        const normals = Array.from(mesh.owners, (_, vertex) => vector(mesh.normals, vertex));
        expect(normals.every((normal) => Math.abs(normal.length() - 1) < 1e-4)).toBe(true);
        const isOutward = ({ corners, triangle }) =>
          corners.every((one) => triangle.getNormal(new Vector3()).dot(normals[one]) > 0);
        expect(faces.every(isOutward)).toBe(true);
      },
    ),
  );
});

test.each([
  ['a square', '{f-f-f-f}', 1],
  ['an L, from a corner that cannot see it all', '{f+f-f+f+ff+ff}', 3],
  ['the same L, traced clockwise', '{f-f+f-f-ff-ff}', 3],
  ['the same L, facing away', '/(180){f+f-f+f+ff+ff}', 3],
  ['a U', '{ff-f-f+f+f-f-ff-fff}', 5],
])('%s is filled exactly, with triangles that face its normal', (_, word, area) => {
  const mesh = polygonMesh(draw(`&(20)+(10)${word}`));
  const triangles = facesOf(mesh).map(({ triangle }) => triangle);
  expect(triangles.reduce((sum, one) => sum + one.getArea(), 0)).toBeCloseTo(area, 4);
  for (const triangle of triangles.filter((one) => one.getArea() > 1e-4)) {
    expect(triangle.getNormal(new Vector3()).dot(vector(mesh.normals, 0))).toBeCloseTo(1, 4);
  }
});

test('a concave polygon of too many corners is filled with a fan', () => {
  const isFan = (steps) => {
    const { indices } = polygonMesh(draw('{f--f--f}', `n=${steps}, δ=60\nf -> f+f--f+f`));
    return indices.every((corner, at) => at % 3 > 0 || corner === 0);
  };
  // Koch's snowflake has 3,072 corners after five steps, and 12,288 after six.
  expect([isFan(5), isFan(6)]).toEqual([false, true]);
});

test('widths in pixels are brought to the size of the plant, and sensible ones are kept', () => {
  expect(autoThickness(draw('!(10)F(3)'))).toBeCloseTo(0.02);
  expect(autoThickness(draw('!(0.1)F(3)'))).toBe(1);
});

test('a mesh that would be too large, or has no sides, is refused', () => {
  expect(() => tubeMesh(draw('F', 'n=10\nF -> FF'), { sides: 10_000 })).toThrow(
    /vertices are too many/,
  );
  expect(() => tubeMesh(draw('F'), { sides: 2 })).toThrow('sides must be a whole number from 3 up');
});
