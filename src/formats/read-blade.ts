import { FormatError } from './errors.ts';
import { checkFile } from './file-kind.ts';
import { footAtOrigin, orientUpright } from './orient.ts';
import { triples } from './points.ts';
import type { InputFile, Triangles } from './types.ts';

const READERS = {
  gltf: async () => (await import('./gltf/surfaces.ts')).readGltfSurface,
  obj: async () => (await import('./obj/surface.ts')).readObjSurface,
};

/**
 * A grass blade from an .obj, .glb or .gltf file, whichever way up it was modelled: flat in the
 * x-y plane, facing +z, with the middle of its root at the origin and its tip at y = 1.
 */
export async function readBlade(
  file: InputFile,
  companions: readonly InputFile[] = [],
): Promise<Triangles> {
  const expected = 'an .obj, .glb or .gltf file';
  const kind = checkFile(file, expected);
  if (kind === 'svg') throw new FormatError(`A blade needs faces. Use ${expected}.`);
  const read = await READERS[kind]();
  const surface = read(file.bytes, preferBlades, companions);
  if (surface.triangles.length === 0) {
    throw new FormatError('The file has no faces. In Blender, fill the outline (F) and export it.');
  }

  const points = footAtOrigin(orientUpright(surface));
  const facingFront = triples(surface.triangles).flatMap(([a, b, c]) => {
    const [[ax, ay], [bx, by], [cx, cy]] = [points[a], points[b], points[c]];
    return (bx - ax) * (cy - ay) < (by - ay) * (cx - ax) ? [a, c, b] : [a, b, c];
  });
  return {
    positions: Float32Array.from(points.flatMap(([x, y]) => [x, y, 0])),
    indices: Uint32Array.from(facingFront),
  };
}

/** Where an object is named Blade… or Grass…, the others are scenery. */
function preferBlades<T extends { name: string }>(objects: T[]): T[] {
  const named = (pattern: RegExp): T[] => objects.filter(({ name }) => pattern.test(name));
  return [named(/^blade/i), named(/^grass/i)].find((found) => found.length > 0) ?? objects;
}
