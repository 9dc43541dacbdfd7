// A heart tree: four rules write a word, and a turtle reads it as wood and leaves.
import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

const renderer = new THREE.WebGLRenderer({ antialias: true });
renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
renderer.shadowMap.enabled = true;
renderer.domElement.style.cssText = 'position: fixed; top: 0; left: 0';
document.body.append(renderer.domElement);

const scene = new THREE.Scene();
scene.background = new THREE.Color('#efe5cd');
const camera = new THREE.PerspectiveCamera(32, 1, 0.1, 20);
camera.position.set(0.1, 0.8, 2.25);
const controls = new OrbitControls(camera, renderer.domElement);
controls.target.set(0, 0.47, 0);
controls.update();

function resize(): void {
  renderer.setSize(innerWidth, innerHeight);
  camera.aspect = innerWidth / innerHeight;
  camera.updateProjectionMatrix();
}
addEventListener('resize', resize);
resize();

const sun = new THREE.DirectionalLight('#ffe9c4', 2.8);
sun.position.set(-0.6, 3.4, 1.4);
sun.castShadow = true;
sun.shadow.mapSize.set(2048, 2048);
sun.shadow.normalBias = 0.005;
Object.assign(sun.shadow.camera, { left: -1.5, right: 1.5, top: 1.5, bottom: -1.5 });
scene.add(sun, new THREE.HemisphereLight('#fff4f0', '#e0b090', 2.2));

const disc = new THREE.CircleGeometry(2, 64).rotateX(-Math.PI / 2);
const ground = new THREE.Mesh(disc, new THREE.ShadowMaterial({ color: '#634', opacity: 0.2 }));
ground.receiveShadow = true;
scene.add(ground);

function hash32(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return (bits ^ (bits >>> 16)) >>> 0;
}
function seededRandom(seed: number): () => number {
  let counter = hash32(seed);
  return () => hash32((counter += 0x9e3779b9)) / 2 ** 32;
}

const SEED = 13;
const GENERATION = 7;
const RULES = [
  { predecessor: 'F', successor: 'FF', probability: 0.2 },
  { predecessor: 'F', successor: 'F*$F', probability: 0.8 },
  { predecessor: 'X', successor: '[FX][*+FX]', probability: 0.3 },
  { predecessor: 'X', successor: '[+FX][*+FX][**+FX]', probability: 0.7 },
];
const wordRandom = seededRandom(SEED);
function successorOf(symbol: string): string {
  const rules = RULES.filter((rule) => rule.predecessor === symbol);
  let target = rules.length > 0 ? wordRandom() : 0;
  for (const rule of rules) {
    target -= rule.probability;
    if (target < 0) return rule.successor;
  }
  return symbol;
}

let word = 'FX'; // The axiom.
for (let n = 0; n < GENERATION; n++) word = [...word].map(successorOf).join('');
// #stage 1-1: const pen = new OffscreenCanvas(900, 900).getContext('2d');
// #stage 1-1: pen.font = 'bold 36px monospace';
// #stage 1-1: word.match(/.{1,41}/g).forEach((text, n) => pen.fillText(text, 0, 45 * n + 35));
// #stage 1-1: const map = new THREE.CanvasTexture(pen.canvas);
// #stage 1-1: scene.add(new THREE.Sprite(new THREE.SpriteMaterial({ map })).translateY(0.5));

const random = seededRandom(~SEED); // #stage 2
const between = (low: number, high: number): number => low + (high - low) * random();
const [X, Y] = [new THREE.Vector3(1, 0, 0), new THREE.Vector3(0, 1, 0)];
const start = { position: new THREE.Vector3(), rotation: new THREE.Quaternion() };
let turtle = { ...start, steps: 0, distance: 0, stepFraction: 1, parent: 0 };
const nodes = [{ ...turtle }];
const stack: typeof nodes = [];
const apexes: typeof nodes = [];

function rotate(axis: THREE.Vector3, degrees: number): void {
  const turn = new THREE.Quaternion().setFromAxisAngle(axis, (degrees * Math.PI) / 180);
  turtle.rotation = turtle.rotation.clone().multiply(turn);
}

function forward(stepLength: number, steps: number): void {
  stepLength *= 1.42 ** stack.length; // #stage 3
  const heading = Y.clone().applyQuaternion(turtle.rotation); // #stage 2
  turtle.position = turtle.position.clone().addScaledVector(heading, steps * stepLength);
  turtle.steps += steps;
  turtle.distance += steps * stepLength;
  const pull = ((stack.length ? 0.06 : 1.5) * steps) / branchSteps(); // #stage 3
  const { x, y, z } = heading.cross(Y).multiplyScalar(pull); // A tropism toward the sky.
  turtle.rotation = new THREE.Quaternion(x, y, z, 1).normalize().multiply(turtle.rotation);
  if (turtle.distance - nodes[turtle.parent].distance < 2 ** GENERATION / 64) return; // #stage 4
  nodes.push({ ...turtle }); // #stage 2
  turtle.parent = nodes.length - 1;
}

const branchSteps = (): number => 2 ** (GENERATION - stack.length); // #stage 3
function fork(degrees: number): void {
  for (let piece = 0; piece < 10; piece++) {
    rotate(X, degrees / 10);
    forward(0.35, (0.6 * branchSteps()) / 10); // 0.35 is the mean length of an F.
  }
  turtle.stepFraction = 0.4; // The Fs that follow share what is left of the branch.
}

// #stage 2
for (const symbol of word) {
  if (symbol === 'F') forward(between(0.2, 0.5), turtle.stepFraction);
  if (symbol === '$') rotate(X, between(3, 10));
  if (symbol === '*') rotate(Y, between(100, 140));
  // #stage 2-2: if (symbol === '+') rotate(X, between(36, 60));
  if (symbol === '+') fork(between(36, 60)); // #stage 3
  if (symbol === '[') stack.push({ ...turtle }); // #stage 2
  if (symbol === '[') turtle.stepFraction = 1; // #stage 3
  if (symbol === ']') turtle = stack.pop() ?? turtle; // #stage 2
  if (symbol === 'X') apexes.push(nodes[turtle.parent]);
}

const height = nodes.reduce((most, node) => Math.max(most, node.position.y), 0);
const tree = new THREE.Group();
tree.scale.setScalar(1 / height);
scene.add(tree);
// #stage 2-3: const ends = nodes.flatMap((node) => [nodes[node.parent].position, node.position]);
// #stage 2-3: const lines = new THREE.BufferGeometry().setFromPoints(ends);
// #stage 2-3: tree.add(new THREE.LineSegments(lines, new THREE.LineBasicMaterial({ color: 0 })));

const maxDistance = nodes.reduce((most, node) => Math.max(most, node.distance), 0); // #stage 4
function radiusOf({ steps }: typeof turtle): number {
  const t = Math.min(1, steps / (2 ** (GENERATION + 1) - 1));
  const flare = 0.8 * Math.max(0, 1 - 4 * t) ** 4; // Widens the root.
  return maxDistance * (0.0235 * (1 - t ** 3 + flare) + 0.000645);
}

function addInstances(geometry: THREE.BufferGeometry, count: number): THREE.InstancedMesh {
  const material = new THREE.MeshLambertMaterial({ side: THREE.DoubleSide });
  const mesh = new THREE.InstancedMesh(geometry, material, count);
  mesh.castShadow = true;
  tree.add(mesh);
  return mesh;
}

const cylinder = new THREE.CylinderGeometry(1, 1, 1, 8, 1, true).translate(0, 0.5, 0);
const wood = addInstances(cylinder, nodes.length - 1);
wood.receiveShadow = true;
const frames = [new THREE.Quaternion()];
const headingOf = (node: number): THREE.Vector3 => Y.clone().applyQuaternion(frames[node]);
const segments = nodes.slice(1).map((top, index) => {
  const foot = nodes[top.parent];
  const span = top.position.clone().sub(foot.position);
  const size = new THREE.Vector3(radiusOf(foot), span.length(), radiusOf(foot));
  const frame = new THREE.Quaternion().setFromUnitVectors(headingOf(top.parent), span.normalize());
  frames.push(frame.multiply(frames[top.parent])); // Parallel transport.
  wood.setMatrixAt(index, new THREE.Matrix4().compose(foot.position, frame, size));
  wood.setColorAt(index, new THREE.Color('#7d5643'));
  return { foot, top };
});

// #stage 5
function heartOutline(angle: number): THREE.Vector2 {
  const wave = (times: number): number => Math.cos(times * angle);
  const y = 13 * wave(1) - 5 * wave(2) - 2 * wave(3) - wave(4);
  return new THREE.Vector2(16 * Math.sin(angle) ** 3, y - 5).divideScalar(32);
}
const outline = Array.from({ length: 20 }, (_, index) => heartOutline((Math.PI * index) / 10));
const leafy = apexes.filter(() => random() < 0.9);
const hearts = addInstances(new THREE.ShapeGeometry(new THREE.Shape(outline)), leafy.length);
leafy.forEach(({ position }, index) => {
  const tilt = new THREE.Euler(between(-0.8, 0), between(-1.05, 1.05), between(-0.55, 0.55));
  const size = new THREE.Vector3().setScalar(0.043 * maxDistance * between(0.65, 1.2));
  const matrix = new THREE.Matrix4().makeRotationFromEuler(tilt).scale(size);
  hearts.setMatrixAt(index, matrix.setPosition(position));
  const light = (position.y / height) * between(0.5, 1);
  hearts.setColorAt(index, new THREE.Color().setHSL(0.99, 0.82, 0.1 + 0.72 * light ** 1.6));
});

const uniforms = { grow: { value: 1 }, time: { value: 0 }, height: { value: height } }; // #stage 6
const commonGlsl = /* glsl */ `
  uniform float grow, time, height;
  // #stage 7
  vec3 bendInWind(vec3 point) {
    vec3 p = point / height;
    float lean = 0.035 * sin(2.0 * PI * 0.45 * time + 3.0 * p.x + 2.0 * p.z - p.y);
    float wag = 0.025 * sin(2.0 * PI * 0.7 * time + 4.0 * p.z - 3.0 * p.x - 2.0 * p.y);
    return point + 0.5 * p.y * p.y * height * vec3(lean, 0.0, wag);
  }
`; // #stage 6
const woodGlsl = /* glsl */ `
  attribute vec2 births;
  attribute float taper;
  attribute vec3 parentHeading;
  vec3 shapeVertex() {
    float along = position.y * clamp((grow - births.x) / (births.y - births.x), 0.0, 1.0);
    float birth = mix(births.x, births.y, along);
    float maturity = pow(clamp((grow - birth - 1e-4) / (0.95 - birth), 0.0, 1.0), 0.7);
    vec3 radial = mat3(instanceMatrix) * vec3(position.x, 0.0, position.z);
    vec3 heading = normalize(instanceMatrix[1].xyz);
    float tilt = dot(radial, parentHeading) / (1.0 + dot(heading, parentHeading));
    radial -= (1.0 - position.y) * tilt * (heading + parentHeading); // Shuts the join.
    vec3 centre = (instanceMatrix * vec4(0.0, along, 0.0, 1.0)).xyz;
    return centre + mix(1.0, taper, along) * maturity * radial;
  }
`;
const heartGlsl = /* glsl */ `
  attribute float birth;
  vec3 shapeVertex() {
    float size = smoothstep(birth, birth + 0.12, grow);
    return (instanceMatrix * vec4(size * position, 1.0)).xyz;
  }
`;

function splice(mesh: THREE.InstancedMesh, glsl: string, attributes: Record<string, number[]>): void {
  for (const [name, list] of Object.entries(attributes)) {
    const [array, itemSize] = [new Float32Array(list), list.length / mesh.count];
    mesh.geometry.setAttribute(name, new THREE.InstancedBufferAttribute(array, itemSize));
  }
  mesh.customDepthMaterial = new THREE.MeshDepthMaterial();
  for (const material of [mesh.material as THREE.Material, mesh.customDepthMaterial]) {
    material.customProgramCacheKey = () => glsl;
    material.onBeforeCompile = (shader) => {
      Object.assign(shader.uniforms, uniforms);
      let place = '#undef USE_INSTANCING\n vec3 transformed = shapeVertex();';
      place += 'transformed = bendInWind(transformed);'; // #stage 7
      shader.vertexShader = shader.vertexShader // #stage 6
        .replace('#include <common>', `$& ${commonGlsl} ${glsl}`)
        .replace('#include <begin_vertex>', place);
    };
  }
}
const birthOf = (node: typeof turtle): number => 0.88 * (1 - (1 - node.distance / maxDistance) ** 0.7);
splice(hearts, heartGlsl, { birth: leafy.map(birthOf) });
splice(wood, woodGlsl, {
  births: segments.flatMap(({ foot, top }) => [birthOf(foot), birthOf(top)]),
  taper: segments.map(({ foot, top }) => radiusOf(top) / radiusOf(foot)),
  parentHeading: segments.flatMap(({ top }) => headingOf(top.parent).toArray()),
});

// #stage 1
renderer.setAnimationLoop((milliseconds) => {
  uniforms.grow.value = Math.min(1, milliseconds / 5000); // #stage 6
  uniforms.time.value = milliseconds / 1000; // #stage 7
  renderer.render(scene, camera); // #stage 1
});
