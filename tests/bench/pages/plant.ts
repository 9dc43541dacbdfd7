// Ten potted plants in full leaf, with shadows: ours against the original technique.
import * as THREE from 'three';
import { potPlantOptions } from '../../../content/branchlets/parts/pot-plant.ts';
import { FULLY_GROWN } from '../../../src/plants/plant/plant.ts';
import { Plant } from '../../../src/plants/plant/plant.mesh.ts';
import { potGuides } from '../../../src/plants/stem/pot-guides.ts';
import { Pot } from '../../../src/scenery/pot.mesh.ts';
import { Daylight } from '../../../src/stage/rendering/daylight.ts';
import { defaultView } from '../../../src/stage/view.ts';
import type { BenchResult } from '../measure.ts';
import { cost, Harness, type Side } from './harness.ts';
import { asOurs, asPublished, leafMaterial, originalPlant } from './plant-baseline.ts';

/** The original has 16 branchlets on each of its six branches. */
const BRANCHLETS = 16;
const MIN_OVERLAP = 0.9;

/** Two rows of five, one above the other, so that no plant hides another. */
function sideOf(name: string, plants: THREE.Object3D[]): Side {
  const light = new Daylight();
  light.follow({ ...defaultView, target: [0, 1.5, 0], size: [5.4, 3.2] }, 'medium');
  const scene = new THREE.Scene().add(light);
  plants.forEach((plant, index) => {
    const potted = new THREE.Group().add(plant, new Pot());
    potted.position.set(1.05 * ((index % 5) - 2), 1.55 * Math.floor(index / 5), 0);
    scene.add(potted);
  });
  scene.background = new THREE.Color('white');
  const camera = new THREE.PerspectiveCamera(20, 1.6, 5, 15);
  camera.position.set(0, 2.6, 9.6);
  camera.lookAt(0, 1.45, 0);
  return { name, scene, camera };
}

/** Which pixels the plants cover by half or more. Pots would flatter the match, so they are hidden. */
function silhouette(harness: Harness, side: Side): boolean[] {
  const unseen: THREE.Object3D[] = [];
  side.scene.traverse((object) => object instanceof Pot && unseen.push(object));
  const [black, white] = ['black', 'white'].map((colour) => {
    side.scene.background = new THREE.Color(colour);
    for (const pot of unseen) pot.visible = false;
    return harness.pixels(side);
  });
  for (const pot of unseen) pot.visible = true;
  return Array.from({ length: white.length / 4 }, (_, at) => white[4 * at] - black[4 * at] < 130);
}

/** The area that two silhouettes share, over the area that either covers. NaN if both are empty. */
function overlap(a: boolean[], b: boolean[]): number {
  return a.filter((on, at) => on && b[at]).length / a.filter((on, at) => on || b[at]).length;
}

export default async function measure(rounds: number): Promise<BenchResult[]> {
  const harness = new Harness();
  harness.renderer.shadowMap.enabled = true;
  const plants = Array.from({ length: 10 }, (_, seed) => {
    return new Plant(potGuides(seed, 0.7), { ...potPlantOptions, seed, branchlets: BRANCHLETS });
  });
  const material = leafMaterial(plants[0].foliage.blade);

  const ours = sideOf('Ours', plants);
  const baselines = Object.entries({ 'as published': asPublished, 'like ours': asOurs }).map(
    ([name, tessellate]) => {
      const copies = plants.map((plant) => originalPlant(plant, material, tessellate));
      const side = sideOf(
        `The original, meshed ${name}`,
        copies.map(({ group }) => group),
      );
      // Inside the render call, so that the clock takes in the leaves' loop.
      side.scene.onBeforeRender = () => copies.forEach(({ pose }) => pose(FULLY_GROWN));
      return side;
    },
  );

  const outline = silhouette(harness, ours);
  for (const side of baselines) {
    const shared = overlap(outline, silhouette(harness, side));
    harness.note(`${side.name}: the silhouettes overlap by ${(100 * shared).toFixed(1)}%`);
    if (!(shared >= MIN_OVERLAP)) throw new Error(`${side.name} overlaps ours by only ${shared}.`);
  }

  const sides = [ours, ...baselines];
  const [mine, published, light] = await harness.time(sides, rounds, () => undefined);
  for (const side of sides) harness.show(side);
  return [
    cost('plant', mine, published, 'ms a frame'),
    cost('plant, with equal triangles', mine, light, 'ms a frame'),
  ];
}
