// Meadow against the usual technique: five-segment blades, instanced in tiles culled to the view.
import { Box3, type Camera, Frustum, LOD, Matrix4, Mesh, Vector3 } from 'three';
import { bladeStrip, unitBlade } from '../../../src/plants/grass/blade-geometry.ts';
import { wrapAround } from '../../../src/plants/grass/grass.ts';
import { Grass } from '../../../src/plants/grass/grass.mesh.ts';
import { simplifyBlade } from '../../../src/plants/grass/lod.ts';
import type { Meadow } from '../../../src/plants/grass/meadow.mesh.ts';
import type { BenchResult } from '../measure.ts';
import { allBlades, compareCoverage, createMeadow, pose, side, SIZE, wind } from './grass-scene.ts';
import { cost, Harness } from './harness.ts';

const SEGMENTS = 5;
/** The size of the meadow's patches. Larger tiles cull less closely, and are no faster. */
const TILES_PER_SIDE = 32;

const [frustum, toClip, box, shift] = [new Frustum(), new Matrix4(), new Box3(), new Vector3()];

/** The meadow's own blades, bend, wind and shading. It is an LOD so that three calls `update`. */
class TiledGrass extends LOD {
  /** Every tile uses its material, so that no uniform changes between draw calls. */
  private readonly shared: Grass;
  private readonly tiles: { mesh: Mesh; bounds: Box3 }[] = [];

  constructor(meadow: Meadow) {
    super();
    // Eleven vertices and nine triangles, with the area of the meadow's blade.
    const { coarse } = simplifyBlade(unitBlade(bladeStrip()), SEGMENTS);
    // Grass scales its mesh to a width of 1, which would lose that area.
    const { aspect } = unitBlade(coarse);
    const blades = allBlades(meadow).map((blade) => ({ ...blade, width: aspect * blade.width }));

    this.shared = Object.assign(new Grass([], { wind }), { curvature: meadow.curvature });
    const cell = (position: number): number => Math.floor((position / SIZE) * TILES_PER_SIDE);
    for (const tile of Map.groupBy(blades, ({ x, z }) => `${cell(x)},${cell(z)}`).values()) {
      const { geometry } = new Grass(tile, { blade: coarse });
      const mesh = new Mesh(geometry, this.shared.material);
      const bounds = new Box3().setFromObject(mesh);
      bounds.min.y = 0;
      // A box culls more closely than three's own sphere.
      mesh.frustumCulled = false;
      this.add(mesh);
      this.tiles.push({ mesh, bounds });
    }
  }

  /** Keeps the tiles that are in view and nearer than the fog's end, and sorts them front to back. */
  override update({ position: eye, projectionMatrix, matrixWorldInverse }: Camera): void {
    this.shared.wrap(eye.x, eye.z, SIZE);
    frustum.setFromProjectionMatrix(toClip.multiplyMatrices(projectionMatrix, matrixWorldInverse));
    for (const { mesh, bounds } of this.tiles) {
      const { x, z } = box.copy(bounds).getCenter(shift);
      const [wrappedX, wrappedZ] = [wrapAround(x, eye.x, SIZE), wrapAround(z, eye.z, SIZE)];
      box.translate(shift.set(wrappedX - x, 0, wrappedZ - z));
      const distance = Math.hypot(wrappedX - eye.x, wrappedZ - eye.z);
      mesh.visible = distance < SIZE / 2 && frustum.intersectsBox(box);
      mesh.renderOrder = distance;
    }
  }
}

export default async function measure(rounds: number): Promise<BenchResult[]> {
  const harness = new Harness();
  const meadow = createMeadow(1e5);
  const ours = side('Meadow', meadow);
  const baseline = side('Tiles', new TiledGrass(meadow));
  const [time, tiledTime] = await harness.time([ours, baseline], rounds, pose);
  return [
    cost('grass-tiled', time, tiledTime, 'ms'),
    compareCoverage(harness, 'grass-tiled-coverage', [ours, baseline]),
  ];
}
