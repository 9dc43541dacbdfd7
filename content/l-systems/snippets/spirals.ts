// Joins the end of the chapter's program, and gives each bare apex a spiral.
import * as THREE from 'three';

// #region spirals
const points = [new THREE.Vector3()];
const piece = new THREE.Vector3(0, 0.085, 0);
for (let k = 1; k <= 50; k++) {
  const point = points[k - 1].clone().add(piece);
  points.push(point.setX(0.003 * k));
  piece.applyAxisAngle(X, (12 * Math.PI) / 180).multiplyScalar(0.962);
}
const tube = new THREE.TubeGeometry(new THREE.CatmullRomCurve3(points), 28, 0.015, 3);

const bare = apexes.filter((apex) => !leafy.includes(apex));
const spirals = addInstances(tube, bare.length);
bare.forEach(({ position, rotation }, index) => {
  const size = new THREE.Vector3().setScalar(0.043 * maxDistance);
  spirals.setMatrixAt(index, new THREE.Matrix4().compose(position, rotation, size));
  spirals.setColorAt(index, new THREE.Color('#b88a48'));
});
const spiralGlsl = /* glsl */ `
  attribute float birth;
  vec3 shapeVertex() {
    float size = smoothstep(birth, birth + 0.12, grow);
    return (instanceMatrix * vec4(size * position, 1.0)).xyz;
  }
`;
splice(spirals, spiralGlsl, { birth: bare.map(birthOf) });
// #endregion

type Apex = { position: THREE.Vector3; rotation: THREE.Quaternion };
declare const X: THREE.Vector3, maxDistance: number;
declare const apexes: Apex[], leafy: Apex[];
declare function addInstances(geometry: THREE.BufferGeometry, count: number): THREE.InstancedMesh;
declare function birthOf(apex: Apex): number;
declare function splice(mesh: THREE.Mesh, glsl: string, attributes: object): void;
