// Plain three.js. Change anything, or paste a program of your own over it.
import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

const SEEDS = 600;
const DIVERGENCE = 137.5; // Degrees from one seed to the next. Try 137.3.

const scene = new THREE.Scene();
scene.background = new THREE.Color('#efe5cd');
const sun = new THREE.DirectionalLight('#fff2d8', 2.5);
sun.position.set(-2, 4, 2);
scene.add(sun, new THREE.HemisphereLight('#e4eeff', '#b0a070', 1.5));

// A sunflower's head: each seed is turned from the last, and lies a little further out.
const geometry = new THREE.SphereGeometry(0.032, 10, 8);
const head = new THREE.InstancedMesh(geometry, new THREE.MeshLambertMaterial(), SEEDS);
for (let i = 0; i < SEEDS; i++) {
  const angle = THREE.MathUtils.degToRad(i * DIVERGENCE);
  const r = Math.sqrt((i + 0.5) / SEEDS);
  const position = new THREE.Vector3(r * Math.cos(angle), -0.3 * r * r, r * Math.sin(angle));
  head.setMatrixAt(i, new THREE.Matrix4().setPosition(position));
  head.setColorAt(i, new THREE.Color('#3d5a1e').lerp(new THREE.Color('#e8a317'), r ** 3));
}
scene.add(head);

const renderer = new THREE.WebGLRenderer({ antialias: true });
renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
document.body.append(renderer.domElement);
const camera = new THREE.PerspectiveCamera(35, 1, 0.1, 50);
camera.position.set(0, 3.4, 2.2);
const controls = new OrbitControls(camera, renderer.domElement);
controls.target.set(0, -0.2, 0);
controls.update();

function resize(): void {
  renderer.setSize(innerWidth, innerHeight);
  camera.aspect = innerWidth / innerHeight;
  camera.updateProjectionMatrix();
}
addEventListener('resize', resize);
resize();

renderer.setAnimationLoop((milliseconds) => {
  head.rotation.y = milliseconds / 8000;
  renderer.render(scene, camera);
});
