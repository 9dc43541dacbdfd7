import { Group, Mesh, MeshLambertMaterial, SphereGeometry } from 'three';

/** A turtle about one unit long. Its head points along y and its shell along z. */
export function turtleModel(): Group {
  const ball = new SphereGeometry(1, 20, 12);
  const turtle = new Group();
  const add = (color: string, place: number[], size: number[], tilt = 0): void => {
    const part = new Mesh(ball, new MeshLambertMaterial({ color }));
    part.position.fromArray(place);
    part.scale.fromArray(size);
    part.rotation.z = tilt;
    part.castShadow = true;
    turtle.add(part);
  };
  add('#8a6238', [0, 0, 0.05], [0.29, 0.36, 0.17]);
  add('#e6d49a', [0, 0, -0.03], [0.31, 0.38, 0.11]);
  add('#9db85a', [0, 0.46, 0], [0.11, 0.16, 0.1]);
  for (const side of [-1, 1]) {
    add('#9db85a', [0.4 * side, 0.16, 0], [0.22, 0.08, 0.03], -0.45 * side);
    add('#9db85a', [0.24 * side, -0.34, 0], [0.13, 0.06, 0.03], -0.9 * side);
    add('#22201a', [0.07 * side, 0.53, 0.055], [0.025, 0.025, 0.025]);
  }
  return turtle;
}
