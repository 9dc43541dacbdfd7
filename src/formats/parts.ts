import { Vector3 } from 'three';
import { FormatError, quote } from './errors.ts';
import { isBranchName } from './guide-paths.ts';
import type { EncodedImage, GuidePath, ModelPart } from './types.ts';

/** A part that any format can hold: finite numbers, unit normals, and colours from 0 to 1. */
export interface CleanPart {
  name: string;
  positions: Float32Array;
  normals: Float32Array;
  indices: Uint32Array;
  colours?: Float32Array;
  uvs?: Float32Array;
  texture?: EncodedImage;
  doubleSided: boolean;
}

const cannotWrite = (name: string, cause: string): FormatError =>
  new FormatError(`${quote(name)} cannot be written: ${cause}.`);

/** Drops the parts with no triangles, mends what can be mended, and refuses the rest. */
export function cleanParts(parts: readonly ModelPart[]): CleanPart[] {
  return parts.filter((part) => part.indices.length > 0).map(cleanPart);
}

function cleanPart(part: ModelPart): CleanPart {
  const { name } = part;
  const positions = finitePositions(name, part.positions);
  const indices = new Uint32Array(part.indices);
  const count = positions.length / 3;
  if (
    indices.length % 3 ||
    indices.some((index, i) => index >= count || index !== part.indices[i])
  ) {
    throw cannotWrite(name, 'its indices are not three vertices for each triangle');
  }
  const perVertex = (
    key: 'normals' | 'colours' | 'uvs',
    width: number,
  ): Float32Array | undefined => {
    const values = part[key];
    if (!values?.length) return undefined;
    if (values.length !== count * width) {
      throw cannotWrite(name, `its ${key} are not ${width} numbers for each vertex`);
    }
    return new Float32Array(values).map((value) => (Number.isFinite(value) ? value : 0));
  };
  const uvs = perVertex('uvs', 2);
  if (part.texture && !uvs) throw cannotWrite(name, 'it has a texture but no uvs');
  return {
    name,
    positions,
    indices,
    normals: unitNormals({ positions, indices }, perVertex('normals', 3)),
    colours: perVertex('colours', 3)?.map((value) => Math.min(Math.max(value, 0), 1)),
    uvs,
    texture: part.texture,
    doubleSided: part.doubleSided ?? false,
  };
}

function finitePositions(name: string, values: ArrayLike<number>): Float32Array {
  const positions = new Float32Array(values);
  if (positions.length % 3 === 0 && positions.every(Number.isFinite)) return positions;
  throw cannotWrite(name, 'its positions are not three finite numbers for each vertex');
}

/** The given normals at length 1. Where one is zero, the triangles round it decide, or else up. */
export function unitNormals(
  { positions, indices }: { positions: Float32Array; indices: Uint32Array },
  given?: Float32Array,
): Float32Array {
  const [a, b, c] = [new Vector3(), new Vector3(), new Vector3()];
  const sums = new Float64Array(positions.length);
  for (let i = 0; i < indices.length; i += 3) {
    a.fromArray(positions, 3 * indices[i]);
    b.fromArray(positions, 3 * indices[i + 1]).sub(a);
    b.cross(c.fromArray(positions, 3 * indices[i + 2]).sub(a));
    for (let corner = i; corner < i + 3; corner++) {
      const at = 3 * indices[corner];
      a.fromArray(sums, at).add(b).toArray(sums, at);
    }
  }

  const normals = new Float32Array(positions.length);
  for (let at = 0; at < normals.length; at += 3) {
    if (!given || a.fromArray(given, at).lengthSq() === 0) a.fromArray(sums, at);
    if (a.lengthSq() === 0) a.set(0, 1, 0);
    a.normalize().toArray(normals, at);
  }
  return normals;
}

/** Guides under names that start with Branch and differ, so that they read back one for one. */
export function branchLines(
  paths: readonly Pick<GuidePath, 'name' | 'points'>[],
): { name: string; positions: Float32Array }[] {
  const taken = new Set<string>();
  return paths
    .filter(({ points }) => points.length > 1)
    .map((path, index) => {
      const plain = plainName(path.name);
      let name = isBranchName(plain) ? plain : `Branch_${plain || index + 1}`;
      while (taken.has(name)) name += `.${index + 1}`;
      taken.add(name);
      return { name, positions: finitePositions(name, path.points.flat()) };
    });
}

/** A name as one word, with nothing that OBJ would take for a comment or a continued line. */
export const plainName = (name: string): string => name.trim().replace(/[\s\p{Cc}#\\]+/gu, '_');
