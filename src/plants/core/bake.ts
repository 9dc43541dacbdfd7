// Baking does on the CPU what a plant's vertex shader does, and keeps the triangles.
import type { Color, Object3D, Vector3 } from 'three';
import type { ModelPart } from './model.ts';

export interface BakedVertex {
  point: Vector3;
  normal: Vector3;
  colour: Color;
  /** `false` until growth reaches it. A triangle with no grown corner is left out. */
  grown?: boolean;
}

/** Calls the twin of a vertex shader for each vertex, in order. It may reuse what it returns. */
export function bakePart(
  name: string,
  vertexCount: number,
  triangles: ArrayLike<number>,
  shapeVertex: (index: number) => BakedVertex,
): ModelPart {
  const [positions, normals, colours] = [0, 1, 2].map(() => new Float32Array(3 * vertexCount));
  const isGrown = new Uint8Array(vertexCount);
  for (let index = 0; index < vertexCount; index++) {
    const { point, normal, colour, grown = true } = shapeVertex(index);
    point.toArray(positions, 3 * index);
    normal.toArray(normals, 3 * index);
    colour.toArray(colours, 3 * index);
    isGrown[index] = Number(grown);
  }

  const indices = new Uint32Array(triangles.length);
  let count = 0;
  for (let first = 0; first < triangles.length; first += 3) {
    const corners = [triangles[first], triangles[first + 1], triangles[first + 2]];
    if (!corners.some((corner) => isGrown[corner])) continue;
    indices.set(corners, count);
    count += 3;
  }
  return { name, positions, normals, colours, indices: indices.slice(0, count) };
}

/** The parts of those children that are visible and can be baked. */
export function bakeChildren({ children }: Object3D): ModelPart[] {
  return children.flatMap(
    (child: Object3D & { bake?(): ModelPart[] }) => (child.visible && child.bake?.()) || [],
  );
}
