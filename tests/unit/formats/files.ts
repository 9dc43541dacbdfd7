import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect } from 'vitest';
import { FormatError, readGuides } from '../../../src/formats/index.ts';
import { samplePath } from '../samples.ts';

export const file = (name, content) => ({ name, bytes: new Uint8Array(Buffer.from(content)) });

export const sample = (path) => file(basename(path), readFileSync(samplePath(path)));

export const svg = (body, attributes = 'viewBox="0 0 100 100"') =>
  file('drawing.svg', `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`);

export const round = (values) =>
  Array.from(values, (value) =>
    typeof value === 'number' ? Math.round(value * 1e4) / 1e4 + 0 : round(value),
  );

export const pointsOf = async (input, companions?) =>
  round((await readGuides(input, companions)).paths.map((path) => path.points));

/** The message with which a reading is refused. */
export async function refusal(reading) {
  const error = await reading.then(
    () => 'no error',
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(FormatError);
  return error.message;
}

export const PNG = new Uint8Array(
  Buffer.from(
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
    'base64',
  ),
);

const COMPONENT_TYPES = {
  Int8Array: 5120,
  Uint8Array: 5121,
  Int16Array: 5122,
  Uint16Array: 5123,
  Uint32Array: 5125,
  Float32Array: 5126,
};

export const dataUri = (array) =>
  `data:application/octet-stream;base64,${Buffer.from(array.buffer).toString('base64')}`;

/** A glTF's JSON in which array i is buffer i, buffer view i and accessor i. */
export function gltfJson(arrays, rest) {
  return {
    asset: { version: '2.0' },
    buffers: arrays.map(([array]) => ({ byteLength: array.byteLength, uri: dataUri(array) })),
    bufferViews: arrays.map(([array], buffer) => ({ buffer, byteLength: array.byteLength })),
    accessors: arrays.map(([array, width], bufferView) => ({
      bufferView,
      componentType: COMPONENT_TYPES[array.constructor.name],
      type: width === 1 ? 'SCALAR' : `VEC${width}`,
      count: array.length / width,
    })),
    nodes: [{ mesh: 0 }],
    ...rest,
  };
}

/** One primitive, indexed or not. */
export function primitiveJson(mode, points, indices?, rest = {}) {
  const arrays = [[new Float32Array(points.flat()), 3]];
  if (indices) arrays.push([new Uint16Array(indices), 1]);
  const primitive = { mode, attributes: { POSITION: 0 }, indices: indices && 1 };
  return gltfJson(arrays, { meshes: [{ primitives: [primitive] }], ...rest });
}

export const gltf = (json) => file('scene.gltf', JSON.stringify(json));

/** A stem, and a textured leaf that lies flat and points along -z, as Blender's +y does. */
export function leafyJson() {
  const arrays = [
    [new Float32Array([0, 0, 0, 0, 1, 0]), 3],
    [new Float32Array([0, 0, 0, 1.5, 0, -1, 0, 0, -2, -1.5, 0, -1]), 3],
    [new Uint8Array([0, 1, 2, 0, 2, 3]), 1],
    [new Float32Array([0.5, 1, 1, 0.5, 0.5, 0, 0, 0.5]), 2],
  ];
  const leaf = { attributes: { POSITION: 1, TEXCOORD_0: 3 }, indices: 2, material: 0 };
  const paint = { baseColorFactor: [0.25, 0.5, 0, 1], baseColorTexture: { index: 0 } };
  return gltfJson(arrays, {
    scenes: [{ nodes: [0, 1] }],
    nodes: [
      { name: 'Branch', mesh: 0 },
      { name: 'Leaf.001', mesh: 1, translation: [5, 0, 0], rotation: [0, 0.6, 0, 0.8] },
    ],
    meshes: [{ primitives: [{ mode: 1, attributes: { POSITION: 0 } }] }, { primitives: [leaf] }],
    materials: [{ pbrMetallicRoughness: paint }],
    textures: [{ source: 0 }],
    images: [{ uri: dataUri(PNG) }],
  });
}
