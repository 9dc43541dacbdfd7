import { Color, SRGBColorSpace } from 'three';
import { branchLines, cleanParts, plainName } from '../parts.ts';
import type { GuidePath, ModelPart } from '../types.ts';

const HEADER = '# Made with Meristem. Y is up.';

/** Seven digits is what a 32-bit float holds. */
const precise = (values: Iterable<number>): string =>
  Array.from(values, (value) => Number(value.toPrecision(7))).join(' ');

const rounded = (values: Iterable<number>): string =>
  Array.from(values, (value) => Math.round(value * 1e4) / 1e4).join(' ');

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
      const colour = coloured ? ` ${rounded(srgbAt(colours, at))}` : '';
      lines.push(`v ${precise(positions.subarray(at, at + 3))}${colour}`);
    }
    for (let at = 0; uvs && at < uvs.length; at += 2) {
      lines.push(`vt ${precise([uvs[at], 1 - uvs[at + 1]])}`);
    }
    for (let at = 0; at < normals.length; at += 3) {
      lines.push(`vn ${rounded(normals.subarray(at, at + 3))}`);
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

function srgbAt(colours: Float32Array | undefined, at: number): number[] {
  if (!colours) return [1, 1, 1];
  const { r, g, b } = new Color().fromArray(colours, at).getRGB(new Color(), SRGBColorSpace);
  return [r, g, b];
}

/** Guide curves as objects named Branch…, each a single `l` element. */
export function writeGuidesObj(paths: readonly Pick<GuidePath, 'name' | 'points'>[]): string {
  const lines = [HEADER];
  let vertices = 0;
  for (const { name, positions } of branchLines(paths)) {
    const corners: number[] = [];
    lines.push(`o ${name}`);
    for (let at = 0; at < positions.length; at += 3) {
      lines.push(`v ${precise(positions.subarray(at, at + 3))}`);
      corners.push(++vertices);
    }
    lines.push(`l ${corners.join(' ')}`);
  }
  return `${lines.join('\n')}\n`;
}
