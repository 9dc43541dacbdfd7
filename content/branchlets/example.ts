// A leafy plant: branchlets spiral up each branch, and hold their leaves to the light.
import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

const { clamp, lerp, smoothstep } = THREE.MathUtils;
const renderer = new THREE.WebGLRenderer({ antialias: true });
renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
renderer.shadowMap.enabled = true;
renderer.domElement.style.cssText = 'position: fixed; top: 0; left: 0';
document.body.append(renderer.domElement);

const scene = new THREE.Scene();
scene.background = new THREE.Color('#efe5cd');

const camera = new THREE.PerspectiveCamera(32, 1, 0.1, 20);
camera.position.set(0, 1, 2.3);
const controls = new OrbitControls(camera, renderer.domElement);
controls.target.set(0, 0.3, 0);
controls.update();

function resize(): void {
  renderer.setSize(innerWidth, innerHeight);
  camera.aspect = innerWidth / innerHeight;
  camera.updateProjectionMatrix();
}
addEventListener('resize', resize);
resize();

const sun = new THREE.DirectionalLight('#ffe9c4', 2.8);
sun.position.set(-1.2, 3.4, 1.6);
sun.castShadow = true;
sun.shadow.mapSize.set(2048, 2048);
sun.shadow.bias = -0.00002;
Object.assign(sun.shadow.camera, { left: -1.5, right: 1.5, top: 1.5, bottom: -1.5 });
scene.add(sun, new THREE.HemisphereLight('#e4eeff', '#b0a070', 2));

const bowl = new THREE.SphereGeometry(0.16, 48, 24, 0, 2 * Math.PI, 0.5).translate(0, -0.1, 0);
const glaze = new THREE.MeshPhongMaterial({ color: '#35698a', side: THREE.DoubleSide });
const pot = new THREE.Mesh(bowl, glaze);
const disc = new THREE.CircleGeometry(3).rotateX(-Math.PI / 2).translate(0, -0.25, 0);
const ground = new THREE.Mesh(disc, new THREE.ShadowMaterial({ opacity: 0.15 }));
pot.castShadow = ground.receiveShadow = true;
scene.add(pot, ground);

// Mixes the 32 bits of a whole number (Chris Wellons's lowbias32).
function hash32(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return (bits ^ (bits >>> 16)) >>> 0;
}

function seededRandom(seed: number): () => number {
  let counter = hash32(seed);
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    return hash32(counter) / 2 ** 32;
  };
}

type Vector = THREE.Vector3;
const STEPS = 19;
function randomWalk(root: Vector, heading: Vector, random: () => number, options: Walk): Vector[] {
  const angle = (): number => options.curvature * 0.1 * Math.PI * lerp(-1, 1, random());
  const points = [root];
  const direction = heading.clone();
  for (let step = 0; step < STEPS; step++) {
    direction.applyEuler(new THREE.Euler(angle(), angle(), angle()));
    const levelFactor = 0.8 + 0.2 * Math.cos((0.7 * Math.PI * step) / STEPS);
    direction.y *= lerp(1, levelFactor, options.levelling);
    direction.normalize();
    points.push(points[step].clone().addScaledVector(direction, options.length / STEPS));
  }
  return points;
}
type Walk = { length: number; curvature: number; levelling: number };

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
function headingFrom(frame: THREE.Quaternion, around: number, spread: number): Vector {
  return new THREE.Vector3().setFromSphericalCoords(1, spread, around).applyQuaternion(frame);
}

// A stem grows from the age `start` to `end`. Its frames come by parallel transport.
function createStem(points: Vector[], radius: number, start: number, end: number): Stem {
  const frame = new THREE.Quaternion();
  const frames = points.map((point, i) => {
    const previous = new THREE.Vector3(0, 1, 0).applyQuaternion(frame);
    const tangent = (points[i + 1] ?? point).clone().sub(points[i - 1] ?? point);
    const turn = new THREE.Quaternion().setFromUnitVectors(previous, tangent.normalize());
    return frame.premultiply(turn).normalize().clone();
  });
  // #stage 1-2: const path = new THREE.BufferGeometry().setFromPoints(points);
  // #stage 1-2: scene.add(new THREE.Line(path, new THREE.LineBasicMaterial({ color: 0 })));
  return { points, frames, radius, start, end };
}
type Stem = { points: Vector[]; frames: THREE.Quaternion[]; radius: number; start: number; end: number };

// The point and the frame at a fraction of a stem's length. // #stage 2
function ringAt({ points, frames }: Stem, place: number): { centre: Vector; frame: THREE.Quaternion } {
  const i = Math.min(Math.floor(place * STEPS), STEPS - 1);
  const centre = points[i].clone().lerp(points[i + 1], place * STEPS - i);
  return { centre, frame: frames[i].clone().slerp(frames[i + 1], place * STEPS - i) };
}

function stratifiedPlaces(count: number, random: () => number, bare: number): number[] {
  return Array.from({ length: count }, (_, i) => lerp(bare, 0.9, (i + random()) / count));
}

// The two angles that turn a leaf's face from the frame's z axis to the light. // #stage 6
function faceLight(frame: THREE.Quaternion, light: Vector): { roll: number; pitch: number } {
  const { x, y, z } = light.clone().applyQuaternion(frame.clone().invert());
  return { roll: Math.atan2(x, z), pitch: Math.atan2(y, Math.hypot(x, z)) };
}

const SEED = 2; // #stage 1
const leaves: Leaf[] = []; // #stage 5
type Leaf = { stem: Stem; place: number; size: number; roll: number; pitch: number };
const stems: Stem[] = []; // #stage 1
for (let parent = 0; parent < 9; parent++) {
  const branchSeed = hash32(SEED) + parent;
  const branchRandom = seededRandom(branchSeed);
  const aim = headingFrom(new THREE.Quaternion(), parent * GOLDEN_ANGLE, 0.1 + 0.07 * parent);
  const options = { length: 1.02 - 0.045 * parent, curvature: 0.25, levelling: 0.7 };
  const guide = randomWalk(new THREE.Vector3(), aim, branchRandom, options);
  const branch = createStem(guide, 0.008, 0, 1);
  stems.push(branch);

  // #stage 2
  stratifiedPlaces(22 - parent, branchRandom, 0.25).forEach((place, index) => {
    const random = seededRandom(hash32(branchSeed) + index);
    const { centre, frame } = ringAt(branch, place);
    const heading = headingFrom(frame, parent + index * GOLDEN_ANGLE, 0.95);
    const scale = 1 - 0.6 * place ** 3;
    const length = 0.15 * scale ** 1.6 * lerp(0.7, 1.2, random());
    const walk = randomWalk(centre, heading, random, { length, curvature: 0.7, levelling: 1 });
    const stem = createStem(walk, 0.004 * (1 - place ** 3), place + 0.1, place + 0.3);
    stems.push(stem);
    const size = 0.125 * scale * lerp(0.8, 1.2, random()); // #stage 5
    // #stage 5-5: leaves.push({ stem, place, size, roll: 0, pitch: 0 });
    const outward = walk[STEPS].clone().setY(0); // #stage 6
    const light = new THREE.Vector3(-0.25, 0.9, 0.8).addScaledVector(outward, 1.4);
    leaves.push({ stem, place, size, ...faceLight(stem.frames[STEPS], light) });
  }); // #stage 2
} // #stage 1

const SIDES = 5; // #stage 3
const [positions, normals, growth, indices]: number[][] = [[], [], [], []];
for (const { points, frames, radius, start, end } of stems) {
  for (let row = 0; row <= STEPS; row++) {
    const ringRadius = radius * (1 - (row / STEPS) ** 3);
    const first = positions.length / 3;
    for (let side = 0; side < SIDES; side++) {
      const normal = headingFrom(frames[row], (2 * Math.PI * side) / SIDES, Math.PI / 2);
      positions.push(...points[row].clone().addScaledVector(normal, ringRadius));
      normals.push(...normal);
      growth.push(ringRadius, lerp(start, end, row / STEPS)); // #stage 4
      const [here, next] = [first + side, first + ((side + 1) % SIDES)]; // #stage 3
      if (row < STEPS) indices.push(here, next, here + SIDES, next, next + SIDES, here + SIDES);
    }
  }
}
const tubes = new THREE.BufferGeometry().setIndex(indices);
tubes.setAttribute('position', new THREE.Float32BufferAttribute(positions, 3));
tubes.setAttribute('normal', new THREE.Float32BufferAttribute(normals, 3));
tubes.setAttribute('growth', new THREE.Float32BufferAttribute(growth, 2)); // #stage 4
const wood = new THREE.Mesh(tubes, new THREE.MeshLambertMaterial({ color: '#74492b' })); // #stage 3
// #stage 3-3: scene.add(wood);

const blade = new THREE.PlaneGeometry(1, 2, 12, 6).translate(0.5, 0, 0); // #stage 5
const vertices = blade.attributes.position;
const shades: number[] = [];
for (let i = 0; i < vertices.count; i++) {
  const along = vertices.getX(i) ** 2;
  const across = vertices.getY(i) * Math.abs(vertices.getY(i));
  const y = 0.39 * across * Math.sin(Math.PI * along ** 0.6);
  vertices.setXYZ(i, along - 0.3 * Math.abs(y), y, 0.35 * Math.abs(y) - 0.3 * along ** 2);
  shades.push(...(Math.abs(across) < 0.01 ? [1.9, 1.7, 1.4] : [1, 1, 1]));
}
blade.setAttribute('color', new THREE.Float32BufferAttribute(shades, 3)).computeVertexNormals();
const waxy = new THREE.MeshPhongMaterial({ side: THREE.DoubleSide, vertexColors: true });
const foliage = new THREE.InstancedMesh(blade, waxy, leaves.length);

function leafMatrix({ stem, size, roll, pitch }: Leaf, age: number): THREE.Matrix4 {
  const progress = clamp((age - stem.start) / (stem.end - stem.start), 0, 1);
  const tip = ringAt(stem, progress);
  const midrib = headingFrom(tip.frame, roll, -progress * pitch);
  const face = headingFrom(tip.frame, roll, Math.PI / 2 - progress * pitch);
  const axes = new THREE.Matrix4().makeBasis(midrib, face.clone().cross(midrib), face);
  return axes.scale(new THREE.Vector3().setScalar(progress * size)).setPosition(tip.centre);
}

function leafColour({ stem, place }: Leaf, age: number): THREE.Color {
  const maturity = clamp((age - stem.start) / 0.3, 0, 1);
  const mature = new THREE.Color('#226238').lerp(new THREE.Color('#a3c438'), place ** 2);
  mature.lerp(new THREE.Color('#cf4a35'), smoothstep(place, 0.68, 0.92));
  return new THREE.Color('#b5d96a').lerp(mature, maturity);
}

const uniforms = { age: { value: 0 }, time: { value: 0 } }; // #stage 4
const shapeGlsl = /* glsl */ `
  uniform float age, time;
  attribute vec2 growth; // the ring's radius, and the age at which the tip reaches it

  float sway(float frequency, float phase) { // #stage 7
    return sin(2.0 * PI * frequency * time + phase);
  }

  vec3 bendInWind(vec3 p) {
    float lean = 0.035 * sway(0.45, 3.0 * p.x + 2.0 * p.z - p.y);
    float wag = 0.025 * sway(0.7, 4.0 * p.z - 3.0 * p.x - 2.0 * p.y);
    float drop = 2.0 / 3.0 * (lean * lean + wag * wag) * p.y;
    return p + max(p.y, 0.0) * p.y * vec3(lean, -drop, wag);
  }
`; // #stage 4
const mainGlsl = /* glsl */ `
  float thickness = clamp((age - growth.y) / 0.1, 0.0, 1.0);
  vec3 transformed = position - (1.0 - thickness) * growth.x * normal;
  #ifdef USE_INSTANCING // #stage 5
    transformed = (instanceMatrix * vec4(position, 1.0)).xyz;
    #undef USE_INSTANCING
  #endif
  transformed = bendInWind(transformed); // #stage 7
`; // #stage 4

function splice(shader: THREE.WebGLProgramParametersWithUniforms): void {
  Object.assign(shader.uniforms, uniforms);
  shader.vertexShader = shader.vertexShader
    .replace('#include <common>', `$& ${shapeGlsl}`)
    .replace('#include <begin_vertex>', mainGlsl);
}
function addPart(mesh: THREE.Mesh<THREE.BufferGeometry, THREE.Material>): void {
  mesh.customDepthMaterial = new THREE.MeshDepthMaterial();
  mesh.material.onBeforeCompile = mesh.customDepthMaterial.onBeforeCompile = splice;
  mesh.castShadow = mesh.receiveShadow = true;
  mesh.frustumCulled = false;
  scene.add(mesh);
}
addPart(wood);
addPart(foliage); // #stage 5

// #stage 1
renderer.setAnimationLoop((milliseconds) => {
  const age = 1.3 * Math.min(milliseconds / 6000, 1); // #stage 4
  uniforms.age.value = age;
  uniforms.time.value = milliseconds / 1000; // #stage 7
  leaves.forEach((leaf, i) => foliage.setMatrixAt(i, leafMatrix(leaf, age))); // #stage 5
  leaves.forEach((leaf, i) => foliage.setColorAt(i, leafColour(leaf, age)));
  if (foliage.instanceColor) foliage.instanceColor.needsUpdate = true;
  foliage.instanceMatrix.needsUpdate = true;
  renderer.render(scene, camera); // #stage 1
});
