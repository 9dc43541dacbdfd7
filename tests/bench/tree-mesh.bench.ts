import type { Mesh } from 'three';
import { LSystemPlant } from '../../src/index.ts';
import { type BenchResult, timeAlternately } from './measure.ts';

/** Like the oak: parametric and random, with tapering, bending branches and flat leaves. */
const TREE = `
n=5, angle=30, tropism: 0 1 0, elasticity=0.05
#define LEAF [/(random(360))&(50){-f+f+(120)f+f}]
#define TUFT LEAF LEAF LEAF LEAF LEAF LEAF LEAF
#define LIMB [&(random(10,40))A(l*0.7,w*0.55)]/(random(70,110))
axiom: A(4,1)
A(l,w) : l > 1.2 -> !(w)F(l)&(random(8))F(l)F(l) LIMB LIMB LIMB LIMB
A(l,w) -> !(w)F(l) TUFT F(l) TUFT
`;

function growOurs(): Mesh[] {
  const { wood, leaves } = new LSystemPlant(TREE);
  return [wood, leaves];
}

/** ez-tree asks the document for its textures as it loads. They play no part in the timing. */
async function loadOak() {
  const image = { addEventListener() {}, removeEventListener() {} };
  Object.assign(globalThis, { document: { createElementNS: () => ({ ...image }) } });
  try {
    const { Tree } = await import('@dgreenheck/ez-tree');
    const oak = new Tree();
    oak.loadPreset('Oak Large');
    oak.options.bark.textured = false;
    return oak;
  } finally {
    Reflect.deleteProperty(globalThis, 'document');
  }
}

const trianglesIn = (meshes: Mesh[]) =>
  meshes.reduce((sum, { geometry }) => sum + geometry.index.count / 3, 0);

export default async (): Promise<BenchResult[]> => {
  const oak = await loadOak();
  const counts = [trianglesIn(growOurs()), trianglesIn([oak.branchesMesh, oak.leavesMesh])];
  if (Math.abs(counts[0] / counts[1] - 1) > 0.15) throw new Error(`Unlike trees: ${counts}`);
  const times = timeAlternately([growOurs, () => oak.generate()], 31, 30);
  const [ours, baseline] = counts.map((count, side) => count / times[side]);
  return [{ name: 'tree-mesh', ours, baseline, unit: 'triangles/ms', ratio: ours / baseline }];
};
