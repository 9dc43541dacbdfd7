import fc from 'fast-check';
import { Vector3 } from 'three';

/** Points on a coarse grid, so that repeats, straight runs and reversals all turn up. */
export const gridPoint = fc
  .tuple(...Array(3).fill(fc.integer({ min: -2, max: 2 })))
  .map((xyz) => new Vector3(...xyz));

export const awkwardPoints = fc.array(gridPoint, { minLength: 1, maxLength: 12 });

export const fraction = fc.double({ min: 0, max: 1, noNaN: true });

export const points = (...list) => list.map((xyz) => new Vector3(...xyz));
