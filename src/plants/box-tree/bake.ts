import { Triangle, Vector3 } from 'three';
import type { ModelPart } from '../core/model.ts';
import { type Pose, posePoint } from './pose.ts';
import type { Rig } from './rig.ts';

/**
 * The rig as the shader poses it. A file has no flat-shading switch, so here every triangle gets
 * three vertices of its own. Triangles that have yet to grow are left out.
 */
export function bakeRig(name: string, rig: Rig, pose: Pose): ModelPart {
  const points = rig.points.map((point, index) => posePoint(point, rig.joints[index], pose));
  const [positions, normals, colours]: number[][] = [[], [], []];
  const normal = new Vector3();
  for (let first = 0; first < rig.indices.length; first += 3) {
    const [a, b, c] = rig.indices.slice(first, first + 3);
    if (Triangle.getNormal(points[a], points[b], points[c], normal).lengthSq() === 0) continue;
    for (const index of [a, b, c]) {
      points[index].toArray(positions, positions.length);
      normal.toArray(normals, normals.length);
      rig.colours[index].toArray(colours, colours.length);
    }
  }
  return {
    name,
    positions: new Float32Array(positions),
    normals: new Float32Array(normals),
    colours: new Float32Array(colours),
    indices: Uint32Array.from({ length: positions.length / 3 }, (_, index) => index),
  };
}
