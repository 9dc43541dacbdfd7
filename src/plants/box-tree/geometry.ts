import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  InterleavedBuffer,
  InterleavedBufferAttribute,
} from 'three';
import { boundWithMargin, furthestBlown } from '../core/bounds.ts';
import { type Joint, type Pose, SPLAY } from './pose.ts';
import type { Rig } from './rig.ts';

/** The attributes that hold a vertex's joint, and their sizes, in the order of `jointRow`. */
const JOINT = { jointFrom: 3, jointTo: 3, timing: 4, stand: 4, lean: 2 };
const ROW = 16;

function jointRow({ from, to, timing, stand: { root, height, lean } }: Joint): number[] {
  // prettier-ignore
  return [from.x, from.y, from.z, to.x, to.y, to.z, ...timing, root.x, root.y, root.z, height, lean.x, lean.y];
}

/** A rig as the attributes of shaders/box-tree/pose.vert.glsl, with bounds that follow the pose. */
export function rigGeometry({ points, colours, joints, indices }: Rig, pose: Pose): BufferGeometry {
  const [positions, tints, rows] = [3, 3, ROW].map(
    (size) => new Float32Array(size * points.length),
  );
  let [tallest, furthestArch] = [0, 0];
  joints.forEach((joint, at) => {
    points[at].toArray(positions, 3 * at);
    colours[at].toArray(tints, 3 * at);
    // Most vertices share the joint of the one before.
    if (joint === joints[at - 1]) return void rows.copyWithin(ROW * at, ROW * (at - 1), ROW * at);
    rows.set(jointRow(joint), ROW * at);
    const { stand, to } = joint;
    const away = Math.hypot(to.x - stand.root.x, to.z - stand.root.z);
    tallest = Math.max(tallest, stand.height);
    furthestArch = Math.max(furthestArch, stand.lean.length() + SPLAY * away);
  });

  const position = new BufferAttribute(positions, 3);
  const geometry = new BufferGeometry().setIndex(indices);
  // The shader makes the real normals, but three only passes them on if there is an attribute.
  geometry.attributes = { position, normal: position, color: new BufferAttribute(tints, 3) };
  const table = new InterleavedBuffer(rows, ROW);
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
