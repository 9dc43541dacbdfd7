// What relaxation needs from the chapter's program. The chapter prints these lines.
import * as THREE from 'three';

interface Leaf {
  size: number;
  stem: { points: THREE.Vector3[] };
}
declare const leaves: Leaf[];
declare function leafMatrix(leaf: Leaf, age: number): THREE.Matrix4;
declare const STEPS: number;

// #region bodies
const bodies = leaves.map((leaf) => {
  const matrix = leafMatrix(leaf, 1.3);
  const [root, next] = leaf.stem.points;
  return {
    centre: new THREE.Vector3(0.42, 0, 0).applyMatrix4(matrix),
    face: new THREE.Vector3(0, 0, 1).transformDirection(matrix),
    radius: 0.5 * leaf.size,
    maxShift: 0.5 * STEPS * root.distanceTo(next),
  };
});
const shifts = bodies.map(() => new THREE.Vector3());
const pairs = [];
for (let a = 0; a < bodies.length; a++) {
  for (let b = a + 1; b < bodies.length; b++) {
    const face = bodies[a].face.clone().lerp(bodies[b].face, 0.5);
    pairs.push({ a, b, face, contact: bodies[a].radius + bodies[b].radius });
  }
}
// #endregion

// #region bend
leaves.forEach(({ stem }, i) => {
  stem.points.forEach((point, k) => {
    const share = THREE.MathUtils.smoothstep(k / stem.points.length, 0, 0.9);
    point.addScaledVector(shifts[i], share);
  });
});
// #endregion
