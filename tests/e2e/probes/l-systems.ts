import * as THREE from 'three';
import { HeartTree } from '../../../src/plants/heart-tree/heart-tree.mesh.ts';
import { derive } from '../../../src/plants/lsystem/derive/derive.ts';
import { turtlePlantArrays } from '../../../src/plants/lsystem/geometry/arrays.ts';
import { parseGrammar } from '../../../src/plants/lsystem/parse/parse.ts';
import { TurtlePlant } from '../../../src/plants/lsystem/turtle-plant.mesh.ts';
import { interpret } from '../../../src/plants/lsystem/turtle/interpret.ts';
import { probeRenderer, readVertices } from './read-vertices.ts';

function bush() {
  const grammar = parseGrammar('n=3, δ=30\naxiom: A\nA -> F[{f+f+f}][&!A]////[&!A]');
  return new TurtlePlant(turtlePlantArrays(interpret(derive(grammar), grammar)));
}

/** For each part, the furthest that its shader lies from its twin, and from its bounds. */
export function compareWithTwins({ grow, strength, time }) {
  const tree = new HeartTree({
    generation: 4,
    height: 1,
    detail: 'medium',
    fall: 0.6,
    curvature: 0.35,
  });
  return [tree, bush()].flatMap((plant) => {
    plant.grow = grow;
    Object.assign(plant.wind, { strength, time, direction: 0.8 });
    plant.applyMatrix4(new THREE.Matrix4().makeRotationY(2).setPosition(13, 0, -4));
    plant.updateMatrixWorld();

    return plant.bake().map((twin) => {
      const mesh = plant[twin.name];
      const { points, normals } = readVertices(mesh);
      const worst = (vectors, measure) => Math.max(...vectors.map(measure));
      const from = (array) => (vector, index) =>
        vector.distanceTo(new THREE.Vector3().fromArray(array, 3 * index));
      return {
        name: twin.name,
        point: worst(points, from(twin.positions)),
        normal: worst(normals, from(twin.normals)),
        outside: worst(points, (point) => mesh.geometry.boundingBox.distanceToPoint(point)),
      };
    });
  });
}

/** Draws a heart tree at two times, and counts calls, uploads and changed pixels in the second. */
export function costOfFalling() {
  const tree = new HeartTree({ generation: 5, height: 1, detail: 'medium', dots: true });
  const scene = new THREE.Scene().add(tree, new THREE.AmbientLight('white', 3));
  const camera = new THREE.OrthographicCamera(-0.7, 0.7, 1.2, -0.2, -2, 2);
  const renderer = probeRenderer();
  const gl = renderer.getContext();
  renderer.setSize(128, 128);
  const frame = (time) => {
    const pixels = new Uint8Array(4 * 128 * 128);
    tree.wind.time = time;
    renderer.render(scene, camera);
    gl.readPixels(0, 0, 128, 128, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    return pixels;
  };

  let uploads = 0;
  for (const name of ['bufferData', 'bufferSubData']) {
    const upload = gl[name].bind(gl);
    gl[name] = (...args) => (uploads++, upload(...args));
  }
  frame(0);
  const firstUploads = uploads;
  tree.curvature = 0.3;
  frame(1);
  const { calls } = renderer.info.render;
  tree.dots.visible = false;
  const [before, after] = [frame(0), frame(3)];
  const changed = after.filter((value, index) => value !== before[index]).length;
  return { calls, firstUploads, laterUploads: uploads - firstUploads, changed };
}
