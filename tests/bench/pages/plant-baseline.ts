// The potted plant as first published: a mesh for each branch, branchlet and leaf, a linear search
// for each vertex, and textured leaves placed on the CPU. It has no wind, which saves it work.
import * as THREE from 'three';
import quaternion from '../../../shaders/core/quaternion.glsl?raw';
import { ShapedMesh } from '../../../src/plants/core/shaped.mesh.ts';
import { stillAir } from '../../../src/plants/core/wind.ts';
import type { LeafBlade } from '../../../src/plants/leaf/blade.mesh.ts';
import { leafBounds, leafOutline } from '../../../src/plants/leaf/outline.ts';
import { poseLeafBlade } from '../../../src/plants/leaf/pose.ts';
import { leafMatrix } from '../../../src/plants/plant/foliage.ts';
import type { Plant } from '../../../src/plants/plant/plant.mesh.ts';
import {
  createStem,
  endRadiusRatioOf,
  progressOf,
  type Stem,
} from '../../../src/plants/stem/stem.ts';
import searchedStem from './searched-stem.vert.glsl?raw';

export type Tessellation = (stem: Stem) => { points: number; rings: number; sides: number };

/** Two rings to a point. Branches get the mean of the original's 25 to 61 points. */
export const asPublished: Tessellation = (stem) =>
  'parent' in stem ? { points: 20, rings: 40, sides: 10 } : { points: 43, rings: 86, sides: 20 };

/** As few triangles as ours, to tell what the technique saves from what a lighter mesh does. */
export const asOurs: Tessellation = ({ centres: { length }, sides }) => {
  return { points: length, rings: length, sides };
};

function tube(stem: Stem, { wood }: Plant, tessellate: Tessellation): ShapedMesh {
  const { points, rings, sides } = tessellate(stem);
  const { centres, frames } = createStem(stem.centres, { samples: points });
  const steps = centres.map((centre, index) => centre.distanceTo(centres[index - 1] ?? centre));
  const geometry = new THREE.CylinderGeometry(1, 1, 1, sides, rings - 1, true).translate(0, 0.5, 0);
  geometry.boundingSphere = new THREE.Sphere().setFromPoints(centres);

  const { shootColour, greenTipLength } = wood.shape.uniforms;
  return new ShapedMesh(geometry, new THREE.MeshStandardMaterial({ color: wood.material.color }), {
    vertex: [`#define POINTS ${points}`, quaternion, searchedStem],
    fragment: wood.shape.fragment,
    uniforms: {
      path: { value: Float32Array.from(centres.flatMap((at, index) => [...at, steps[index]])) },
      frames: { value: Float32Array.from(frames.flatMap((frame) => [...frame])) },
      tube: { value: [stem.radius, endRadiusRatioOf(stem), stem.taper, stem.tip] },
      total: { value: steps.reduce((sum, step) => sum + step) },
      progress: { value: 1 },
      barkScale: { value: 1 },
      shootColour,
      greenTipLength,
    },
  });
}

/** A picture of the leaf, which is cheaper to draw than our outline and veins. */
export function leafMaterial({ species }: LeafBlade): THREE.Material {
  const { min, max } = leafBounds(species);
  const canvas = Object.assign(document.createElement('canvas'), { width: 128, height: 128 });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.scale(128 / (max.x - min.x), 128 / (max.y - min.y));
  for (const { x, y } of leafOutline(species)) context.lineTo(x - min.x, y - min.y);
  context.fillStyle = species.colour;
  context.fill();

  const map = Object.assign(new THREE.CanvasTexture(canvas), { colorSpace: THREE.SRGBColorSpace });
  return new THREE.MeshStandardMaterial({ map, alphaTest: 0.6, side: THREE.DoubleSide });
}

/** The same small grid as ours, bent once on the CPU. */
function bentLeaf({ foliage }: Plant, variation: number): THREE.BufferGeometry {
  const {
    geometry,
    leaves,
    blade: { species, curvature },
  } = foliage;
  const bounds = leafBounds(species);
  const { position } = geometry.attributes;
  const corners = Array.from(geometry.index?.array ?? []);
  const flat = Array.from({ length: position.count / leaves.length }, (_, index) => {
    return new THREE.Vector2(position.getX(index), position.getY(index));
  });
  const pose = { unfold: 1, variation, curvature, wind: stillAir };
  const posed = flat.map((point) => poseLeafBlade(point, species.ripple, pose));
  const attribute = (vectors: (THREE.Vector2 | THREE.Vector3)[], size: number) =>
    new THREE.Float32BufferAttribute(
      vectors.flatMap((vector) => [...vector]),
      size,
    );
  return new THREE.BufferGeometry()
    .setIndex(corners.slice(0, corners.length / leaves.length))
    .setAttribute(
      'position',
      attribute(
        posed.map(({ point }) => point),
        3,
      ),
    )
    .setAttribute(
      'normal',
      attribute(
        posed.map(({ normal }) => normal),
        3,
      ),
    )
    .setAttribute(
      'uv',
      attribute(
        flat.map((at) => bounds.getParameter(at, at.clone())),
        2,
      ),
    );
}

/** A copy of one of our plants. Call `pose` in every frame. */
export function originalPlant(plant: Plant, material: THREE.Material, tessellate: Tessellation) {
  const { stems } = plant.wood;
  const { leaves } = plant.foliage;
  const tubes = stems.map((stem) => tube(stem, plant, tessellate));
  const leafMeshes = leaves.map(({ variation }) => {
    const mesh = new THREE.Mesh(bentLeaf(plant, variation), material);
    return Object.assign(mesh, { castShadow: true, receiveShadow: true, matrixAutoUpdate: false });
  });

  const pose = (grow: number): void => {
    tubes.forEach(({ shape }, index) => {
      shape.uniforms.progress.value = progressOf(stems[index], grow);
    });
    leaves.forEach((leaf, index) => {
      leafMeshes[index].matrix.copy(leafMatrix(leaf, stems[leaf.stem], grow));
      leafMeshes[index].matrixWorldNeedsUpdate = true;
    });
  };
  pose(plant.grow);
  return { group: new THREE.Group().add(...tubes, ...leafMeshes), pose };
}
