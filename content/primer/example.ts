// A bed of cattails: one stalk, shaped by a vertex shader and drawn hundreds of times.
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
camera.position.set(0, 1.3, 2.7);
const controls = new OrbitControls(camera, renderer.domElement);
controls.target.set(0, 0.42, 0);
controls.update();

function resize(): void {
  renderer.setSize(innerWidth, innerHeight);
  camera.aspect = innerWidth / innerHeight;
  camera.updateProjectionMatrix();
}
addEventListener('resize', resize);
resize();

const sun = new THREE.DirectionalLight('#ffe9c4', 2.8);
sun.position.set(-2, 3.4, 0.6);
sun.castShadow = true;
sun.shadow.mapSize.set(2048, 2048);
Object.assign(sun.shadow.camera, { left: -1.5, right: 1.5, top: 1.5, bottom: -1.5 });
scene.add(sun, new THREE.HemisphereLight('#e4eeff', '#b0a070', 2));

const disc = new THREE.CircleGeometry(0.68, 64).rotateX(-Math.PI / 2);
const pond = new THREE.Mesh(disc, new THREE.MeshLambertMaterial({ color: '#7fb0ac' }));
pond.receiveShadow = true;
scene.add(pond);

// #stage 2
// A tapering tube of height 1: rings of vertices, with two triangles in each gap.
const ROWS = 50;
const SIDES = 6;
const positions: number[] = [];
const normals: number[] = [];
const indices: number[] = [];
for (let row = 0; row <= ROWS; row++) {
  const h = row / ROWS;
  const radius = 0.007 * (1 - h * h);
  for (let side = 0; side < SIDES; side++) {
    const angle = (2 * Math.PI * side) / SIDES;
    positions.push(radius * Math.sin(angle), h, radius * Math.cos(angle));
    normals.push(Math.sin(angle), 0, Math.cos(angle));
    const here = row * SIDES + side;
    const next = row * SIDES + ((side + 1) % SIDES);
    if (row < ROWS) indices.push(here, next, here + SIDES, next, next + SIDES, here + SIDES);
  }
}
// #stage 2-4: const geometry = new THREE.BufferGeometry();
const geometry = new THREE.InstancedBufferGeometry(); // #stage 5
geometry.instanceCount = 240;
geometry.setAttribute('position', new THREE.Float32BufferAttribute(positions, 3)); // #stage 2
geometry.setAttribute('normal', new THREE.Float32BufferAttribute(normals, 3));
geometry.setIndex(indices);

// #stage 3
const uniforms = { grow: { value: 1 }, time: { value: 0 } };

// #stage 5
const hashGlsl = /* glsl */ `
  // Mixes the 32 bits of a whole number (Chris Wellons's lowbias32).
  uint hash32(uint bits) {
    bits = (bits ^ (bits >> 16)) * 0x7feb352du;
    bits = (bits ^ (bits >> 15)) * 0x846ca68bu;
    return bits ^ (bits >> 16);
  }

  float hash01(uint bits) {
    return float(hash32(bits) >> 8) / 16777216.0;
  }

  // Each instance has eight numbers of its own, from 0 to 1.
  float instanceRandom(int which) {
    return hash01(uint(8 * gl_InstanceID + which));
  }
`;

// #stage 3
const shapeGlsl = /* glsl */ `
  uniform float grow;
  uniform float time;
  varying float vHeight; // #stage 4
  varying float vHead;

  vec3 shapeStalk() { // #stage 3
    vec3 root = vec3(0.0), lean = vec3(0.2, 0.0, 0.0);
    float height = 1.0, hasHead = 1.0;
    // #stage 5
    float angle = 6.283 * instanceRandom(0);
    vec3 outward = vec3(cos(angle), 0.0, sin(angle));
    root = 0.32 * sqrt(instanceRandom(1)) * outward;
    hasHead = gl_InstanceID % 10 == 0 ? 1.0 : 0.0;
    height = 0.35 + 0.45 * instanceRandom(2) + 0.3 * hasHead;
    lean = instanceRandom(3) * (0.55 - 0.35 * hasHead) * outward;

    // #stage 3
    float h = position.y;
    float head = hasHead * smoothstep(0.7, 0.74, h) * (1.0 - smoothstep(0.88, 0.92, h));
    head *= smoothstep(0.5, 1.0, grow);
    lean.x += 0.06 * sin(1.7 * time - 4.0 * root.x);
    vHeight = h; // #stage 4
    vHead = head;

    vec3 point = position + 0.013 * head * normal + lean * h * h; // #stage 3
    return root + grow * height * point;
  }
`;

const colourGlsl = /* glsl */ `
  varying float vHeight; // #stage 4
  varying float vHead;
  vec3 stalkColour() { // #stage 3
    // #stage 3-3: return vec3(0.2, 0.36, 0.05);
    vec3 green = mix(vec3(0.04, 0.14, 0.02), vec3(0.46, 0.6, 0.09), vHeight); // #stage 4
    return mix(green, vec3(0.19, 0.07, 0.025), smoothstep(0.1, 0.4, vHead));
  } // #stage 3
`;

// #stage 2-2: const material = new THREE.MeshNormalMaterial({ wireframe: true });
// #stage 3-5: const material = new THREE.ShaderMaterial({
// #stage 3-5:   uniforms,
// #stage 3-4:   vertexShader: `${shapeGlsl}
// #stage 5-5:   vertexShader: `${hashGlsl} ${shapeGlsl}
// #stage 3-5:     void main() {
// #stage 3-5:       gl_Position = projectionMatrix * modelViewMatrix * vec4(shapeStalk(), 1.0);
// #stage 3-5:     }`,
// #stage 3-5:   fragmentShader: `${colourGlsl}
// #stage 3-5:     void main() {
// #stage 3-5:       gl_FragColor = vec4(stalkColour(), 1.0);
// #stage 3-5:       #include <colorspace_fragment>
// #stage 3-5:     }`,
// #stage 3-5: });
// #stage 6
// Splices our GLSL into a shader of three's. In a replacement, $& is the text that was found.
function splice(shader: THREE.WebGLProgramParametersWithUniforms): void {
  Object.assign(shader.uniforms, uniforms);
  shader.vertexShader = shader.vertexShader
    .replace('#include <common>', `$& ${hashGlsl} ${shapeGlsl}`)
    .replace('#include <begin_vertex>', 'vec3 transformed = shapeStalk();');
  shader.fragmentShader = shader.fragmentShader
    .replace('#include <common>', `$& ${colourGlsl}`)
    .replace('#include <color_fragment>', 'diffuseColor.rgb = stalkColour();');
}
const material = new THREE.MeshLambertMaterial();
material.onBeforeCompile = splice;

// #stage 2
const stalks = new THREE.Mesh(geometry, material);
// #stage 2-2: stalks.scale.set(20, 1, 20);
stalks.frustumCulled = false; // #stage 3
stalks.castShadow = true; // #stage 6
stalks.customDepthMaterial = new THREE.MeshDepthMaterial();
stalks.customDepthMaterial.onBeforeCompile = splice;
scene.add(stalks); // #stage 2

// #stage 1
renderer.setAnimationLoop((milliseconds) => {
  uniforms.time.value = milliseconds / 1000; // #stage 3
  uniforms.grow.value = THREE.MathUtils.smoothstep(milliseconds, 0, 4000);
  renderer.render(scene, camera); // #stage 1
});
