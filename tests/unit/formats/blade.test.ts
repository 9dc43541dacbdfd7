import { expect, test } from 'vitest';
import { readBlade } from '../../../src/formats/index.ts';
import { file, gltf, primitiveJson, refusal, round, svg } from './files.ts';

/** Concave at its second corner, so a fan from the first would spill over. Its area is 6. */
const OUTLINE = [
  [1, 0],
  [0.25, 2],
  [0.5, 4],
  [0, 8],
  [-0.5, 4],
  [-0.25, 2],
  [-1, 0],
];
const UNIT_OUTLINE = OUTLINE.flatMap(([x, y]) => [x / 8, y / 8, 0]);

const face = (points) =>
  `${points.map((point) => `v ${point.join(' ')}\n`).join('')}f ${points.map((_, i) => i - points.length).join(' ')}\n`;
const obj = (text) => file('blade.obj', text);

function signedAreas({ positions, indices }) {
  return Array.from({ length: indices.length / 3 }, (_, i) => {
    const [a, b, c] = [0, 1, 2].map((k) => positions.subarray(3 * indices[3 * i + k]));
    return ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
  });
}

test.each([
  ['y up', (x, y) => [x, y, 0]],
  ['z up', (x, y) => [x, 0, y]],
  ['x up', (x, y) => [y, x, 0]],
  ['lying along -z', (x, y) => [x, 0, -y]],
  ['facing backwards', (x, y) => [-x, y, 0]],
  ['turned about its length', (x, y) => [0.6 * x, y, 0.8 * x]],
  ['with its origin at a corner', (x, y) => [x + 1, y, 0]],
  ['centred and upside down', (x, y) => [x, 4 - y, 0]],
  ['far from the origin', (x, y) => [x + 50, 20, -y + 30]],
  ['tiny', (x, y) => [x * 1e-5, y * 1e-5, 0]],
])('stands up a concave face modelled %s', async (_, place) => {
  const blade = await readBlade(obj(face(OUTLINE.map(([x, y]) => place(x, y)))));
  expect(round(blade.positions)).toEqual(round(UNIT_OUTLINE));
  const areas = signedAreas(blade);
  expect(Math.min(...areas)).toBeGreaterThan(0);
  expect(areas.reduce((sum, area) => sum + area) * 64).toBeCloseTo(6);
});

test('flattens a bent blade of quads, wound either way, without stray vertices', async () => {
  const vertices = 'v -1 0 0\nv 1 0 0\nv 1 5 1\nv -1 5 1\nv 99 99 99\nv 1 10 5\nv -1 10 5\n';
  const blade = await readBlade(obj(`${vertices}f 1/1/1 2/1/1 3/1/1 4/1/1\nf 4//1 7//1 6//1 3//1`));
  expect(round(blade.positions.map(Math.abs))).toEqual(
    [0, 0, 0.5, 0.5, 1, 1].flatMap((y) => [0.1, y, 0]),
  );
  expect(round(signedAreas(blade))).toEqual([0.05, 0.05, 0.05, 0.05]);
});

test('takes the object named Blade out of a scene', async () => {
  const ground = face([
    [9, 0, 9],
    [9, 0, -9],
    [-9, 0, 0],
  ]);
  const blade = await readBlade(
    obj(`o Ground\n${ground}o Blade\n${face(OUTLINE.map((p) => [...p, 0]))}`),
  );
  expect(round(blade.positions)).toEqual(round(UNIT_OUTLINE));
});

test.each([
  ['triangles', 4, [0, 1, 2, 0, 2, 3]],
  ['a strip', 5, [0, 1, 3, 2]],
  ['a fan', 6, undefined],
])('reads glTF %s with the scale of the node but not its tilt', async (_, mode, indices) => {
  const nodes = [
    { mesh: 0, scale: [1, 1, 4], rotation: [0.28, 0, 0, 0.96], translation: [3, 3, 3] },
  ];
  const quad = [
    [-0.5, 0, 0],
    [0.5, 0, 0],
    [0.5, 0, 1],
    [-0.5, 0, 1],
  ];
  const blade = await readBlade(gltf(primitiveJson(mode, quad, indices, { nodes })));
  expect(round(blade.positions)).toEqual([-0.125, 0, 0, 0.125, 0, 0, 0.125, 1, 0, -0.125, 1, 0]);
  expect(round(signedAreas(blade))).toEqual([0.125, 0.125]);
});

test.each([
  [/no faces/, obj('v 0 0 0\nv 0 1 0\nl 1 2')],
  [/no area/, obj('v 0 0 0\nv 0 1 0\nv 0 2 0\nf 1 2 3')],
  [/^Line 2: A face needs at least 3/, obj('v 0 0 0\nf 1 1')],
  [/^Line 2: .*2,000 corners/, obj(`v 0 0 0\nf ${'1 '.repeat(2001)}`)],
  [/100,000 triangles/, obj(`v 0 0 0\n${`f ${'1 '.repeat(2000)}\n`.repeat(51)}`)],
  [/needs faces/, svg('')],
])('refuses with %s', async (message, input) => {
  expect(await refusal(readBlade(input))).toMatch(message);
});
