// A meadow in a gust: one flat blade, bent along an arc and drawn thousands of times.
import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

const renderer = new THREE.WebGLRenderer({ antialias: true });
renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
renderer.domElement.style.cssText = 'position: fixed; top: 0; left: 0';
document.body.append(renderer.domElement);

const scene = new THREE.Scene();
scene.background = new THREE.Color('#efe5cd');

const camera = new THREE.PerspectiveCamera(42, 1, 0.1, 100);
// #stage 1-3: camera.position.set(2.2, 2, 3);
camera.position.set(0, 1.1, 5); // #stage 4
const controls = new OrbitControls(camera, renderer.domElement); // #stage 1
controls.target.set(0, 0.45, 0);
controls.update();

function resize(): void {
  renderer.setSize(innerWidth, innerHeight);
  camera.aspect = innerWidth / innerHeight;
  camera.updateProjectionMatrix();
}
addEventListener('resize', resize);
resize();

const sun = new THREE.DirectionalLight('#ffdca0', 4.2);
sun.position.set(1.5, 1, -10);
scene.add(sun, new THREE.HemisphereLight('#fff0d8', '#b0a070', 2));

// #stage 1-3: const SIDE = 2;
const SIDE = 10; // #stage 4
const square = new THREE.PlaneGeometry(SIDE, SIDE).rotateX(-Math.PI / 2); // #stage 1
scene.add(new THREE.Mesh(square, new THREE.MeshLambertMaterial({ color: '#3b4419' })));

const SEGMENTS = 5;
const taperedWidth = (y: number): number => 0.02 + (0.7 + 1.2 * y) * (1 - y ** 1.5);
const positions: number[] = [];
const indices: number[] = [];
for (let row = 0; row <= SEGMENTS; row++) {
  const y = row / SEGMENTS;
  positions.push(-taperedWidth(y) / 2, y, 0, taperedWidth(y) / 2, y, 0);
  if (row < SEGMENTS) indices.push(...[0, 1, 2, 2, 1, 3].map((corner) => 2 * row + corner));
}
const geometry = new THREE.InstancedBufferGeometry();
geometry.setAttribute('position', new THREE.Float32BufferAttribute(positions, 3));
geometry.setIndex(indices);
geometry.computeVertexNormals();
// #stage 1-1: geometry.scale(0.25, 1.5, 1).instanceCount = 1;
geometry.instanceCount = 208 * SIDE * SIDE; // #stage 2

const uniforms = {
  grow: { value: 1 },
  curvature: { value: 1 },
  windStrength: { value: 1 }, // #stage 6
  windHeading: { value: new THREE.Vector2(0.8, 0.6) },
  swayClock: { value: 0 },
  gustClock: { value: 0 },
}; // #stage 2

const bladeGlsl = /* glsl */ `
  uniform float grow, curvature;
  uniform float windStrength, swayClock, gustClock; // #stage 6
  uniform vec2 windHeading;
  centroid varying vec3 vBladeColour; // #stage 4

  uint hash32(uint bits) { // #stage 2
    bits = (bits ^ (bits >> 16)) * 0x7feb352du;
    bits = (bits ^ (bits >> 15)) * 0x846ca68bu;
    return bits ^ (bits >> 16);
  }

  vec4 unpackBytes(uint bits) {
    return vec4(ivec4(bits, bits >> 8, bits >> 16, bits >> 24) & 255) / 256.0;
  }

  float cornerValue(ivec2 corner, int cells) { // #stage 4
    int id = corner.x % cells + cells * (corner.y % cells);
    return float(hash32(uint(id + cells))) / 4294967296.0;
  }

  float tilingNoise(vec2 uv, int cells) {
    ivec2 at = ivec2(uv * float(cells));
    vec2 blend = smoothstep(0.0, 1.0, fract(uv * float(cells)));
    vec2 left = vec2(cornerValue(at, cells), cornerValue(at + ivec2(0, 1), cells));
    vec2 right = vec2(cornerValue(at + ivec2(1, 0), cells), cornerValue(at + 1, cells));
    vec2 rows = mix(left, right, blend.x);
    return mix(rows.x, rows.y, blend.y);
  }

  float sway(float frequency, float phase) { // #stage 6
    float cycles = floor(frequency * 256.0 + 0.5) * swayClock;
    return windStrength * sin(2.0 * PI * fract(cycles) + phase);
  }

  float bell(float x) { return exp(-0.5 * 2.146 * 2.146 * x * x); }

  float gustEnvelope(float age) {
    const float rise = 0.45, hold = 0.15, settle = 1.5;
    if (age < rise) return bell(1.0 - age / rise) * smoothstep(0.0, 0.3, age / rise);
    float x = max(0.0, age - rise - hold) / settle;
    return cos(1.1 * PI * x) * bell(x) * (1.0 - smoothstep(1.0, 1.5, x));
  }

  float gustAt(vec2 root) {
    const float speed = 1.6, period = 4.0;
    float age = mod(gustClock - dot(root, windHeading) / speed, period);
    return windStrength * gustEnvelope(age);
  }

  struct Blade { // #stage 2
    vec2 root;
    float height, width, facing, droop, dryness, brightness;
    float amplitude, frequency, phase, gustBend, lag; // #stage 6
  }; // #stage 2

  Blade generateBlade(vec2 offset, float index) {
    vec2 cell = mod(offset, 32.0);
    uint bits = hash32(uint((int(index) * 32 + int(cell.y)) * 32 + int(cell.x)));
    vec2 inPatch = vec2(bits & 0xffffu, bits >> 16) / 65536.0;
    vec4 shape = unpackBytes(hash32(bits)), swayAndTint = unpackBytes(hash32(bits + 1u));
    Blade blade;
    blade.root = offset + inPatch;
    blade.height = 0.5 * (0.65 + 0.5 * shape.x);
    blade.width = 0.02 * (0.7 + 0.6 * shape.y);
    blade.facing = 2.0 * PI * shape.z;
    blade.droop = 0.15 + 0.85 * shape.w;
    float fineNoise = tilingNoise((cell + inPatch) / 32.0, 64); // #stage 4
    float coarseNoise = tilingNoise((cell + inPatch) / 32.0, 16);
    blade.height *= 0.6 + 0.65 * fineNoise + 0.3 * coarseNoise;
    blade.dryness = smoothstep(0.42, 1.0, 0.65 * coarseNoise + 0.35 * swayAndTint.z);
    blade.brightness = 0.45 + 0.45 * swayAndTint.w + 0.55 * fineNoise;
    blade.amplitude = 0.1 + 0.2 * swayAndTint.x; // #stage 6
    blade.frequency = 0.875 - 0.5 * swayAndTint.x;
    blade.phase = 2.0 * PI * swayAndTint.y;
    blade.gustBend = 1.0 + 0.7 * swayAndTint.x;
    blade.lag = 0.5 * (3.0 * coarseNoise + fineNoise - 2.0);
    return blade; // #stage 2
  }

  mat2 rotation(float angle) {
    return mat2(cos(angle), sin(angle), -sin(angle), cos(angle));
  }

  vec3 arcPoint(float s, float theta) { // #stage 3
    float square = theta * theta;
    if (square >= 0.04) return s * vec3(0.0, sin(theta), cos(theta) - 1.0) / theta;
    return s * vec3(0.0, 1.0 - square / 6.0, theta * (square / 24.0 - 0.5));
  }

  vec3 twistAtKnee(vec3 v, float lean, float twist) { // #stage 7
    v.yz = rotation(lean) * v.yz;
    v.xz = rotation(twist) * v.xz;
    v.yz = rotation(-lean) * v.yz;
    return v;
  }

  void deformBladeVertex(Blade blade, vec2 vertex, out vec3 point, out vec3 normal) { // #stage 2
    float height = blade.height * grow, along = vertex.y;
    // #stage 2-2: point = vec3(0.0, height * along, 0.0), normal = vec3(0.0, 0.0, 1.0);
    float bend = curvature * blade.droop; // #stage 3
    bend += blade.amplitude * sway(blade.frequency, blade.phase); // #stage 6
    float gust = gustAt(blade.root + blade.lag * windHeading);
    float delta = atan(windHeading.y, windHeading.x) - blade.facing;
    float halfTurns = floor(delta / PI + 0.5);
    float side = 1.0 - 2.0 * mod(halfTurns, 2.0);
    bend += side * blade.gustBend * gust;
    point = arcPoint(height * along, bend * along); // #stage 3
    normal = normalize(vec3(vertex.x, sin(bend * along), cos(bend * along)));
    point.x = vertex.x * blade.width * sqrt(grow); // #stage 2

    float phi = delta - PI * halfTurns; // #stage 7
    float twist = phi * clamp(gust, -1.0, 1.0) * smoothstep(0.3, 0.6, along);
    vec3 knee = arcPoint(0.3 * height, 0.3 * bend);
    point = knee + twistAtKnee(point - knee, 0.3 * bend, twist);
    normal = twistAtKnee(normal, 0.3 * bend, twist);

    mat2 turning = rotation(blade.facing + 0.5 * PI); // #stage 2
    point.xz = turning * point.xz + blade.root;
    normal.xz = turning * normal.xz;

    vec3 tip = mix(vec3(0.24, 0.36, 0.03), vec3(0.8, 0.56, 0.13), blade.dryness); // #stage 4
    vec3 colour = mix(vec3(0.008, 0.03, 0.005), tip, along * along);
    vec3 silvery = mix(tip, vec3(0.9, 1.0, 0.7), 0.7); // #stage 6
    colour = mix(colour, silvery, 0.55 * clamp(gust, 0.0, 1.0) * along);
    vBladeColour = blade.brightness * colour; // #stage 4
  } // #stage 2
`;

const placeGlsl = /* glsl */ `
  ivec2 patchAt = ivec2(gl_InstanceID, gl_InstanceID / ${SIDE}) % ${SIDE} - ${SIDE} / 2;
  Blade blade = generateBlade(vec2(patchAt), float(gl_InstanceID / ${SIDE * SIDE}));
  vec3 bladePoint, objectNormal;
  deformBladeVertex(blade, position.xy, bladePoint, objectNormal);
`;

const glowGlsl = /* glsl */ ` // #stage 5
  DirectionalLight sun = directionalLights[0];
  float backlit = pow(max(dot(normalize(-vViewPosition), sun.direction), 0.0), 10.0);
  vec3 transmission = vBladeColour * mix(vec3(1.0, 0.9, 0.5), vec3(3.4, 1.8, 0.7), backlit);
  totalEmissiveRadiance = transmission * sun.color * max(-dot(normal, sun.direction), 0.0) / PI;
`;

const material = new THREE.MeshLambertMaterial({ color: '#8fbf45', side: THREE.DoubleSide }); // #stage 1
// #stage 2
material.onBeforeCompile = (shader) => {
  Object.assign(shader.uniforms, uniforms);
  shader.vertexShader = shader.vertexShader
    .replace('#include <common>', `$& ${bladeGlsl}`)
    .replace('#include <beginnormal_vertex>', placeGlsl)
    .replace('#include <begin_vertex>', 'vec3 transformed = bladePoint;');
  shader.fragmentShader = shader.fragmentShader // #stage 4
    .replace('#include <common>', '$&\n centroid varying vec3 vBladeColour;')
    .replace('#include <emissivemap_fragment>', glowGlsl) // #stage 5
    .replace('#include <color_fragment>', 'diffuseColor.rgb = vBladeColour;'); // #stage 4
}; // #stage 2
const grass = new THREE.Mesh(geometry, material); // #stage 1
grass.frustumCulled = false;
scene.add(grass);

scene.fog = new THREE.Fog('#f3cd8c', 1.5, 11); // #stage 5
const sky = new THREE.ShaderMaterial({
  side: THREE.BackSide,
  uniforms: { haze: { value: scene.fog.color }, sun: { value: sun.position } },
  vertexShader: `varying vec3 vRay;
    void main() {
      vRay = position;
      gl_Position = projectionMatrix * vec4(mat3(viewMatrix) * position, 1.0);
    }`,
  fragmentShader: `varying vec3 vRay; uniform vec3 haze, sun;
    void main() {
      vec3 ray = normalize(vRay);
      vec3 colour = mix(vec3(0.9, 0.5, 0.2), vec3(0.2, 0.4, 0.5), smoothstep(0.0, 0.4, ray.y));
      colour += vec3(1.0, 0.7, 0.35) * 0.025 / distance(ray, normalize(sun));
      float ridge = 0.03 + 0.02 * sin(7.0 * ray.x + 4.0) + 0.006 * sin(23.0 * (ray.x + ray.z));
      vec3 hills = mix(haze, vec3(0.42, 0.32, 0.22), smoothstep(-0.07, 0.1, ray.y));
      gl_FragColor = vec4(mix(hills, colour, smoothstep(0.0, 0.002, ray.y - ridge)), 1.0);
      #include <colorspace_fragment>
    }`,
});
scene.add(new THREE.Mesh(new THREE.SphereGeometry(80), sky));

// #stage 1
renderer.setAnimationLoop((milliseconds) => {
  uniforms.grow.value = THREE.MathUtils.smoothstep(milliseconds, 0, 3000); // #stage 2
  uniforms.swayClock.value = (milliseconds / 1000 / 256) % 1; // #stage 6
  uniforms.gustClock.value = (milliseconds / 1000 + 0.5) % 4;
  renderer.render(scene, camera); // #stage 1
});
