import { Box3, BufferAttribute, BufferGeometry, Sphere } from 'three';
import { type Pose, SPLAY } from '../botany/box-tree/pose';
import type { Rig } from '../botany/box-tree/rig';

/** A rig as the attributes of shaders/box-tree.vert.glsl, with bounds that follow the pose. */
export function rigGeometry(rig: Rig, pose: Pose): BufferGeometry {
  const { points, colours, joints, indices } = rig;
  const position = attribute(points, 3, (point) => point.toArray());
  const geometry = new BufferGeometry().setIndex(indices);
  geometry.attributes = {
    position,
    // The shader makes the real normals, but three only passes them on if there is an attribute.
    normal: position,
    color: attribute(colours, 3, (colour) => colour.toArray()),
    jointFrom: attribute(joints, 3, ({ from }) => from.toArray()),
    jointTo: attribute(joints, 3, ({ to }) => to.toArray()),
    timing: attribute(joints, 4, ({ timing }) => timing),
    stand: attribute(joints, 4, ({ stand: { root, height } }) => [root.x, root.y, root.z, height]),
    lean: attribute(joints, 2, ({ stand }) => stand.lean.toArray()),
  };
  followPose(geometry, rig, pose);
  return geometry;
}

function attribute<T>(
  items: T[],
  size: number,
  read: (item: T) => ArrayLike<number>,
): BufferAttribute {
  const array = new Float32Array(size * items.length);
  items.forEach((item, index) => array.set(read(item), size * index));
  return new BufferAttribute(array, size);
}

function followPose(geometry: BufferGeometry, { points, joints }: Rig, pose: Pose): void {
  const atRest = new Box3().setFromPoints(points);
  let [tallest, furthestArch] = [0, 0];
  for (const { stand, to } of new Set(joints)) {
    const away = Math.hypot(to.x - stand.root.x, to.z - stand.root.z);
    tallest = Math.max(tallest, stand.height);
    furthestArch = Math.max(furthestArch, stand.lean.length() + SPLAY * away);
  }

  const [box, sphere] = [new Box3(), new Sphere()];
  const bounds = (): Box3 => {
    const push = 0.15 * Math.abs(pose.wind.strength);
    const margin = Math.abs(pose.curvature) * furthestArch + tallest * Math.max(push, push ** 2);
    return box.copy(atRest).expandByScalar(margin);
  };
  const fixed = { configurable: true, set: () => undefined };
  Object.defineProperties(geometry, {
    boundingBox: { ...fixed, get: bounds },
    boundingSphere: { ...fixed, get: () => bounds().getBoundingSphere(sphere) },
  });
}
