// A climber in a pot: plain cylinders, which a vertex shader bends along curled paths.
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
camera.position.set(0, 1.05, 2.45);
// #stage 1-1: camera.zoom = 0.65;
const controls = new OrbitControls(camera, renderer.domElement);
controls.target.set(0, 0.41, 0);
controls.update();

function resize(): void {
  renderer.setSize(innerWidth, innerHeight);
  camera.aspect = innerWidth / innerHeight;
  camera.updateProjectionMatrix();
}
addEventListener('resize', resize);
resize();

const sun = new THREE.DirectionalLight('#ffe9c4', 2.8);
sun.position.set(-0.7, 3.4, 1.7);
sun.castShadow = true;
sun.shadow.mapSize.set(2048, 2048);
Object.assign(sun.shadow.camera, { left: -1.5, right: 1.5, top: 1.5, bottom: -1.5 });
scene.add(sun, new THREE.HemisphereLight('#e4eeff', '#b0a070', 2));

function addDrum(color: string, radius: number, top: number, height: number): void {
  const drum = new THREE.CylinderGeometry(radius, radius - 0.2 * height, height, 64);
  const mesh = new THREE.Mesh(drum, new THREE.MeshLambertMaterial({ color }));
  mesh.position.y = top - height / 2;
  mesh.castShadow = mesh.receiveShadow = true;
  scene.add(mesh);
}
addDrum('#3c3020', 0.15, 0.002, 0.01); // soil
addDrum('#c9703f', 0.17, 0, 0.05); // rim
addDrum('#bd6236', 0.155, -0.01, 0.19); // pot
const disc = new THREE.CircleGeometry(2).rotateX(-Math.PI / 2).translate(0, -0.2, 0);
const floor = new THREE.Mesh(disc, new THREE.ShadowMaterial({ color: '#4a3c20', opacity: 0.25 }));
floor.receiveShadow = true;
scene.add(floor);

const STEMS = 11;
const SAMPLES = 160;
const UP = new THREE.Vector3(0, 1, 0);

const around = (angle: number, radius: number, y: number): THREE.Vector3 =>
  new THREE.Vector3(radius * Math.cos(angle), y, radius * Math.sin(angle));

// A guide twines up the trunk, then reaches out toward `heading`. `rank` is 1 for the tallest.
function createGuide(rank: number, heading: number): THREE.CatmullRomCurve3 {
  const climb = 0.12 + 0.46 * rank;
  const points: THREE.Vector3[] = [];
  for (let i = 0; i <= 12; i++) {
    const y = (climb * i) / 12;
    const flare = 0.05 * Math.exp(-14 * y);
    points.push(around(heading - 1.2 - 17 * (climb - y), 0.026 + flare, y - 0.01));
  }
  const slope = 0.35 + 1.15 * rank ** 1.5;
  for (const reach of [0.12, 0.3, 0.58 + 0.42 * Math.sin(2.6 * rank)]) {
    points.push(around(heading, reach * Math.cos(slope), climb + reach * Math.sin(slope)));
  }
  return new THREE.CatmullRomCurve3(points);
}

// #stage 2
// Turns each segment about `axis`: not at all up to the fraction `from`, by `angle` at the tip.
function curl(points: THREE.Vector3[], angle: number, axis: THREE.Vector3, from: number): THREE.Vector3[] {
  const curled = [points[0]];
  for (let i = 1; i < points.length; i++) {
    const along = Math.max(0, i / (points.length - 1) - from) / (1 - from);
    const segment = points[i].clone().sub(points[i - 1]);
    segment.applyAxisAngle(axis, angle * along ** 3);
    curled.push(segment.add(curled[i - 1]));
  }
  return curled;
}

// #stage 3
function parallelTransportFrames(centres: THREE.Vector3[]): THREE.Quaternion[] {
  const frame = new THREE.Quaternion();
  let previous = UP;
  return centres.map((centre, i) => {
    const tangent = (centres[i + 1] ?? centre).clone();
    tangent.sub(centres[i - 1] ?? centre).normalize();
    const turn = new THREE.Quaternion().setFromUnitVectors(previous, tangent);
    previous = tangent;
    return frame.premultiply(turn).normalize().clone();
  });
}

// #stage 5
// A header texel for each stem, then two texels for each sample: a centre and a frame.
const rows = Math.ceil((STEMS * (1 + 2 * SAMPLES)) / 2048);
const texels = new Float32Array(4 * 2048 * rows);

// #stage 1
for (let index = 0; index < STEMS; index++) {
  const rank = index / (STEMS - 1);
  const heading = Math.PI * index + 0.5 * Math.sin(2.4 * index);
  const guide = createGuide(rank, heading);
  let centres = guide.getSpacedPoints(SAMPLES - 1);
  const axis = around(heading - Math.PI / 2, 1, 0); // #stage 2
  centres = curl(centres, 11.5, axis, 0.35 + 0.2 * rank);
  const frames = parallelTransportFrames(centres); // #stage 3
  // #stage 1-4: const path = new THREE.BufferGeometry().setFromPoints(centres);
  // #stage 1-4: scene.add(new THREE.Line(path, new THREE.LineBasicMaterial({ color: 'navy' })));
  // #stage 3-3: for (let i = 0; i < SAMPLES; i += 5) {
  // #stage 3-3:   const side = new THREE.Vector3(1, 0, 0).applyQuaternion(frames[i]);
  // #stage 3-3:   scene.add(new THREE.ArrowHelper(side, centres[i], 0.04, 'crimson', 0.015, 0.01));
  // #stage 3-3: }
  const first = STEMS + 2 * SAMPLES * index; // #stage 5
  texels.set([first, SAMPLES, guide.getLength(), 0.016], 4 * index);
  centres.forEach((centre, i) => centre.toArray(texels, 4 * (first + 2 * i)));
  frames.forEach((frame, i) => frame.toArray(texels, 4 * (first + 2 * i + 1)));
} // #stage 1

// #stage 4
// A cylinder of radius 1 for each stem, from y = 0 to 1, all in one geometry.
const SIDES = 8;
const positions: number[] = [];
const stemIndices: number[] = [];
const indices: number[] = [];
for (let ring = 0; ring < STEMS * SAMPLES; ring++) {
  const h = (ring % SAMPLES) / (SAMPLES - 1);
  for (let side = 0; side < SIDES; side++) {
    const angle = (2 * Math.PI * side) / SIDES;
    positions.push(Math.sin(angle), h, Math.cos(angle));
    stemIndices.push(Math.floor(ring / SAMPLES));
    const here = ring * SIDES + side;
    const next = ring * SIDES + ((side + 1) % SIDES);
    if (h < 1) indices.push(here, next, here + SIDES, next, next + SIDES, here + SIDES);
  }
}
const geometry = new THREE.BufferGeometry().setIndex(indices);
geometry.setAttribute('position', new THREE.Float32BufferAttribute(positions, 3));
geometry.setAttribute('normal', geometry.attributes.position); // replaced in the shader
geometry.setAttribute('stemIndex', new THREE.Float32BufferAttribute(stemIndices, 1));

// #stage 5
const pathTexture = new THREE.DataTexture(texels, 2048, rows, THREE.RGBAFormat, THREE.FloatType);
pathTexture.needsUpdate = true;
const uniforms = { pathTexture: { value: pathTexture }, grow: { value: 1 }, time: { value: 0 } };
const pathGlsl = /* glsl */ `
  uniform highp sampler2D pathTexture;
  vec4 texel(int index) {
    return texelFetch(pathTexture, ivec2(index % 2048, index / 2048), 0);
  }
  vec3 rotate(vec4 q, vec3 v) {
    return (q.w * q.w - dot(q.xyz, q.xyz)) * v
      + 2.0 * dot(q.xyz, v) * q.xyz + 2.0 * q.w * cross(q.xyz, v);
  }
  vec4 nlerp(vec4 from, vec4 to, float fraction) {
    if (dot(from, to) < 0.0) to = -to;
    return normalize(mix(from, to, fraction));
  }
`;

const shapeGlsl = /* glsl */ `
  attribute float stemIndex;
  uniform float grow, time;
  varying vec4 vBark; // #stage 7

  float radiusAt(float rootRadius, float total, float distance, float grown) { // #stage 6
    float full = rootRadius * mix(1.0, 0.45, distance / total);
    return full * clamp((grown - distance) / 0.1, 0.0, 1.0);
  }

  float sway(float frequency, float phase) { // #stage 8
    return sin(2.0 * PI * frequency * time + phase);
  }
  vec3 bendInWind(vec3 point, float height) {
    vec3 p = point / height;
    float reach = max(p.y, 0.0) * max(p.y, 0.0);
    float lean = 0.035 * sway(0.45, 3.0 * p.x + 2.0 * p.z - p.y);
    float wag = 0.025 * sway(0.7, 4.0 * p.z - 3.0 * p.x - 2.0 * p.y);
    float drop = 2.0 / 3.0 * (lean * lean + wag * wag) * p.y;
    return point + reach * height * vec3(lean, -drop, wag);
  }

  void shapeVertex(out vec3 point, out vec3 normal) { // #stage 5
    vec4 header = texel(int(stemIndex)); // first texel, samples, length, radius
    float grown = grow * header.z;
    float distance = position.y * grown;

    float place = distance / header.z * (header.y - 1.0);
    int index = min(int(place), int(header.y) - 2);
    float fraction = place - float(index);
    int at = int(header.x) + 2 * index;
    vec3 centre = mix(texel(at).xyz, texel(at + 2).xyz, fraction);
    vec4 frame = nlerp(texel(at + 1), texel(at + 3), fraction);

    // #stage 5-5: float radius = header.w;
    float radius = radiusAt(header.w, header.z, distance, grown); // #stage 6
    normal = rotate(frame, vec3(position.x, 0.0, position.z)); // #stage 5
    point = centre + radius * normal;
    point = bendInWind(point, 1.0); // #stage 8
    vBark = vec4(position.xz, distance / header.w, grown - distance); // #stage 7
  } // #stage 5
`;

// #stage 7
const barkGlsl = /* glsl */ `
  varying vec4 vBark; // x and y round the stem, z along it in radii, w behind the tip
  vec3 barkColour() {
    float age = smoothstep(0.1, 1.0, vBark.w / 0.75);
    float ridge = sin(7.0 * vBark.x + sin(0.9 * vBark.z)) * sin(6.0 * vBark.y + 0.4 * vBark.z);
    float fromScar = abs(mod(vBark.z + 0.2 * vBark.x, 6.0) - 3.0);
    float scar = 1.0 - smoothstep(0.05, 0.3, fromScar);
    vec3 wood = vec3(0.22, 0.1, 0.045) * (1.0 + 0.5 * ridge);
    return mix(vec3(0.3, 0.52, 0.05), wood, age) * (1.0 + 0.7 * scar);
  }
`;

// #stage 5
function splice(shader: THREE.WebGLProgramParametersWithUniforms): void {
  Object.assign(shader.uniforms, uniforms);
  shader.vertexShader = shader.vertexShader
    .replace('#include <common>', `$& ${pathGlsl} ${shapeGlsl}`)
    .replace('void main() {', '$& vec3 point, facing; shapeVertex(point, facing);')
    .replace('#include <beginnormal_vertex>', 'vec3 objectNormal = facing;')
    .replace('#include <begin_vertex>', 'vec3 transformed = point;');
  shader.fragmentShader = shader.fragmentShader // #stage 7
    .replace('#include <common>', `$& ${barkGlsl}`)
    .replace('#include <color_fragment>', 'diffuseColor.rgb = barkColour();');
} // #stage 5
const material = new THREE.MeshStandardMaterial({ color: '#8db34a', roughness: 0.5 }); // #stage 4
material.onBeforeCompile = splice; // #stage 5
const stems = new THREE.Mesh(geometry, material); // #stage 4
// #stage 4-4: stems.scale.set(0.1, 0.8, 0.1);
stems.frustumCulled = false; // #stage 5
stems.castShadow = stems.receiveShadow = true;
stems.customDepthMaterial = new THREE.MeshDepthMaterial();
stems.customDepthMaterial.onBeforeCompile = splice;
scene.add(stems); // #stage 4

// #stage 1
renderer.setAnimationLoop((milliseconds) => {
  uniforms.grow.value = THREE.MathUtils.smoothstep(milliseconds, 0, 5500); // #stage 6
  uniforms.time.value = milliseconds / 1000; // #stage 8
  renderer.render(scene, camera); // #stage 1
});
