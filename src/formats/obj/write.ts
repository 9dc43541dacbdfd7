import { Color } from 'three';
import { FormatError } from '../errors.ts';
import { branchLines, cleanParts, plainName } from '../parts.ts';
import type { GuidePath, ModelPart } from '../types.ts';

const HEADER = '# Made with Meristem. Y is up.';
/** At about 150 characters each, many more would not fit in one string. */
const MAX_VERTICES = 2_000_000;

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
  const vertices = parts.reduce((sum, { positions }) => sum + positions.length / 3, 0);
  if (vertices > MAX_VERTICES) {
    const [count, most] = [vertices, MAX_VERTICES].map((n) => n.toLocaleString('en-GB'));
    throw new FormatError(`${count} vertices are too many for OBJ: the limit is ${most}. Use GLB.`);
  }
  const clean = cleanParts(parts);
  // Importers drop or misplace colours unless every vertex has one.
  const coloured = clean.some((part) => part.colours);
  const lines = [HEADER];
  let [firstVertex, firstUv] = [1, 1];

  for (const { name, positions, normals, colours, uvs, indices } of clean) {
    const count = positions.length / 3;
    lines.push(`o ${plainName(name) || 'part'}`);
    addLines(lines, positions, 3, (at) => {
      const colour = coloured ? ` ${srgbAt(colours, at)}` : '';
      return `v ${tripleAt(positions, at, precise)}${colour}`;
    });
    if (uvs) addLines(lines, uvs, 2, (at) => `vt ${precise(uvs[at])} ${precise(1 - uvs[at + 1])}`);
    addLines(lines, normals, 3, (at) => `vn ${tripleAt(normals, at, rounded)}`);
    const corner = (at: number): string =>
      `${firstVertex + indices[at]}/${uvs ? firstUv + indices[at] : ''}/${firstVertex + indices[at]}`;
    addLines(lines, indices, 3, (at) => `f ${corner(at)} ${corner(at + 1)} ${corner(at + 2)}`);
    firstVertex += count;
    if (uvs) firstUv += count;
  }
  return `${lines.join('\n')}\n`;
}

/** Joins lines as it goes, because millions of short strings take ten times their length. */
function addLines(
  lines: string[],
  values: ArrayLike<number>,
  width: number,
  lineAt: (at: number) => string,
): void {
  for (let at = 0; at < values.length;) {
    const batch: string[] = [];
    for (; at < values.length && batch.length < 1000; at += width) batch.push(lineAt(at));
    lines.push(batch.join('\n'));
  }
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
