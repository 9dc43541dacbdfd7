import { validateBytes } from 'gltf-validator';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { expect } from 'vitest';

/** Fails on any error or warning from the Khronos validator, and gives its counts. */
export async function expectValid(glb) {
  const { issues, info } = await validateBytes(new Uint8Array(glb));
  expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);
  return info;
}

/** The meshes of a GLB, as plain three.js loads them. */
export async function load(glb) {
  return (await new GLTFLoader().parseAsync(new Uint8Array(glb).buffer, '')).scene.children;
}
