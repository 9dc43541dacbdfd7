import { branchLines, cleanParts } from '../parts.ts';
import type { EncodedImage, GuidePath, ModelPart } from '../types.ts';
import { GlbBuilder } from './glb-builder.ts';
import { mimeTypeOf } from './images.ts';
import { MODE } from './schema.ts';

/** A model as binary glTF: a node and a matt material for each part that has triangles. */
export function writeGlb(parts: readonly ModelPart[]): Uint8Array<ArrayBuffer> {
  const glb = new GlbBuilder();
  addParts(glb, parts);
  return glb.pack();
}

/** Guide curves as line nodes named Branch…, and if given a mesh named "leaf". */
export function writeGuidesGlb(
  paths: readonly Pick<GuidePath, 'name' | 'points'>[],
  leaf?: ModelPart,
): Uint8Array<ArrayBuffer> {
  const glb = new GlbBuilder();
  for (const { name, positions } of branchLines(paths)) {
    const attributes = { POSITION: glb.addAttribute(positions, 3) };
    glb.addMeshNode(name, { mode: MODE.lineStrip, attributes });
  }
  if (leaf) addParts(glb, [{ ...leaf, name: 'leaf' }]);
  return glb.pack();
}

function addParts(glb: GlbBuilder, parts: readonly ModelPart[]): void {
  const textures = new Map<Uint8Array, number>();
  for (const part of cleanParts(parts)) {
    const { name, texture, doubleSided } = part;
    if (texture && !textures.has(texture.bytes)) {
      textures.set(texture.bytes, addTexture(glb, texture));
    }
    const baseColorTexture = texture && { index: textures.get(texture.bytes) };
    const material = glb.add('materials', {
      name,
      doubleSided,
      // A leaf's picture usually cuts its outline out of a plainer mesh.
      alphaMode: texture ? 'MASK' : undefined,
      pbrMetallicRoughness: { metallicFactor: 0, roughnessFactor: 0.8, baseColorTexture },
    });
    const attributes = {
      POSITION: glb.addAttribute(part.positions, 3),
      NORMAL: glb.addAttribute(part.normals, 3),
      COLOR_0: part.colours && glb.addAttribute(part.colours, 3),
      TEXCOORD_0: part.uvs && glb.addAttribute(part.uvs, 2),
    };
    glb.addMeshNode(name, { attributes, indices: glb.addIndices(part.indices), material });
  }
}

function addTexture(glb: GlbBuilder, { bytes }: EncodedImage): number {
  const mimeType = mimeTypeOf(bytes);
  const source = glb.add('images', { mimeType, bufferView: glb.addView(bytes) });
  if (mimeType !== 'image/webp') return glb.add('textures', { source });
  glb.require('EXT_texture_webp');
  return glb.add('textures', { extensions: { EXT_texture_webp: { source } } });
}
