import {
  Box3,
  BufferAttribute,
  DynamicDrawUsage,
  Float32BufferAttribute,
  InstancedBufferAttribute,
  InstancedBufferGeometry,
  type MeshLambertMaterial,
  Sphere,
  Vector3,
} from 'three';
import { type Shape, ShapedMesh } from '../core/shaped.mesh.ts';
import { bladeMaterial } from './blade.mesh.ts';
import type { BladeLevel } from './lod.ts';
import {
  batchSize,
  type GrassField,
  MAX_BATCHES,
  MAX_HEIGHT_RATIO,
  MAX_PATCHES,
  PATCHES_PER_SIDE,
} from './meadow.ts';

/** All of a meadow's patches that are at one level of detail, in one draw call. */
export class MeadowLevel extends ShapedMesh<MeshLambertMaterial> {
  declare geometry: InstancedBufferGeometry;
  private readonly bladesPerBatch: number;
  private readonly batches = new InstancedBufferAttribute(
    new Float32Array(4 * MAX_BATCHES * MAX_PATCHES),
    4,
  ).setUsage(DynamicDrawUsage);

  constructor(field: GrassField, level: BladeLevel, shape: Shape) {
    super(batchGeometry(level, batchSize(field)), bladeMaterial(), shape);
    this.bladesPerBatch = batchSize(field);
    this.geometry.setAttribute('batch', this.batches);
    this.geometry.instanceCount = 0;
    // The meadow culls patch by patch.
    this.frustumCulled = false;

    const top = MAX_HEIGHT_RATIO * field.height;
    const extent = field.size / 2 + field.size / PATCHES_PER_SIDE + top;
    const bounds = new Box3(new Vector3(-extent, 0, -extent), new Vector3(extent, top, extent));
    this.geometry.boundingBox = bounds;
    this.geometry.boundingSphere = bounds.getBoundingSphere(new Sphere());
  }

  /** `column` and `row` count from this mesh's origin. */
  addPatch(column: number, row: number, batches: number, morph: number): void {
    for (let batch = 0; batch < batches; batch++) {
      const first = batch * this.bladesPerBatch;
      this.batches.setXYZW(this.geometry.instanceCount++, column, row, first, morph);
    }
  }

  /** Sends the patches that were added to the GPU. */
  upload(): void {
    this.batches.clearUpdateRanges();
    this.batches.addUpdateRange(0, 4 * Math.max(this.geometry.instanceCount, 1));
    this.batches.needsUpdate = true;
  }

  /** The triangles on the CPU are not where the blades are. */
  override raycast(): void {}
}

// #region batch
/** `count` copies of one flat blade, each vertex marked with the index of its copy. */
function batchGeometry(level: BladeLevel, count: number): InstancedBufferGeometry {
  const { vertices, morphTargets, indices } = level;
  const copies = Array.from({ length: count }, (_, copy) => copy);
  const positions = copies.flatMap(() => vertices.flatMap(([x, y]) => [x, y, 0]));
  const targetAndBlade = copies.flatMap((copy) => morphTargets.flatMap(([x, y]) => [x, y, copy]));
  const corners = copies.flatMap((copy) => [...indices].map((at) => at + copy * vertices.length));

  const position = new Float32BufferAttribute(positions, 3);
  // The shader makes the real normals, but without this attribute three uses flat shading.
  return new InstancedBufferGeometry()
    .setAttribute('position', position)
    .setAttribute('normal', position)
    .setAttribute('targetAndBlade', new Float32BufferAttribute(targetAndBlade, 3))
    .setIndex(new BufferAttribute(new Uint32Array(corners), 1));
}
// #endregion
