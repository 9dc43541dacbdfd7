import { Color, MathUtils, Matrix4, Vector2, Vector3 } from 'three';
import { between, type Random, seededRandom } from '../core/random.ts';
import { crownPoints } from './foliage.ts';
import { demand } from './options.ts';
import type { Joint, Stand } from './pose.ts';
import { growSkeleton, heightOf, type Skeleton } from './skeleton.ts';
import { skinSkeleton, type Solid } from './skin.ts';
import type { Gradient, Species } from './species.ts';

/** A mesh at rest and full-grown, with a colour and a joint for each point. */
export interface Rig extends Solid {
  colours: Color[];
  joints: Joint[];
}

export interface TreeRigs {
  branches: Rig;
  foliage: Rig;
}

/** One tree, with nothing left to choose. */
export interface Planting {
  species: Species;
  seed: number;
  root: Vector3;
  height: number;
  /** Its turn about the vertical, in radians. */
  turn: number;
  /** The value of `grow` at which it comes up. */
  start: number;
}

/** The share of a tree's growth that passes before its longest branch is full length. */
const BRANCHING = 0.62;

/** Puts any number of trees into one rig of branches and one of foliage. */
export function rigTrees(plantings: readonly Planting[]): TreeRigs {
  const empty = (): Rig => ({ points: [], indices: [], colours: [], joints: [] });
  const rigs = { branches: empty(), foliage: empty() };
  for (const planting of plantings) addTree(rigs, planting);
  return rigs;
}

function addTree({ branches, foliage }: TreeRigs, planting: Planting): void {
  const { species, seed, root, height, turn, start } = planting;
  const random = seededRandom(seed);
  const skeleton = growSkeleton(species.style, random);
  const scale = new Vector3().setScalar(height / heightOf(skeleton));
  const toWood = new Matrix4().makeRotationY(turn).scale(scale).setPosition(root);
  const place = (point: Vector3): Vector3 => point.clone().applyMatrix4(toWood);
  const heightShare = (point: Vector3): number => (point.y - root.y) / height;

  const lean = new Vector2(0.2 * height, 0).rotateAround(new Vector2(), -turn);
  const joints = ringJoints(skeleton, { root, height, lean }, place, start);
  const skin = skinSkeleton(skeleton);
  const bark = blender(species.bark);
  append(branches, { ...skin, points: skin.points.map(place) }, (point, index) => [
    joints[skin.pointRings[index]],
    bark(1.6 * heightShare(point)),
  ]);

  // The skeleton is finished before foliage draws a number, so no foliage can change it.
  const leaves = blender(pick(species.leaves, random));
  for (const crown of species.foliage(skeleton, random)) {
    demand(crown.ring in joints, 'foliage', `on a ring from 0 to ${joints.length - 1}`, crown.ring);
    const carrier = joints[crown.ring];
    const [setsOut, arrives] = carrier.timing;
    const full = MathUtils.lerp(arrives, 1, between(random, 0.55, 1));
    const joint: Joint = { ...carrier, timing: [setsOut, arrives, arrives, full] };
    const tone = between(random, -0.14, 0.14) + 0.7 * (heightShare(place(crown.centre)) - 0.8);
    const points = crownPoints(crown, random).map(place);
    append(foliage, { points, indices: crown.shape.indices }, (_, index) => [
      joint,
      leaves(0.45 + tone + 0.36 * crown.shape.points[index].y),
    ]);
  }
}

/** Every tip travels at the same speed, and a ring thickens from when it arrives to the end. */
function ringJoints(
  skeleton: Skeleton,
  stand: Stand,
  place: (point: Vector3) => Vector3,
  start: number,
): Joint[] {
  const distances = [0];
  for (const { parent, centre } of skeleton.slice(1)) {
    distances.push(distances[parent] + centre.distanceTo(skeleton[parent].centre));
  }
  const longest = distances.reduce((a, b) => Math.max(a, b));
  const arrival = (ring: number): number =>
    MathUtils.lerp(start, 1, (BRANCHING * distances[ring]) / longest);

  return skeleton.map(({ parent, centre }, ring) => {
    const below = Math.max(parent, 0);
    const timing = [arrival(below), arrival(ring), arrival(ring), 1] as const;
    return { stand, from: place(skeleton[below].centre), to: place(centre), timing };
  });
}

function append(
  rig: Rig,
  { points, indices }: Solid,
  dress: (point: Vector3, index: number) => [Joint, Color],
): void {
  for (const index of indices) rig.indices.push(rig.points.length + index);
  points.forEach((point, index) => {
    const [joint, colour] = dress(point, index);
    rig.points.push(point);
    rig.joints.push(joint);
    rig.colours.push(colour);
  });
}

function blender(gradient: Gradient): (share: number) => Color {
  const [low, high] = gradient.map((colour) => new Color(colour));
  // Squared, because colours blend in linear light, where the bright end soon takes over.
  return (share) => low.clone().lerp(high, MathUtils.clamp(share, 0, 1) ** 2);
}

export function pick<T>(choices: readonly T[], random: Random): T {
  return choices[Math.floor(random() * choices.length)];
}
