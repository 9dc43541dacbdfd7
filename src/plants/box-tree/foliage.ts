import { Matrix4, Vector3 } from 'three';
import { between, type Random } from '../core/random.ts';
import { cornersOf, heightOf, type Skeleton } from './skeleton.ts';
import type { Solid } from './skin.ts';
import { ball, cone } from './solids.ts';

/** One lump of leaves. */
export interface Crown {
  /** The index of the ring that carries it. */
  ring: number;
  centre: Vector3;
  /** Stretches `shape` along x, y and z. */
  radii: Vector3;
  shape: Solid;
  /** How far each point is shaken, as a share of the radius. A shaken crown is also turned. */
  rough?: number;
}

/** Reads a finished skeleton, and says where its leaves go. */
export type Foliage = (skeleton: Skeleton, random: Random) => Crown[];

export const bare: Foliage = () => [];

/** The published foliage: flattened spheres on some of the newest vertices. */
export const discs: Foliage = (skeleton, random) => {
  const shape = ball(6, 6);
  const vertices = skeleton.flatMap((square, ring) =>
    cornersOf(square).map((centre) => ({ ring, centre })),
  );
  // #region discs
  const chosen = vertices.slice(-50).filter(() => random() < 0.3);
  return chosen.slice(0, 11).map(({ ring, centre }) => {
    const radius = between(random, 20, 120);
    const stretch = (): number => radius * between(random, 2.5, 3.5);
    return { ring, centre, shape, radii: new Vector3(stretch(), radius, stretch()) };
  });
  // #endregion
};

export interface ClumpOptions {
  /** A clump's radius, as a share of the tree's height. */
  size?: number;
  /** Its height over its width. */
  tall?: number;
  /** The number of small clumps that gather round each large one. */
  extras?: number;
  shape?: Solid;
}

/** A rough ball on every tip. */
export function clumps(options: ClumpOptions = {}): Foliage {
  const { size = 0.15, tall = 0.75, extras = 0, shape = ball(7, 4, 0.5) } = options;
  return (skeleton, random) => {
    const typical = size * heightOf(skeleton);

    return skeleton.flatMap(({ centre, children }, ring) => {
      if (children.length > 0) return [];
      const radius = typical * between(random, 0.7, 1.25);
      const radii = new Vector3(radius, tall * radius, radius);
      const large = { ring, centre, radii, shape, rough: 0.13 };
      const small = Array.from({ length: extras }, () => {
        const [angle, drop] = [between(random, 0, 2 * Math.PI), between(random, -0.5, 0.3)];
        const place = new Vector3().setFromCylindricalCoords(0.95, angle, drop).multiply(radii);
        const shrunk = radii.clone().multiplyScalar(between(random, 0.4, 0.65));
        return { ...large, centre: place.add(centre), radii: shrunk };
      });
      return [large, ...small];
    });
  };
}

/** A cone on every ring above the trunk, narrower toward the top. `size` is as for clumps. */
export function tiers({ size = 0.27 }: { size?: number } = {}): Foliage {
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

/** A crown's points, in the skeleton's space. */
export function crownPoints({ shape, radii, centre, rough = 0 }: Crown, random: Random): Vector3[] {
  const turn = rough > 0 ? between(random, 0, 2 * Math.PI) : 0;
  const shake = (): number => between(random, -rough, rough);
  const turning = new Matrix4().makeRotationY(turn);
  return shape.points.map((point) =>
    new Vector3(shake(), shake(), shake())
      .add(point)
      .applyMatrix4(turning)
      .multiply(radii)
      .add(centre),
  );
}
