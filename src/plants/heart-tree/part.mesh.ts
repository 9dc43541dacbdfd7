import {
  type Color,
  Float32BufferAttribute,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  type MeshLambertMaterial,
  Vector3,
} from 'three';
import { bakePart } from '../core/bake.ts';
import type { ModelPart } from '../core/model.ts';
import { ShapedMesh } from '../core/shaped.mesh.ts';
import type {
  HeartTreePose,
  Instance,
  InstanceTable,
  PosedVertex,
  UnitVertex,
} from './instances.ts';
import type { UnitShape } from './shapes.ts';

/** One small shape, and a table with a row for each copy of it. */
export function instancedGeometry<T extends Instance<T>>(
  unit: UnitShape,
  table: InstanceTable<T>,
): InstancedBufferGeometry {
  const geometry = new InstancedBufferGeometry();
  const buffer = new InstancedInterleavedBuffer(table.array, table.stride);
  const addAttribute = (name: string, size: number, offset: number): void => {
    geometry.setAttribute(name, new InterleavedBufferAttribute(buffer, size, offset));
  };
  for (const { name, size, offset } of table.fields) {
    // An attribute holds at most four numbers, so the matrix takes one for each column.
    if (name !== 'matrix') addAttribute(name, size, offset);
    else for (const index of [0, 1, 2, 3]) addAttribute(`column${index}`, 4, offset + 4 * index);
  }
  geometry.instanceCount = table.count;
  return geometry
    .setAttribute('position', new Float32BufferAttribute(unit.positions, 3))
    .setAttribute('normal', new Float32BufferAttribute(unit.normals, 3))
    .setIndex(unit.indices);
}

/** The wood, the spirals or the hearts: many copies of one shape, in one draw call. */
export class HeartPart<T extends Instance<T>> extends ShapedMesh<MeshLambertMaterial> {
  declare geometry: InstancedBufferGeometry;
  table!: InstanceTable<T>;
  private unit!: UnitShape;

  setInstances(unit: UnitShape, table: InstanceTable<T>): void {
    this.unit = unit;
    this.table = table;
    this.geometry.dispose();
    this.geometry = instancedGeometry(unit, table);
  }

  /** Shadows are a large part of what each pixel costs, so they are compiled out when unused. */
  setReceiveShadow(receiveShadow: boolean): void {
    if (receiveShadow === this.receiveShadow) return;
    this.receiveShadow = receiveShadow;
    this.material.defines = receiveShadow ? {} : { NO_SHADOWS: '' };
    this.material.needsUpdate = true;
  }

  /** Every copy that is drawn, as `twin` of the vertex shader poses it. */
  bake(
    twin: (vertex: UnitVertex, instance: T, pose: HeartTreePose, row: number) => PosedVertex,
    pose: HeartTreePose,
    colourOf: (instance: T) => Color,
  ): ModelPart {
    const { positions, normals, indices } = this.unit;
    const vertices = Array.from({ length: positions.length / 3 }, (_, vertex) => ({
      point: new Vector3().fromArray(positions, 3 * vertex),
      normal: new Vector3().fromArray(normals, 3 * vertex),
    }));
    const instances = Array.from({ length: this.geometry.instanceCount }, (_, row) =>
      this.table.get(row),
    );
    const colours = instances.map(colourOf);
    const triangles = instances.flatMap((_, row) =>
      indices.map((vertex) => row * vertices.length + vertex),
    );
    const part = bakePart(this.name, instances.length * vertices.length, triangles, (index) => {
      const row = Math.floor(index / vertices.length);
      const { point, normal, grown } = twin(
        vertices[index % vertices.length],
        instances[row],
        pose,
        row,
      );
      return { point, normal, grown, colour: colours[row] };
    });
    return { ...part, doubleSided: this.name === 'hearts' };
  }
}
