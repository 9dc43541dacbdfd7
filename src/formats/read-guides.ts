import { FormatError } from './errors.ts';
import { checkFile } from './file-kind.ts';
import type { Guides, InputFile } from './types.ts';

const READERS = {
  gltf: async () => (await import('./gltf/guides.ts')).readGltfGuides,
  obj: async () => (await import('./obj/guides.ts')).readObjGuides,
  svg: async () => (await import('./svg/guides.ts')).readSvgGuides,
};

const HOW_TO_EXPORT = {
  gltf: 'In Blender, convert each curve to a mesh with no bevel, and tick Data > Mesh > Loose Edges in the glTF export: it is off by default.',
  obj: 'In Blender, convert each curve to a mesh with no bevel (Object > Convert > Mesh) and export again, so that its edges are saved as "l" lines.',
  svg: 'Draw visible paths or shapes, and convert any text to paths. From Blender, export glTF with Loose Edges ticked.',
};

/**
 * The guide curves in a .glb, .gltf, .obj or .svg file, in its own units with y up.
 * `companions` are the files that a .gltf refers to. Only the reader that is needed gets loaded.
 */
export async function readGuides(
  file: InputFile,
  companions: readonly InputFile[] = [],
): Promise<Guides> {
  const kind = checkFile(file, 'a .glb, .gltf, .obj or .svg file');
  const read = await READERS[kind]();
  const guides = read(file.bytes, companions);
  if (guides.paths.length === 0) {
    throw new FormatError(`The file has no curves. ${HOW_TO_EXPORT[kind]}`);
  }
  return guides;
}
