import { joinChains } from '../chains.ts';
import { quote } from '../errors.ts';
import { preferBranches, toGuidePaths } from '../guide-paths.ts';
import { budget, LIMITS } from '../limits.ts';
import type { Guides, InputFile, Point3 } from '../types.ts';
import { openGltf } from './container.ts';
import { readLeaf } from './leaf.ts';
import { meshNodes, modeOf, readPrimitive, valueBudget } from './scene.ts';
import { damaged, MODE } from './schema.ts';

export function readGltfGuides(bytes: Uint8Array, companions: readonly InputFile[]): Guides {
  const gltf = openGltf(bytes, companions);
  const notes: string[] = [];
  const nodes = preferBranches(meshNodes(gltf, [MODE.lines, MODE.lineLoop, MODE.lineStrip]), notes);
  const skinned = nodes.find(({ node }) => node.skin !== undefined);
  if (skinned) notes.push(`${quote(skinned.name)} is read without the pose of its armature.`);

  const spendValues = valueBudget();
  const spendPoints = budget(LIMITS.points, 'points on its curves');
  const unjoined = nodes.map((node) => ({
    name: node.name,
    pieces: node.primitives.flatMap((primitive) => {
      const { vertices, order } = readPrimitive(gltf, node, primitive, node.world, spendValues);
      const mode = modeOf(primitive);
      spendPoints(mode === MODE.lines ? order.length / 2 : order.length);
      const points = order.map((index) => vertices[index]);
      return toPolylines(points, mode);
    }),
  }));

  const paths = toGuidePaths(
    unjoined.map(({ name, pieces }) => ({ name, lines: joinChains(pieces) })),
  );
  const leaf = readLeaf(gltf, notes);
  return leaf ? { paths, leaf, notes } : { paths, notes };
}

function toPolylines(points: Point3[], mode: number): Point3[][] {
  if (mode === MODE.lineStrip) return [points];
  if (mode === MODE.lineLoop) return [points.concat(points.slice(0, 1))];
  if (points.length % 2) throw damaged('a LINES primitive has an odd number of vertices');
  return Array.from({ length: points.length / 2 }, (_, i) => points.slice(2 * i, 2 * i + 2));
}
