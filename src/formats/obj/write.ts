import { Color } from 'three';
import { branchLines, cleanParts, plainName } from '../parts.ts';
import type { GuidePath, ModelPart } from '../types.ts';

const HEADER = '# Made with Meristem. Y is up.';

/** Seven digits is what a 32-bit float holds. */
function precise(value: number): number {
  const scale = 10 ** (6 - Math.floor(Math.log10(Math.abs(value) || 1)));
  return Math.round(value * scale) / scale;
}

const rounded = (value: number): number => Math.round(value * 1e4) / 1e4;

const tripleAt = (values: Float32Array, at: number, round: (value: number) => number): string =>
  `${round(values[at])} ${round(values[at + 1])} ${round(values[at + 2])}`;

/**
 * A model as OBJ text, an object for each part. Colours follow each vertex's position in sRGB,
 * which is how Blender and three.js read them. One OBJ file cannot hold a texture.
 */
export function writeObj(parts: readonly ModelPart[]): string {
  const clean = cleanParts(parts);
  // Importers drop or misplace colours unless every vertex has one.
  const coloured = clean.some((part) => part.colours);
  const lines = [HEADER];
  let [firstVertex, firstUv] = [1, 1];

  for (const { name, positions, normals, colours, uvs, indices } of clean) {
    const count = positions.length / 3;
    lines.push(`o ${plainName(name) || 'part'}`);
    for (let at = 0; at < positions.length; at += 3) {
      const colour = coloured ? ` ${srgbAt(colours, at)}` : '';
      lines.push(`v ${tripleAt(positions, at, precise)}${colour}`);
    }
    for (let at = 0; uvs && at < uvs.length; at += 2) {
      lines.push(`vt ${precise(uvs[at])} ${precise(1 - uvs[at + 1])}`);
    }
    for (let at = 0; at < normals.length; at += 3) {
      lines.push(`vn ${tripleAt(normals, at, rounded)}`);
    }
    const corner = (index: number): string =>
      `${firstVertex + index}/${uvs ? firstUv + index : ''}/${firstVertex + index}`;
    for (let at = 0; at < indices.length; at += 3) {
      lines.push(`f ${corner(indices[at])} ${corner(indices[at + 1])} ${corner(indices[at + 2])}`);
    }
    firstVertex += count;
    if (uvs) firstUv += count;
  }
  return `${lines.join('\n')}\n`;
}

function srgbAt(colours: Float32Array | undefined, at: number): string {
  if (!colours) return '1 1 1';
  const { r, g, b } = new Color().fromArray(colours, at).convertLinearToSRGB();
  return `${rounded(r)} ${rounded(g)} ${rounded(b)}`;
}

/** Guide curves as objects named Branch…, each a single `l` element. */
export function writeGuidesObj(paths: readonly Pick<GuidePath, 'name' | 'points'>[]): string {
  const lines = [HEADER];
  let vertices = 0;
  for (const { name, positions } of branchLines(paths)) {
    const corners: number[] = [];
    lines.push(`o ${name}`);
    for (let at = 0; at < positions.length; at += 3) {
      lines.push(`v ${tripleAt(positions, at, precise)}`);
      corners.push(++vertices);
    }
    lines.push(`l ${corners.join(' ')}`);
  }
  return `${lines.join('\n')}\n`;
}
