import { Matrix4, Vector3 } from 'three';
import { between, type Random } from '../core/random.ts';
import { type BoxSkeleton, heightOf } from './skeleton.ts';
import { cone, type IndexedMesh, sphere } from './solids.ts';

/** One solid that stands for a mass of leaves. */
export interface Clump {
  /** The index of the ring that carries it. */
  ring: number;
  centre: Vector3;
  /** Stretches `shape` along x, y and z. */
  radii: Vector3;
  shape: IndexedMesh;
  /** How far each point is jittered, as a share of the radius. A rough clump is also turned. */
  rough?: number;
}

/** Reads a finished skeleton, and says where its leaves go. */
export type FoliageGenerator = (skeleton: BoxSkeleton, random: Random) => Clump[];

export interface ClumpOptions {
  /** A clump's radius, as a share of the tree's height. */
  size?: number;
  /** Its height over its width. */
  tall?: number;
  /** The number of small clumps that gather round each large one. */
  extras?: number;
  shape?: IndexedMesh;
}

/** A rough sphere on every tip. */
export function clumps(options: ClumpOptions = {}): FoliageGenerator {
  const { size = 0.15, tall = 0.75, extras = 0, shape = sphere(7, 4, 0.5) } = options;
  return (skeleton, random) => {
    const typical = size * heightOf(skeleton);

    return skeleton.flatMap(({ centre, children }, ring) => {
      if (children.length > 0) return [];
      const radius = typical * between(random, 0.7, 1.25);
      const radii = new Vector3(radius, tall * radius, radius);
      const large = { ring, centre, radii, shape, rough: 0.13 };
      const small = Array.from({ length: extras }, () => {
        const [angle, drop] = [between(random, 0, 2 * Math.PI), between(random, -0.5, 0.3)];
        const offset = new Vector3().setFromCylindricalCoords(0.95, angle, drop).multiply(radii);
        const shrunk = radii.clone().multiplyScalar(between(random, 0.4, 0.65));
        return { ...large, centre: offset.add(centre), radii: shrunk };
      });
      return [large, ...small];
    });
  };
}

/** A cone on every ring above the trunk, narrower toward the top. `size` is as for clumps. */
export function tiers({ size = 0.27 }: { size?: number } = {}): FoliageGenerator {
  const shape = cone(7);
  return (skeleton, random) => {
    const height = heightOf(skeleton);
    return skeleton.flatMap(({ centre, level }, ring) => {
      if (level === 0) return [];
      const radius = size * (1.32 * height - centre.y) * between(random, 0.92, 1.08);
      const radii = new Vector3(radius, 0.08 * height + 0.3 * radius, radius);
      return [{ ring, centre, radii, shape, rough: 0.09 }];
    });
  };
}

/** A clump's points, in the skeleton's space. */
export function clumpPoints({ shape, radii, centre, rough = 0 }: Clump, random: Random): Vector3[] {
  const turn = rough > 0 ? between(random, 0, 2 * Math.PI) : 0;
  const jitter = (): number => between(random, -rough, rough);
  const rotation = new Matrix4().makeRotationY(turn);
  return shape.points.map((point) =>
    new Vector3(jitter(), jitter(), jitter())
      .add(point)
      .applyMatrix4(rotation)
      .multiply(radii)
      .add(centre),
  );
}
