// From what a figure offers to a file.
import { BufferAttribute, Matrix3, type Object3D } from 'three';
import { writeGlb } from '../../formats/gltf/write.ts';
import { writeObj } from '../../formats/obj/write.ts';
import { writeSvg } from '../../formats/svg/write.ts';
import type { ModelPart } from '../../plants/core/model.ts';
import { pluralise } from '../../text/pluralise.ts';
import type { Player } from '../playback/player.ts';

export type Format = 'glb' | 'obj' | 'svg';

const types = { glb: 'model/gltf-binary', obj: 'model/obj', svg: 'image/svg+xml' };

/** Whatever is visible and can be baked, where it stands in the scene. */
export function bakeVisible(object: Object3D): ModelPart[] {
  if (!object.visible) return [];
  const { bake } = object as { bake?(): ModelPart[] };
  if (!bake) return object.children.flatMap(bakeVisible);

  object.updateWorldMatrix(true, false);
  const turn = new Matrix3().getNormalMatrix(object.matrixWorld);
  const isMirrored = object.matrixWorld.determinant() < 0;
  return bake.call(object).map((part) => {
    const [positions, normals] = [part.positions.slice(), part.normals?.slice()];
    new BufferAttribute(positions, 3).applyMatrix4(object.matrixWorld);
    if (normals) new BufferAttribute(normals, 3).applyNormalMatrix(turn);
    const indices = isMirrored ? part.indices.slice().reverse() : part.indices;
    return { ...part, positions, normals, indices };
  });
}

/** The figure as it stands, and some words on what the file holds. */
export async function exportFile(
  player: Player,
  format: Format,
): Promise<{ blob: Blob; note: string }> {
  const { stage, figure } = player;
  const pack = (data: BlobPart): Blob => new Blob([data], { type: types[format] });
  const nothing = new Error('There is nothing to save: nothing has grown yet.');

  if (format === 'svg') {
    const shapes = (await stage.drawing?.()) ?? [];
    if (shapes.length === 0) throw nothing;
    const blob = pack(writeSvg(shapes, { title: figure.title }));
    return { blob, note: `${pluralise(shapes.length, 'shape')}.` };
  }
  const parts = stage.models.flatMap(bakeVisible);
  const triangles = parts.reduce((sum, { indices }) => sum + indices.length / 3, 0);
  if (triangles === 0) throw nothing;
  const losesTexture = format === 'obj' && parts.some(({ texture }) => texture);
  const advice = losesTexture ? " An OBJ cannot hold the leaf's texture, but a GLB does." : '';
  const blob = pack(format === 'glb' ? writeGlb(parts) : writeObj(parts));
  return { blob, note: `${pluralise(triangles, 'triangle')}.${advice}` };
}
