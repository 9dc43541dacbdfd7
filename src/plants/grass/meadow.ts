// The blades of a meadow are not stored: each is worked out from its number.
// shaders/grass/meadow.glsl is the twin of this file on the GPU.
import { MathUtils } from 'three';
import { hash32 } from '../core/hash.ts';
import type { Blade } from './blade.ts';

/** A field is this many patches across. Then it repeats. */
export const PATCHES = 32;

export interface Field {
  /** The side of the square. */
  size: number;
  bladesPerPatch: number;
  /** Of a typical blade. */
  height: number;
  width: number;
  seed: number;
}

/** Cuts 32 bits into four numbers in [0, 1). */
const dice = (bits: number): number[] => [0, 8, 16, 24].map((at) => ((bits >>> at) & 255) / 256);

/** Smooth noise in [0, 1] that repeats with the field. `cells` is a power of two. */
function clumps(u: number, v: number, cells: number, seed: number): number {
  const [column, row] = [Math.floor(u * cells), Math.floor(v * cells)];
  const corner = (right: number, up: number): number => {
    const id = ((column + right) & (cells - 1)) + cells * ((row + up) & (cells - 1));
    return (hash32(id + cells + seed) >>> 8) / 2 ** 24;
  };
  const across = MathUtils.smoothstep(u * cells - column, 0, 1);
  return MathUtils.lerp(
    MathUtils.lerp(corner(0, 0), corner(1, 0), across),
    MathUtils.lerp(corner(0, 1), corner(1, 1), across),
    MathUtils.smoothstep(v * cells - row, 0, 1),
  );
}

/** Blade `number` of the patch in `column` and `row`, which may be any whole numbers. */
export function sow(field: Field, column: number, row: number, number: number): Blade {
  const [homeX, homeZ] = [column, row].map((cell) => MathUtils.euclideanModulo(cell, PATCHES));
  const seed = hash32(field.seed);
  const place = hash32(seed + (number * PATCHES + homeZ) * PATCHES + homeX);
  const [u, v] = [(place & 0xffff) / 65536, (place >>> 16) / 65536];
  const [tall, wide, facing, droop] = dice(hash32(place));
  const [limp, phase, dry, bright] = dice(hash32(place + 1));
  const tuft = clumps((homeX + u) / PATCHES, (homeZ + v) / PATCHES, 64, seed);
  const drift = clumps((homeX + u) / PATCHES, (homeZ + v) / PATCHES, 16, seed);

  return {
    x: ((column + u) * field.size) / PATCHES,
    z: ((row + v) * field.size) / PATCHES,
    height: field.height * (0.65 + 0.5 * tall) * (0.6 + 0.65 * tuft + 0.3 * drift),
    width: field.width * (0.7 + 0.6 * wide),
    facing: 2 * Math.PI * facing,
    droop: 0.15 + 0.85 * droop,
    amplitude: 0.1 + 0.2 * limp,
    frequency: 0.875 - 0.5 * limp,
    phase: 2 * Math.PI * phase,
    give: 1 + 0.7 * limp,
    lag: field.height * (3 * drift + tuft - 2),
    dryness: MathUtils.smoothstep(0.65 * drift + 0.35 * dry, 0.42, 1),
    brightness: 0.45 + 0.45 * bright + 0.55 * tuft,
  };
}

/** No blade is taller than this many times the field's `height`. */
export const TALLEST = 1.8;

/** One blade in this many is kept at `distance`. Past 12 they would be as wide as tall. */
export function sparsityAt(distance: number, detailDistance: number): number {
  return Math.min(distance / detailDistance, 12);
}

/**
 * What a blade's width is multiplied by where only one blade in `sparsity` is kept. `rank` is its
 * place in the queue, from 0 to 1. Those at the back narrow to nothing, and the rest widen.
 */
export function thinning(rank: number, sparsity: number): number {
  return MathUtils.clamp(2.5 - 2 * rank * sparsity, 0, 1) * Math.max(sparsity, 1);
}

/** The rank from which `thinning` is 0. */
export const lastRank = (sparsity: number): number => Math.min(1, 1.25 / sparsity);

/** A round place where no grass grows. */
export interface Clearing {
  x: number;
  z: number;
  radius: number;
}

/** What a blade's size is multiplied by: 0 in a clearing, and past the rim around `centre`. */
export function vigour(
  { x, z }: Blade,
  field: Field,
  centre: { x: number; z: number },
  clearings: readonly Clearing[],
): number {
  const fromCentre = Math.hypot(x - centre.x, z - centre.z) / field.size;
  return clearings.reduce(
    (least, clearing) => {
      const away = Math.hypot(x - clearing.x, z - clearing.z) / clearing.radius;
      return Math.min(least, MathUtils.smoothstep(away, 1, 1.6));
    },
    1 - MathUtils.smoothstep(fromCentre, 0.42, 0.5),
  );
}

/** The copy of `place` that is nearest to `viewer`, in a field that repeats every `size`. */
export function wrapAround(place: number, viewer: number, size: number): number {
  return place + size * Math.round((viewer - place) / size);
}
