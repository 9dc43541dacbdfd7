// A low-poly tree: a skeleton of square rings, skinned as one closed mesh.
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
camera.position.set(-1, 1.05, 2.7);
const controls = new OrbitControls(camera, renderer.domElement);
controls.target.set(0.02, 0.43, 0);
controls.update();

function resize(): void {
  renderer.setSize(innerWidth, innerHeight);
  camera.aspect = innerWidth / innerHeight;
  camera.updateProjectionMatrix();
}
addEventListener('resize', resize);
resize();

const sun = new THREE.DirectionalLight('#ffe9c4', 2.8);
sun.position.set(-2.2, 3.2, 1);
sun.castShadow = true;
sun.shadow.mapSize.set(2048, 2048);
Object.assign(sun.shadow.camera, { left: -1.5, right: 1.5, top: 1.5, bottom: -1.5 });
scene.add(sun, new THREE.HemisphereLight('#e4eeff', '#d8b8a0', 2.3));

function addGround(shape: THREE.BufferGeometry, color: string): void {
  const material = new THREE.MeshLambertMaterial({ color, flatShading: true });
  const mesh = new THREE.Mesh(shape, material);
  mesh.receiveShadow = true;
  scene.add(mesh);
}
addGround(new THREE.CylinderGeometry(0.5, 0.53, 0.04, 11).translate(0, -0.02, 0), '#8fb552');
addGround(new THREE.CylinderGeometry(0.5, 0.2, 0.2, 11).translate(0, -0.14, 0), '#d9a470');
for (let stone = 0; stone < 26; stone++) {
  const shape = new THREE.IcosahedronGeometry(0.012 * (1 + (stone % 3)));
  shape.translate(0.2 + 0.01 * stone, 0.006, 0).rotateY(2.4 * stone);
  addGround(shape, ['#f2a33c', '#b0aca6', '#4f9046'][stone % 3]);
}

function hash32(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return (bits ^ (bits >>> 16)) >>> 0;
}
let counter = hash32(8); // The seed. Another whole number gives another tree.
function between(low: number, high: number): number {
  counter = (counter + 0x9e3779b9) | 0;
  return low + (high - low) * (hash32(counter) / 2 ** 32);
}

interface Ring extends Record<'width' | 'angle' | 'level' | 'cut' | 'parent', number> {
  centre: THREE.Vector3;
  children: number[];
}
const options = { trunk: 3, width: 150, flare: 0.9, twist: 0.4, depth: 5, split: 0.94 };
const rings: Ring[] = []; // The skeleton. `parent` and `children` are indices into it.
const trunkHeight = between(170, 250) * Math.sqrt(options.trunk);
const turn = between(-options.twist, options.twist);
for (let index = 0; index <= options.trunk; index++) {
  const up = index / options.trunk;
  const kink = (): number => 0.7 * up * options.width * between(-options.twist, options.twist);
  const centre = new THREE.Vector3(kink(), trunkHeight * up ** 1.35, kink());
  const width = options.width * (1 + options.flare * (1 - up) ** 2.5);
  const children = index < options.trunk ? [index + 1] : [];
  const angle = turn * index;
  rings.push({ centre, width, angle, level: 0, cut: 0, parent: index - 1, children });
}

const UP = new THREE.Vector3(0, 1, 0);
const crown = { thinning: 0.8, shrink: 0.9, lead: 0.45, follow: 0.3, dome: 0.13 }; // #stage 3

// Adds a ring above `parent`. `side` is -1 or 1 at a fork, and 0 for going straight on. // #stage 2
function addRing(parent: number, side: number): number {
  const below = rings[parent];
  const move = new THREE.Vector3(side * between(130, 185), between(170, 250), between(-60, 60));
  const heading = below.angle + (below.cut * Math.PI) / 2;
  const across = below.centre.x * Math.cos(heading) - below.centre.z * Math.sin(heading); // #stage 3
  const outward = across < 0 ? -side : side;
  move.x *= 1 + 0.7 * crown.lead * outward;
  move.y *= 1 - 0.6 * crown.lead * outward;
  move.multiplyScalar(crown.shrink ** below.level);
  move.applyAxisAngle(UP, heading); // #stage 2
  const lastMove = below.centre.clone().sub(rings[below.parent].centre).setY(0); // #stage 3
  move.addScaledVector(lastMove, crown.follow);
  const distance = Math.hypot(below.centre.x + move.x, below.centre.z + move.z) / 250;
  move.y /= 1 + crown.dome * distance ** 2;

  const centre = below.centre.clone().add(move); // #stage 2
  const level = below.level + 1;
  let width = below.width;
  if (level > 1) width *= (options.depth + 1 - level) / (options.depth + 2 - level);
  if (side !== 0) width *= crown.thinning; // #stage 3
  const angle = below.angle + between(-options.twist, options.twist); // #stage 2
  const cut = side === 0 ? below.cut : 1 - below.cut;
  below.children.push(rings.length);
  return rings.push({ centre, width, angle, level, cut, parent, children: [] }) - 1;
}
const queue = [rings.length - 1]; // The loop also reaches the tips that it pushes.
for (const tip of queue) {
  if (rings[tip].level === options.depth) break;
  if (between(0, 1) < options.split) queue.push(addRing(tip, -1), addRing(tip, 1));
  else queue.push(addRing(tip, 0));
}

const height = Math.max(...rings.map((ring) => ring.centre.y)); // #stage 1
for (const ring of rings) {
  ring.centre.divideScalar(height);
  ring.width /= height;
}

const points: THREE.Vector3[] = [];
const pointRings: number[] = []; // For each vertex, the ring that carries it.
const colours: number[] = [];
const indices: number[] = [];
const BARK = new THREE.Color('#96704a');
function addVertex(point: THREE.Vector3, ring: number, colour = BARK): number {
  pointRings.push(ring);
  colours.push(colour.r, colour.g, colour.b);
  return points.push(point) - 1;
}
rings.forEach(({ centre, width, angle }, ring) => {
  for (let corner = 0; corner < 4; corner++) {
    const spoke = new THREE.Vector3(-width / 2, 0, width / 2);
    addVertex(spoke.applyAxisAngle(UP, angle + (corner * Math.PI) / 2).add(centre), ring);
  }
});

const bases: number[][] = []; // For each ring, the four vertices that its box stands on.
rings.forEach(({ children, cut }, ring) => {
  const top = [4 * ring, 4 * ring + 1, 4 * ring + 2, 4 * ring + 3];
  for (const child of children) bases[child] = [...top];
  const midpoints: number[] = []; // By side. Only a fork has any. // #stage 4
  if (children.length === 2) {
    for (const side of [cut, cut + 2]) {
      const midpoint = points[top[side]].clone().lerp(points[top[(side + 1) % 4]], 0.5);
      midpoints[side] = addVertex(midpoint, ring);
    }
    const [left, right] = children.map((child) => bases[child]);
    left[cut + 1] = right[cut] = midpoints[cut];
    left[cut + 2] = right[(cut + 3) % 4] = midpoints[cut + 2];
  }
  if (children.length === 0) indices.push(top[0], top[1], top[2], top[0], top[2], top[3]);
  if (ring === 0) indices.push(0, 2, 1, 0, 3, 2);
  if (ring === 0) return; // #stage 1
  for (let side = 0; side < 4; side++) {
    const next = (side + 1) % 4;
    const [a, b, c, d] = [bases[ring][side], bases[ring][next], top[next], top[side]];
    // #stage 1-3: indices.push(a, b, c, a, c, d);
    const m = midpoints[side]; // #stage 4
    if (m === undefined) indices.push(a, b, c, a, c, d);
    else indices.push(a, b, m, b, c, m, a, m, d);
  } // #stage 1
});

const [UNDERSIDE, SUNLIT] = [new THREE.Color('#b23a30'), new THREE.Color('#ffb03a')]; // #stage 5
const ball = new THREE.IcosahedronGeometry(1, 1).getAttribute('position');
function addClump(ring: number, centre: THREE.Vector3, radius: number): void {
  const tone = between(-0.14, 0.14) + 0.7 * (centre.y - 0.8);
  for (let index = 0; index < ball.count; index++) {
    const point = new THREE.Vector3().fromBufferAttribute(ball, index);
    point.multiplyScalar(1 + 0.09 * Math.sin(9 * point.x + 13 * point.y + 17 * point.z + ring));
    const share = THREE.MathUtils.clamp(0.45 + tone + 0.36 * point.y, 0, 1);
    point.multiply(new THREE.Vector3(radius, 0.78 * radius, radius)).add(centre);
    indices.push(addVertex(point, ring, UNDERSIDE.clone().lerp(SUNLIT, share ** 2)));
  }
}
rings.forEach(({ centre, children }, ring) => {
  if (children.length > 0) return;
  const radius = 0.125 * between(0.7, 1.25);
  addClump(ring, centre, radius);
  for (let extra = 0; extra < 2; extra++) {
    const offset = new THREE.Vector3(0.95, between(-0.4, 0.25), 0).multiplyScalar(radius);
    offset.applyAxisAngle(UP, between(0, 2 * Math.PI));
    addClump(ring, offset.add(centre), radius * between(0.4, 0.65));
  }
});

const geometry = new THREE.BufferGeometry().setFromPoints(points).setIndex(indices); // #stage 1
geometry.setAttribute('color', new THREE.Float32BufferAttribute(colours, 3));
const material = new THREE.MeshLambertMaterial({ vertexColors: true, flatShading: true });
const tree = new THREE.Mesh(geometry, material);
tree.castShadow = tree.receiveShadow = true;
// #stage 1-1: tree.scale.setScalar(0.55);
// #stage 4-4: tree.add(new THREE.LineSegments(new THREE.WireframeGeometry(geometry)));
// #stage 4-4: camera.position.lerp(controls.target, 0.62);

const distances = [0]; // From the ground to each ring, along the branches. // #stage 6
for (const { parent, centre } of rings.slice(1)) {
  distances.push(distances[parent] + centre.distanceTo(rings[parent].centre));
}
const longest = Math.max(...distances);
const arrival = (ring: number): number => (0.62 * distances[ring]) / longest;
const under = (ring: number): number => Math.max(rings[ring].parent, 0);
function addAttribute(name: string, size: number, valueOf: (ring: number) => number[]): void {
  const values = pointRings.flatMap(valueOf);
  geometry.setAttribute(name, new THREE.Float32BufferAttribute(values, size));
}
addAttribute('jointFrom', 3, (ring) => rings[under(ring)].centre.toArray());
addAttribute('jointTo', 3, (ring) => rings[ring].centre.toArray());
addAttribute('timing', 4, (ring) => [arrival(under(ring)), arrival(ring), arrival(ring), 1]);

const uniforms = { grow: { value: 1 }, time: { value: 0 } };
Object.assign(uniforms, { curvature: { value: 0.3 }, wind: { value: 0.6 } }); // #stage 7
const poseGlsl = /* glsl */ ` // #stage 6
  uniform float grow, time, curvature, wind;
  attribute vec3 jointFrom, jointTo;
  attribute vec4 timing;
  float progress(vec2 span) {
    return clamp((grow - span.x) / max(span.y - span.x, 1e-6), 0.0, 1.0);
  }
  vec3 bendInWind(vec3 p) { // #stage 7
    float lean = 0.035 * wind * sin(2.0 * PI * 0.45 * time + 3.0 * p.x + 2.0 * p.z - p.y);
    float wag = 0.025 * wind * sin(2.0 * PI * 0.7 * time + 4.0 * p.z - 3.0 * p.x - 2.0 * p.y);
    float drop = 2.0 / 3.0 * (lean * lean + wag * wag) * p.y;
    return p + p.y * p.y * vec3(lean, -drop, wag);
  }
  vec3 posePoint(vec3 point, vec3 from, vec3 to, vec4 spans) { // #stage 6
    vec3 centre = mix(from, to, progress(spans.xy));
    const float SPLAY = 0.45; // #stage 7
    centre.xz += curvature * centre.y * centre.y * (vec2(0.2, 0.0) + SPLAY * centre.xz);
    centre = bendInWind(centre);
    float age = progress(spans.zw); // #stage 6
    return centre + (point - to) * age * (2.0 - age);
  }
`;
function splice(shader: THREE.WebGLProgramParametersWithUniforms): void {
  Object.assign(shader.uniforms, uniforms);
  const posed = 'vec3 transformed = posePoint(position, jointFrom, jointTo, timing);';
  shader.vertexShader = shader.vertexShader
    .replace('#include <common>', `$& ${poseGlsl}`)
    .replace('#include <begin_vertex>', posed);
}
material.onBeforeCompile = splice;
tree.customDepthMaterial = new THREE.MeshDepthMaterial();
tree.customDepthMaterial.onBeforeCompile = splice;
scene.add(tree); // #stage 1

renderer.setAnimationLoop((milliseconds) => {
  uniforms.time.value = milliseconds / 1000; // #stage 6
  uniforms.grow.value = THREE.MathUtils.smoothstep(milliseconds, 0, 5000);
  renderer.render(scene, camera); // #stage 1
});
