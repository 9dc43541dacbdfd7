import * as THREE from 'three';
import { BoxWood } from '../../../src/plants/box-tree/box-wood.mesh.ts';
import { posePoint } from '../../../src/plants/box-tree/pose.ts';
import { scatterPlaces } from '../../../src/plants/box-tree/wood.ts';
import { probeRenderer, readVertices } from './read-vertices.ts';

/** The furthest that the shader puts any vertex from where its twin does. */
export function compareWithTwin({ grow, curvature, strength, time }) {
  const places = scatterPlaces({ count: 12, radius: 8 }).map((at) => ({ ...at, y: at.x / 3 }));
  const wood = Object.assign(new BoxWood({ places }), { grow, curvature });
  Object.assign(wood.wind, { strength, time, direction: 0.8, speed: 5 });
  wood.rotateY(1).translateX(9).scale.setScalar(2);

  const errors = Object.entries(wood.rigs).flatMap(([name, { points, joints }]) =>
    readVertices(wood[name]).points.map((point, index) =>
      point.distanceTo(posePoint(points[index], joints[index], wood.pose)),
    ),
  );
  return { vertices: errors.length, worst: Math.max(...errors) };
}

/** Draws a wood in a plain three.js scene. `plain` counts the pixels that are wholly fog. */
export function drawInFog({ count, wireframe, fogEnds }) {
  const wood = new BoxWood({ places: scatterPlaces({ count, radius: 3 }), wireframe });
  const scene = new THREE.Scene().add(wood, new THREE.HemisphereLight());
  scene.fog = new THREE.Fog('blue', 1, fogEnds);
  const renderer = probeRenderer();
  renderer.setSize(64, 64);
  renderer.render(scene, new THREE.PerspectiveCamera().translateZ(8));

  const pixels = new Uint32Array(64 * 64);
  const gl = renderer.getContext();
  gl.readPixels(0, 0, 64, 64, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(pixels.buffer));
  const drawn = pixels.filter((pixel) => pixel & 0xffffff);
  const plain = drawn.filter((pixel) => (pixel & 0xffff) === 0);
  return { calls: renderer.info.render.calls, drawn: drawn.length, plain: plain.length };
}
