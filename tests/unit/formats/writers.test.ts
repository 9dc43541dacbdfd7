import { parseXml } from '@rgrove/parse-xml';
import sharp from 'sharp';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { describe, expect, test } from 'vitest';
import {
  readGuides,
  writeGlb,
  writeGuidesGlb,
  writeGuidesObj,
  writeObj,
  writeSvg,
} from '../../../src/formats/index.ts';
import { file, gltf, leafyJson, PNG, pointsOf, round } from './files.ts';
import { expectValid, load } from './glb.ts';

const triangle = {
  name: 'young leaf',
  positions: [0, 0, 0, 1, 0, 0, 0, 2, 0],
  indices: [0, 1, 2],
  colours: [0.2, 0.5, 0, 0.2, 0.5, 0, 0.2, 0.5, 0],
  doubleSided: true,
};
const uvs = [0, 0, 1, 0, 0, 0.25];

describe('GLB', () => {
  test('loads in three.js as it was given', async () => {
    const glb = writeGlb([triangle]);
    await expectValid(glb);
    const [{ geometry, material }] = await load(glb);
    expect(round(geometry.attributes.position.array)).toEqual(triangle.positions);
    expect(round(geometry.attributes.color.array)).toEqual(triangle.colours);
    expect(material).toMatchObject({
      name: 'young leaf',
      side: 2,
      metalness: 0,
      vertexColors: true,
    });
  });

  test.each([65_535, 65_536, 70_000])('is valid with %i vertices', async (count) => {
    const positions = Float32Array.from({ length: 3 * count }, (_, i) => Math.sin(i * i));
    const glb = writeGlb([triangle, { name: 'big', positions, indices: [0, 1, count - 1] }]);
    await expectValid(glb);
    expect([...(await load(glb))[1].geometry.index.array]).toEqual([0, 1, count - 1]);
  });

  test('mends normals and colours, and drops empty parts', async () => {
    const normals = [0, 0, 0, NaN, NaN, NaN, 5, 0, 0];
    const glb = writeGlb([
      { name: 'empty', positions: [], indices: [] },
      { ...triangle, normals, colours: [2, -1, NaN, 0, 0, 0, 0, 0, 0] },
      { name: 'bud', positions: Array(9).fill(0), indices: [0, 1, 2] },
    ]);
    await expectValid(glb);
    const meshes = await load(glb);
    expect(meshes).toHaveLength(2);
    expect(round(meshes[0].geometry.attributes.normal.array)).toEqual([0, 0, 1, 0, 0, 1, 1, 0, 0]);
  });

  test('is valid with nothing in it', () => expectValid(writeGlb([])));

  test.each(['png', 'jpeg', 'webp'])('holds a shared %s texture once', async (type) => {
    const texture = {
      bytes: new Uint8Array(await sharp(PNG).toFormat(type).toBuffer()),
      mimeType: `image/${type}`,
    };
    const glb = writeGlb([
      { ...triangle, uvs, texture },
      { ...triangle, uvs, texture },
    ]);
    await expectValid(glb);
    expect(new TextDecoder().decode(glb).split(texture.mimeType)).toHaveLength(2);
  });

  test.each([
    [/positions/, { positions: [0, 0, 0, 1, 0, 0, 0, NaN, 0] }],
    [/indices/, { indices: [0, 1, 3] }],
    [/indices/, { indices: [0, 1, 1.5] }],
    [/colours/, { colours: [1, 1, 1] }],
    [/no uvs/, { texture: { bytes: PNG, mimeType: 'image/png' } }],
  ])('refuses faulty %s', (message, fault) => {
    expect(() => writeGlb([{ ...triangle, ...fault }])).toThrow(message);
  });
});

test('OBJ loads in three.js with its colours, normals and texture coordinates', () => {
  const stem = {
    name: 'stem\nv 9 9 9',
    positions: [0, 0, 0, 0, 0, 1, 1, 0, 0],
    indices: [0, 1, 2],
  };
  const [first, second] = new OBJLoader().parse(writeObj([stem, { ...triangle, uvs }])).children;
  const values = (mesh, name) => round(mesh.geometry.attributes[name].array);
  expect([first.name, second.name]).toEqual(['stem_v_9_9_9', 'young_leaf']);
  expect(values(first, 'normal').slice(0, 3)).toEqual([0, 1, 0]);
  expect(values(second, 'position')).toEqual(triangle.positions);
  expect(values(second, 'normal').slice(0, 3)).toEqual([0, 0, 1]);
  expect(values(second, 'color')).toEqual(
    triangle.colours.map((value) => expect.closeTo(value, 3)),
  );
  expect(values(second, 'uv')).toEqual([0, 1, 1, 1, 0, 0.75]);
});

test('OBJ refuses more vertices than its text could hold', () => {
  const huge = { ...triangle, positions: new Float32Array(3 * 2_000_001) };
  expect(() => writeObj([huge])).toThrow(/2,000,001 vertices are too many for OBJ.*GLB/);
});

describe('guides', () => {
  const stem = [
    [0, 0, 0],
    [0, 1, 0],
    [1, 2, 0.5],
  ];
  const paths = [
    { name: 'ivy', points: stem },
    { name: 'ivy', points: [stem[2], stem[0]] },
    { name: 'Branch7', points: [...stem, stem[0]] },
  ];

  test.each([
    ['a.glb', writeGuidesGlb],
    ['a.obj', writeGuidesObj],
  ])('read back from %s one for one', async (name, write) => {
    const read = (await readGuides(file(name, write(paths)))).paths;
    expect(read.map((path) => path.points)).toEqual(paths.map((path) => path.points));
    expect(read.map((path) => path.name)).toEqual(['Branch_ivy', 'Branch_ivy.2', 'Branch7']);
  });

  test('carry a leaf in a valid GLB', async () => {
    const { leaf } = await readGuides(gltf(leafyJson()));
    const glb = writeGuidesGlb(paths, leaf);
    await expectValid(glb);
    const back = (await readGuides(file('a.glb', glb))).leaf;
    expect([round(back.positions), back.uvs, back.texture]).toEqual([
      round(leaf.positions),
      leaf.uvs,
      leaf.texture,
    ]);
  });
});

describe('SVG', () => {
  const shapes = [
    {
      points: [
        [0, 0],
        [0, 10],
      ],
      stroke: [0.2159, 0, 0],
      width: 4,
    },
    {
      points: [
        [0, 10],
        [10, 10],
        [10, 5],
      ],
      fill: '#00ff00',
    },
  ];

  test('draws the right way up, in sRGB, with thick lines whole', async () => {
    const picture = sharp(Buffer.from(writeSvg(shapes, { background: 'white' })));
    const pixels = await picture.resize(100, 100).removeAlpha().raw().toBuffer();
    const at = (x, y) => [...pixels.subarray(3 * (100 * y + x), 3 * (100 * y + x + 1))];
    expect([at(75, 25), at(75, 75)]).toEqual([
      [0, 255, 0],
      [255, 255, 255],
    ]);
    expect([at(6, 50), at(0, 50)]).toEqual([
      [128, 0, 0],
      [255, 255, 255],
    ]);
  });

  test('reads back in the same units', async () => {
    expect(await pointsOf(file('a.svg', writeSvg(shapes, { background: 'white' })))).toEqual([
      [
        [0, 0, 0],
        [0, 10, 0],
      ],
      [
        [0, 10, 0],
        [10, 10, 0],
        [10, 5, 0],
        [0, 10, 0],
      ],
    ]);
  });

  test('keeps text as text', () => {
    const text = '"/><script>&';
    const { root } = parseXml(writeSvg([{ ...shapes[0], stroke: text }], { title: text }));
    const [title, path] = root.children.filter((child) => child.name);
    expect([title.text, path.attributes.stroke]).toEqual([text, text]);
  });

  test('gives an empty drawing a page, and refuses one that is not finite', () => {
    expect(writeSvg([])).toContain('viewBox="-0.02 -0.02 0.04 0.04"');
    expect(() =>
      writeSvg([
        {
          points: [
            [0, 0],
            [NaN, 1],
          ],
        },
      ]),
    ).toThrow(/not finite/);
  });
});
