import { Color, DirectionalLight, Fog, HemisphereLight, PerspectiveCamera, Scene } from 'three';
import { createWind } from '../../../src/plants/core/wind-uniforms.ts';
import { Grass } from '../../../src/plants/grass/grass.mesh.ts';
import { generateBlade, PATCHES_PER_SIDE } from '../../../src/plants/grass/meadow.ts';
import { Meadow } from '../../../src/plants/grass/meadow.mesh.ts';
import type { BenchResult } from '../measure.ts';
import { cost, Harness, type Side } from './harness.ts';

const SIZE = 60;
const wind = createWind({ strength: 1, direction: 0.6 });
const camera = new PerspectiveCamera(50, 800 / 500, 0.1, 100);

/** A walk at standing height, looking a little down, with the wind blowing. */
function pose(round: number): void {
  wind.time = 0.4 * round;
  camera.position.set(0.7 * round, 1.7, -1.1 * round);
  camera.rotation.set(-0.2, 0.5 * round, 0, 'YXZ');
}

function side(name: string, grass: Grass | Meadow): Side {
  const sun = new DirectionalLight('#ffe0a8', 4);
  sun.position.set(0.5, 0.4, -1);
  const scene = new Scene().add(grass, sun, new HemisphereLight('#e4eeff', '#a8936c', 1.5));
  scene.fog = new Fog('#c9d3c0', SIZE / 4, SIZE / 2);
  scene.background = new Color('#c9d3c0');
  return { name, scene, camera };
}

/** The meadow's very blades, with the same mesh and shading, each an instance and all drawn. */
function plainInstancing({ field, curvature }: Meadow): Grass {
  const blades = Array.from({ length: PATCHES_PER_SIDE ** 2 * field.bladesPerPatch }, (_, id) => {
    const patch = Math.floor(id / field.bladesPerPatch);
    return generateBlade(
      field,
      patch % PATCHES_PER_SIDE,
      Math.floor(patch / PATCHES_PER_SIDE),
      id % field.bladesPerPatch,
    );
  });
  const grass = Object.assign(new Grass(blades, { wind }), { curvature, frustumCulled: false });
  grass.onBeforeRender = () => grass.wrap(camera.position.x, camera.position.z, SIZE);
  return grass;
}

/** The percentage of the picture that is grass: white blades on black, without fog. */
function coverage(harness: Harness, grass: Grass | Meadow): number {
  const meshes = grass instanceof Meadow ? grass.meshes : [grass];
  for (const { material } of meshes) material.emissive.set('white');
  const pixels = harness.pixels({ name: 'mask', scene: new Scene().add(grass), camera });
  const lit = pixels.reduce((sum, value, at) => (at % 4 === 0 ? sum + value / 255 : sum), 0);
  return (100 * lit) / (pixels.length / 4);
}

/** The mean difference between the lowest quarters of two pictures, in levels out of 255. */
function nearDifference(one: Uint8Array, other: Uint8Array): number {
  const near = one.subarray(0, one.length / 4);
  const total = near.reduce((sum, value, at) => sum + Math.abs(value - other[at]), 0);
  return total / (0.75 * near.length);
}

export default async function measure(rounds: number): Promise<BenchResult[]> {
  const harness = new Harness();
  const [meadow, dense] = [1e5, 1e6].map(
    (blades) => new Meadow({ size: SIZE, blades, wind, ground: false }),
  );
  const plain = plainInstancing(meadow);
  const sides = [side('Meadow', meadow), side('Baseline', plain), side('A million', dense)];

  pose(0);
  const [memory, plainMemory, denseMemory] = sides.map((each) => harness.draw(each) / 1024);
  const [upload, denseUpload] = [sides[0], sides[2]].map((each) => harness.draw(each) / 1024);
  const [time, plainTime, denseTime] = await harness.time(sides, rounds, pose);

  pose(0);
  const [picture, plainPicture] = sides.map((each) => harness.show(each));
  const difference = nearDifference(picture, plainPicture).toFixed(2);
  harness.note(`The nearest quarter of the picture differs by ${difference} levels in 255.`);
  const [covered, plainCovered] = [meadow, plain].map((grass) => coverage(harness, grass));
  if (!(plainCovered > 0 && Math.abs(covered - plainCovered) <= 3)) {
    throw new Error(`No fair comparison: grass covers ${covered}% against ${plainCovered}%.`);
  }

  const ratio = covered / plainCovered;
  return [
    cost('grass', time, plainTime, 'ms'),
    { name: 'grass-coverage', ours: covered, baseline: plainCovered, unit: '% of pixels', ratio },
    cost('grass-memory', memory, plainMemory, 'KB'),
    // Ten times the blades, against ten times our own cost for 100,000.
    cost('grass-million', denseTime, 10 * time, 'ms'),
    cost('grass-million-memory', denseMemory, 10 * memory, 'KB'),
    cost('grass-million-upload', denseUpload, 10 * upload, 'KB a frame'),
  ];
}
