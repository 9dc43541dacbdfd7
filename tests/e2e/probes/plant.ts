import * as THREE from 'three';
import { potPlantOptions } from '../../../content/branchlets/parts/pot-plant.ts';
import { bendInWind } from '../../../src/plants/core/wind.ts';
import { localWind } from '../../../src/plants/core/wind-uniforms.ts';
import { poseLeafBlade } from '../../../src/plants/leaf/pose.ts';
import { leafMatrix, maturityOf } from '../../../src/plants/plant/foliage.ts';
import { Plant } from '../../../src/plants/plant/plant.mesh.ts';
import { potGuides } from '../../../src/plants/stem/pot-guides.ts';
import { probeRenderer, readVertices } from './read-vertices.ts';

function potted({ grow = 1.3, strength = 0, time = 0, moved = false, branchlets = 10 }) {
  const plant = new Plant(potGuides(2, 0.8), { ...potPlantOptions, seed: 2, branchlets });
  plant.grow = grow;
  Object.assign(plant.wind, { strength, time, direction: 0.8 });
  if (moved) plant.applyMatrix4(new THREE.Matrix4().makeRotationY(2).setPosition(13, 0, -4));
  return plant;
}

/** The vertices of a mesh as its shader left them, grouped by the part that they belong to. */
function partsOf(mesh, attribute) {
  const { points, normals } = readVertices(mesh);
  const { position, [attribute]: owner } = mesh.geometry.attributes;
  const vertices = points.map((point, index) => {
    const rest = new THREE.Vector3().fromBufferAttribute(position, index);
    return { point, normal: normals[index], rest, part: owner.getX(index) };
  });
  return Object.groupBy(vertices, ({ part }) => part);
}

const onAxis = (vertices, height) =>
  vertices.find(({ rest }) => rest.equals(new THREE.Vector3(0, height, 0))).point;

/** The line through the middle of a tube's rings, as segments. */
function centreLine(vertices) {
  const rings = Map.groupBy(
    vertices.filter(({ rest }) => rest.x || rest.z),
    ({ rest }) => rest.y,
  );
  const centres = [...rings.values()].map((ring) =>
    ring.reduce((sum, { point }) => sum.add(point), new THREE.Vector3()).divideScalar(ring.length),
  );
  return centres.slice(1).map((centre, index) => new THREE.Line3(centres[index], centre));
}

/** The widest gaps between parts that should touch, with both sides read back from the GPU. */
export function measureJoints(pose) {
  const { wood, foliage, skeleton } = potted(pose);
  const [tubes, blades] = [partsOf(wood, 'stemIndex'), partsOf(foliage, 'leafIndex')];
  const lines = skeleton.branches.map((_, index) => centreLine(tubes[index]));
  const result = { stalk: 0, root: 0, visible: 0, leaves: skeleton.leaves.length };

  skeleton.leaves.forEach(({ stem }, index) => {
    const [root, tip] = [onAxis(tubes[stem], 0), onAxis(tubes[stem], 1)];
    result.stalk = Math.max(result.stalk, onAxis(blades[index], 0).distanceTo(tip));

    const isVisible = [...tubes[stem], ...blades[index]].some(
      (v) => v.point.distanceTo(root) > 1e-5,
    );
    if (!isVisible) return;
    result.visible++;
    const gaps = lines[skeleton.branchlets[index].parent].map((segment) =>
      segment.closestPointToPoint(root, true, new THREE.Vector3()).distanceTo(root),
    );
    result.root = Math.max(result.root, Math.min(...gaps));
  });
  return result;
}

/** The furthest that the foliage shader's points and normals lie from the twin's, and the bounds. */
export function compareWithTwin(pose) {
  const { wood, foliage, grow } = potted(pose);
  const blades = partsOf(foliage, 'leafIndex');
  const { species, curvature } = foliage.blade;
  const wind = localWind(wood.wind, wood);
  const worst = { point: 0, normal: 0, outside: 0, vertices: 0 };

  foliage.leaves.forEach((leaf, index) => {
    const stem = wood.stems[leaf.stem];
    const matrix = leafMatrix(leaf, stem, grow);
    if (matrix.determinant() === 0) return;
    const state = { unfold: maturityOf(stem, grow), variation: leaf.variation, curvature, wind };
    for (const { point, normal, rest } of blades[index]) {
      const twin = poseLeafBlade(rest, species.ripple, state);
      const placed = bendInWind(wind, twin.point.applyMatrix4(matrix), wood.plantHeight);
      worst.point = Math.max(worst.point, point.distanceTo(placed));
      worst.normal = Math.max(
        worst.normal,
        normal.distanceTo(twin.normal.transformDirection(matrix)),
      );
      worst.outside = Math.max(worst.outside, foliage.geometry.boundingBox.distanceToPoint(point));
      worst.vertices++;
    }
  });
  return worst;
}

/** Draws a plant twice in a plain scene, growing it between, and says what the second frame took. */
export function costOfFrame(branchlets) {
  const plant = potted({ branchlets, grow: 0.1 });
  const scene = new THREE.Scene().add(plant, new THREE.AmbientLight('white', 3));
  const camera = new THREE.OrthographicCamera(-0.8, 0.8, 1.6, 0, -2, 2);
  const renderer = probeRenderer();
  const gl = renderer.getContext();
  renderer.setSize(96, 96);
  renderer.render(scene, camera);

  let uploads = 0;
  const methods = ['bufferData', 'bufferSubData', 'texImage2D', 'texSubImage2D'];
  for (const name of methods) {
    gl[name] = (...args) => (uploads++, WebGL2RenderingContext.prototype[name].apply(gl, args));
  }
  plant.grow = 1.3;
  Object.assign(plant.wind, { strength: 1, time: 1 });
  renderer.render(scene, camera);

  const pixels = new Uint8Array(4 * 96 * 96);
  gl.readPixels(0, 0, 96, 96, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  const green = pixels.filter((value, at) => at % 4 === 1 && value > pixels[at - 1] + 20).length;
  return { calls: renderer.info.render.calls, uploads, green: green / 96 ** 2 };
}
