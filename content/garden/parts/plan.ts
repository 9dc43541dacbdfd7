// Where things stand in the garden, in metres. The camera starts on the +z side.
import { Vector3 } from 'three';
import { wallGuides } from '../../../src/botany/ivy-guides';

export const WALL = { x: -1.25, z: 1.2, turn: 0.16, width: 2.5, height: 1.35, seed: 3 };

/** `younger` is how many generations a tree lacks. */
export const TREES = [
  { x: 0.95, z: -1.5, height: 4.3, younger: 0, heartColour: '#ee3a5c' },
  { x: -2.9, z: -6, height: 4, younger: 1, heartColour: '#f5b93c' },
];

/** A ring around the garden, inside the haze. */
export const WOOD = { innerRadius: 15, radius: 21 };

/** The vines of the chapter on leaves, spread over this longer, lower wall. */
export function vineGuides(seed: number): Vector3[][] {
  const spread = new Vector3(1.25, 0.83, 1);
  return wallGuides(seed).map((guide) => guide.map((point) => point.multiply(spread)));
}
