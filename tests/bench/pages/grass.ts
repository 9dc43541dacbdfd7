// Meadow against the original technique: every blade an instance, unculled and in full detail.
import { Grass } from '../../../src/plants/grass/grass.mesh.ts';
import type { Meadow } from '../../../src/plants/grass/meadow.mesh.ts';
import type { BenchResult } from '../measure.ts';
import {
  allBlades,
  camera,
  compareCoverage,
  createMeadow,
  pose,
  side,
  SIZE,
  wind,
} from './grass-scene.ts';
import { cost, Harness } from './harness.ts';

/** The meadow's own blades, with the same mesh and shading. */
function plainInstancing(meadow: Meadow): Grass {
  const grass = new Grass(allBlades(meadow), { wind });
  Object.assign(grass, { curvature: meadow.curvature, frustumCulled: false });
  grass.onBeforeRender = () => grass.wrap(camera.position.x, camera.position.z, SIZE);
  return grass;
}

export default async function measure(rounds: number): Promise<BenchResult[]> {
  const harness = new Harness();
  const meadow = createMeadow(1e5);
  const ours = side('Meadow', meadow);
  const baseline = side('Baseline', plainInstancing(meadow));
  const dense = side('A million', createMeadow(1e6));
  const sides = [ours, baseline, dense];

  pose(0);
  const [memory, plainMemory, denseMemory] = sides.map((each) => harness.draw(each) / 1024);
  const [upload, denseUpload] = [ours, dense].map((each) => harness.draw(each) / 1024);
  const [time, plainTime, denseTime] = await harness.time(sides, rounds, pose);

  pose(0);
  harness.show(dense);
  return [
    cost('grass', time, plainTime, 'ms'),
    compareCoverage(harness, 'grass-coverage', [ours, baseline]),
    cost('grass-memory', memory, plainMemory, 'KB'),
    // Ten times the blades, against ten times our own cost for 100,000.
    cost('grass-million', denseTime, 10 * time, 'ms'),
    cost('grass-million-memory', denseMemory, 10 * memory, 'KB'),
    cost('grass-million-upload', denseUpload, 10 * upload, 'KB a frame'),
  ];
}
