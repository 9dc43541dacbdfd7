import {
  type Color,
  Float32BufferAttribute,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  type MeshLambertMaterial,
  Vector3,
} from 'three';
import type { ModelPart } from '../core/model.ts';
import { ShapedMesh } from '../core/shaped.mesh.ts';
import { type Instance, InstanceTable } from './instance-table.ts';
import type { HeartPose, Poser } from './pose.ts';
import type { UnitShape } from './shapes.ts';

const ATTRIBUTES = 'column0 column1 column2 column3 traits footShift topShift moreTraits'.split(
  ' ',
);

/** One small shape, and a table with a row for each copy of it. */
export function instancedGeometry(unit: UnitShape, table: InstanceTable): InstancedBufferGeometry {
  const geometry = new InstancedBufferGeometry();
  const buffer = new InstancedInterleavedBuffer(table.numbers, table.rowLength);
  ATTRIBUTES.slice(0, table.rowLength / 4).forEach((name, index) => {
    geometry.setAttribute(name, new InterleavedBufferAttribute(buffer, 4, 4 * index));
  });
  geometry.instanceCount = table.count;
  return geometry
    .setAttribute('position', new Float32BufferAttribute(unit.positions, 3))
    .setAttribute('normal', new Float32BufferAttribute(unit.normals, 3))
    .setIndex(unit.indices);
}

/** The wood, the spirals or the hearts: many copies of one shape, in one draw call. */
export class HeartPart extends ShapedMesh<MeshLambertMaterial> {
  declare geometry: InstancedBufferGeometry;
  table = new InstanceTable(0, 0);
  private unit: UnitShape = { positions: [], normals: [], indices: [] };

  fill(unit: UnitShape, table: InstanceTable): void {
    this.unit = unit;
    this.table = table;
    this.geometry.dispose();
    this.geometry = instancedGeometry(unit, table);
  }

  /** Whether shadows fall on it. They are a large part of what each pixel costs. */
  shade(isShaded: boolean): void {
    if (isShaded === this.receiveShadow) return;
    this.receiveShadow = isShaded;
    this.material.defines = isShaded ? {} : { UNSHADED: '' };
    this.material.needsUpdate = true;
  }

  /** Poses every copy that is drawn, by the twin of the vertex shader. */
  bake(poser: Poser, pose: HeartPose, colourOf: (instance: Instance) => Color): ModelPart {
    const { unit } = this;
    const [count, corners] = [this.geometry.instanceCount, unit.positions.length / 3];
    const [positions, normals, colours] = [0, 1, 2].map(
      () => new Float32Array(3 * corners * count),
    );
    const indices: number[] = [];

    for (let copy = 0; copy < count; copy++) {
      const instance = this.table.get(copy);
      const colour = colourOf(instance);
      for (let corner = 0, at = 3 * corners * copy; corner < corners; corner++, at += 3) {
        const point = new Vector3().fromArray(unit.positions, 3 * corner);
        const normal = new Vector3().fromArray(unit.normals, 3 * corner);
        const posed = poser({ point, normal }, instance, pose, copy);
        posed.point.toArray(positions, at);
        posed.normal.toArray(normals, at);
        colour.toArray(colours, at);
      }
      const birth = instance.traits[0] + (1 - pose.curvature) * instance.traits[7];
      if (birth < pose.grow) for (const index of unit.indices) indices.push(corners * copy + index);
    }
    const doubleSided = this.name === 'hearts';
    const arrays = { positions, normals, colours, indices: Uint32Array.from(indices) };
    return { name: this.name, ...arrays, doubleSided };
  }
}
