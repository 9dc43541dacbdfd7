// Fits a reader's curves into a figure: rooted if they are a plant, or else lifted on stalks.
import { Box3, Vector3 } from 'three';
import { sampleGuide } from '../plants/stem/guide.ts';
import { createPath } from '../plants/stem/path.ts';
import type { Stem } from '../plants/stem/stem.ts';

/** The box that the curves may fill. It stands on `foot`, in the middle of the soil. */
export interface PlantingSite {
  size: Vector3;
  foot: Vector3;
  /** How far from `foot` there is soil to root in. */
  soilRadius: number;
  /** The clear height under a drawing that stands on stalks. */
  clearance: number;
}

export interface Arrangement {
  guides: Vector3[][];
  /** From the soil to a drawing that does not start there. None for a plant that does. */
  stalks: Vector3[][];
  /** Whether the shape is meant to be read from the front, as a logo is. */
  isDrawing: boolean;
  /** Of all the guides together. */
  length: number;
}

const MAX_STALKS = 9;

export function arrange(curves: readonly number[][], site: PlantingSite): Arrangement {
  const drawn = curves.map((numbers) =>
    Array.from({ length: numbers.length / 3 }, (_, at) => new Vector3().fromArray(numbers, 3 * at)),
  );
  // An SVG's lines run whichever way the pen went, and a plant looks best growing upward.
  const isFlat = drawn.every((guide) => guide.every(({ z }) => z === 0));
  for (const guide of drawn) {
    const [first, last] = [guide[0].y, guide[guide.length - 1].y];
    if (first > last && (isFlat || last === 0)) guide.reverse();
  }
  const rooted = asPlant(drawn, site);
  const guides = rooted ?? asDrawing(drawn, site);
  const length = guides.reduce((sum, guide) => sum + createPath(guide).length, 0);
  return {
    guides,
    stalks: rooted ? [] : stalksFor(guides, site),
    isDrawing: isFlat || !rooted,
    length,
  };
}

/** The curves with their roots in the soil, if they rise from roots that would fit there. */
function asPlant(
  drawn: Vector3[][],
  { size, foot, soilRadius }: PlantingSite,
): Vector3[][] | undefined {
  const { min, max } = new Box3().setFromPoints(drawn.flat());
  const low = 0.04 * max.y;
  const roots = drawn
    .filter((guide) => guide[0].y <= low && guide[guide.length - 1].y > 3 * low)
    .map(([root]) => root);
  if (roots.length === 0) return undefined;

  const fit = (middle: Vector3): number => {
    const reach = max.clone().sub(middle).max(middle.clone().sub(min));
    return Math.min(size.x / (2 * reach.x), size.y / max.y, size.z / (2 * reach.z));
  };
  const rootsFit = (middle: Vector3): boolean =>
    roots.every(
      (root) => fit(middle) * Math.hypot(root.x - middle.x, root.z - middle.z) <= soilRadius,
    );
  const centred = new Vector3();
  const middle = [centred, new Box3().setFromPoints(roots).getCenter(new Vector3()).setY(0)]
    .filter(rootsFit)
    .find((choice) => fit(choice) >= 0.75 * fit(centred) && fit(choice) * max.y > 0.5 * size.y);
  if (!middle) return undefined;
  const scale = fit(middle);
  const place = (point: Vector3): Vector3 =>
    point.clone().sub(middle).multiplyScalar(scale).add(foot);
  return drawn.map((guide) => guide.map(place));
}

function asDrawing(drawn: Vector3[][], { size, foot, clearance }: PlantingSite): Vector3[][] {
  const extent = new Box3().setFromPoints(drawn.flat()).getSize(new Vector3());
  const headroom = size.y - clearance;
  const fitting = Math.min(size.x / extent.x, headroom / extent.y, size.z / extent.z);
  const scale = Number.isFinite(fitting) ? fitting : 1;
  const base = foot.clone().setY(foot.y + clearance + 0.4 * (headroom - scale * extent.y));
  return drawn.map((guide) => guide.map((point) => point.clone().multiplyScalar(scale).add(base)));
}

/** A stalk to the lowest point of each curve that has no other beneath it, as in a bouquet. */
function stalksFor(guides: Vector3[][], { foot, soilRadius }: PlantingSite): Vector3[][] {
  const cost = ({ x, y, z }: Vector3): number => y + 0.2 * Math.hypot(x - foot.x, z - foot.z);
  const pieces = guides
    .map((guide) => ({
      bounds: new Box3().setFromPoints(guide),
      end: [...guide].sort((a, b) => cost(a) - cost(b))[0],
    }))
    .sort((a, b) => cost(a.end) - cost(b.end));
  const free = pieces.filter(({ end }, index) =>
    pieces
      .slice(0, index)
      .every(({ bounds: { min, max } }) => end.x < min.x - 0.02 || end.x > max.x + 0.02),
  );
  return free.slice(0, MAX_STALKS).map(({ end }) => {
    const reach = end.clone().sub(foot);
    const spread = reach
      .clone()
      .setY(0)
      .multiplyScalar(0.25)
      .clampLength(0, 0.7 * soilRadius);
    const at = (out: number, up: number, sway: number): Vector3 =>
      new Vector3()
        .lerpVectors(spread, reach, out)
        .setY(up * reach.y)
        .add({ x: foot.x + sway * reach.y, y: foot.y, z: foot.z });
    return sampleGuide([at(0, -0.02, 0), at(0.12, 0.35, 0.05), at(0.7, 0.72, -0.04), end], 24);
  });
}

/** The same stem, growing within the span of `grow` from `from` to `to`. */
export function remapGrowth<S extends Stem>(stem: S, from: number, to: number): S {
  const moved = (grow: number): number => from + grow * (to - from);
  return { ...stem, start: moved(stem.start), end: moved(stem.end) };
}
