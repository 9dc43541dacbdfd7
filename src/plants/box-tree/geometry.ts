// A rig as buffers: at rest for the shader to pose, or posed here and baked.
import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  Triangle,
  Vector3,
} from 'three';
import { type BakedVertex, bakePart } from '../core/bake.ts';
import { boundWithMargin, furthestBlown } from '../core/bounds.ts';
import type { ModelPart } from '../core/model.ts';
import { type BoxJoint, type BoxTreePose, posePoint, SPLAY } from './pose.ts';
import type { Rig } from './rig.ts';

/** The attributes that hold a vertex's joint, and their sizes, in the order of `jointRow`. */
const JOINT = { jointFrom: 3, jointTo: 3, timing: 4, rootAndHeight: 4, lean: 2 };
const STRIDE = 16;

function jointRow({ from, to, timing, axis: { root, height, lean } }: BoxJoint): number[] {
  // prettier-ignore
  return [from.x, from.y, from.z, to.x, to.y, to.z, ...timing, root.x, root.y, root.z, height, lean.x, lean.y];
}

/** A rig as the attributes of shaders/box-tree/pose.vert.glsl, with bounds that follow the pose. */
export function rigGeometry(
  { points, colours, joints, indices }: Rig,
  pose: BoxTreePose,
): BufferGeometry {
  const [positions, tints, rows] = [3, 3, STRIDE].map(
    (size) => new Float32Array(size * points.length),
  );
  let [tallest, furthestArch] = [0, 0];
  joints.forEach((joint, at) => {
    points[at].toArray(positions, 3 * at);
    colours[at].toArray(tints, 3 * at);
    // Most vertices share the joint of the one before.
    if (joint === joints[at - 1])
      return void rows.copyWithin(STRIDE * at, STRIDE * (at - 1), STRIDE * at);
    rows.set(jointRow(joint), STRIDE * at);
    const { axis, to } = joint;
    const distance = Math.hypot(to.x - axis.root.x, to.z - axis.root.z);
    tallest = Math.max(tallest, axis.height);
    furthestArch = Math.max(furthestArch, axis.lean.length() + SPLAY * distance);
  });

  const position = new BufferAttribute(positions, 3);
  const geometry = new BufferGeometry().setIndex(indices);
  // The shader makes the real normals, but three only passes them on if there is an attribute.
  geometry.attributes = { position, normal: position, color: new BufferAttribute(tints, 3) };
  const table = new InterleavedBuffer(rows, STRIDE);
  let offset = 0;
  for (const [name, size] of Object.entries(JOINT)) {
    geometry.setAttribute(name, new InterleavedBufferAttribute(table, size, offset));
    offset += size;
  }

  const margin = (): number =>
    Math.abs(pose.curvature) * furthestArch + furthestBlown(pose.wind, tallest, 1);
  boundWithMargin(geometry, new Box3().setFromPoints(points), margin);
  return geometry;
}

/**
 * The rig as the shader poses it. A file has no flat-shading switch, so here every triangle gets
 * three vertices of its own. Triangles that have yet to grow are left out.
 */
export function bakeRig(name: string, rig: Rig, pose: BoxTreePose): ModelPart {
  const points = rig.points.map((point, index) => posePoint(point, rig.joints[index], pose));
  const corners: BakedVertex[] = [];
  for (let first = 0; first < rig.indices.length; first += 3) {
    const [a, b, c] = rig.indices.slice(first, first + 3);
    const normal = Triangle.getNormal(points[a], points[b], points[c], new Vector3());
    if (normal.lengthSq() === 0) continue;
    for (const index of [a, b, c]) {
      corners.push({ point: points[index], normal, colour: rig.colours[index] });
    }
  }
  return bakePart(name, corners.length, [...corners.keys()], (index) => corners[index]);
}
