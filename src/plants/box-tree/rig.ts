import { Color, MathUtils, Matrix4, Vector2, Vector3 } from 'three';
import { checkOption } from '../core/options.ts';
import { between, type Random, seededRandom } from '../core/random.ts';
import { clumpPoints } from './foliage.ts';
import type { BoxJoint, TreeAxis } from './pose.ts';
import { type BoxSkeleton, growBoxSkeleton, heightOf } from './skeleton.ts';
import { skinSkeleton } from './skin.ts';
import type { IndexedMesh } from './solids.ts';
import type { ColourGradient, TreeSpecies } from './species.ts';

/** A mesh at rest and full-grown, with a colour and a joint for each point. */
export interface Rig extends IndexedMesh {
  colours: Color[];
  joints: BoxJoint[];
}

export interface TreeRigs {
  branches: Rig;
  foliage: Rig;
}

/** One tree, with every option filled in. */
export interface PlacedTree {
  species: TreeSpecies;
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
export function rigTrees(trees: readonly PlacedTree[]): TreeRigs {
  const empty = (): Rig => ({ points: [], indices: [], colours: [], joints: [] });
  const rigs = { branches: empty(), foliage: empty() };
  for (const tree of trees) addTree(rigs, tree);
  return rigs;
}

function addTree({ branches, foliage }: TreeRigs, tree: PlacedTree): void {
  const { species, seed, root, height, turn, start } = tree;
  const random = seededRandom(seed);
  const skeleton = growBoxSkeleton(species.style, random);
  const scale = new Vector3().setScalar(height / heightOf(skeleton));
  const toForest = new Matrix4().makeRotationY(turn).scale(scale).setPosition(root);
  const place = (point: Vector3): Vector3 => point.clone().applyMatrix4(toForest);
  const heightShare = (point: Vector3): number => (point.y - root.y) / height;

  const lean = new Vector2(0.2 * height, 0).rotateAround(new Vector2(), -turn);
  const joints = ringJoints(skeleton, { root, height, lean }, place, start);
  const skin = skinSkeleton(skeleton);
  const bark = colourRamp(species.bark);
  append(branches, { ...skin, points: skin.points.map(place) }, (point, index) => [
    joints[skin.pointRings[index]],
    bark(1.6 * heightShare(point)),
  ]);

  // The skeleton is finished before foliage draws a number, so no foliage can change it.
  const leaves = colourRamp(pick(species.leaves, random));
  for (const clump of species.foliage(skeleton, random)) {
    checkOption('A box tree', 'foliage', clump.ring, [
      `on a ring from 0 to ${joints.length - 1}`,
      (ring) => ring in joints,
    ]);
    const ringJoint = joints[clump.ring];
    const [setsOut, arrives] = ringJoint.timing;
    const full = MathUtils.lerp(arrives, 1, between(random, 0.55, 1));
    const joint: BoxJoint = { ...ringJoint, timing: [setsOut, arrives, arrives, full] };
    const tone = between(random, -0.14, 0.14) + 0.7 * (heightShare(place(clump.centre)) - 0.8);
    const points = clumpPoints(clump, random).map(place);
    append(foliage, { points, indices: clump.shape.indices }, (_, index) => [
      joint,
      leaves(0.45 + tone + 0.36 * clump.shape.points[index].y),
    ]);
  }
}

/** Every tip travels at the same speed, and a ring thickens from when it arrives to the end. */
function ringJoints(
  skeleton: BoxSkeleton,
  axis: TreeAxis,
  place: (point: Vector3) => Vector3,
  start: number,
): BoxJoint[] {
  const distances = [0];
  for (const { parent, centre } of skeleton.slice(1)) {
    distances.push(distances[parent] + centre.distanceTo(skeleton[parent].centre));
  }
  const maxDistance = distances.reduce((a, b) => Math.max(a, b));
  const arrival = (ring: number): number =>
    MathUtils.lerp(start, 1, (BRANCHING * distances[ring]) / maxDistance);

  return skeleton.map(({ parent, centre }, ring) => {
    const below = Math.max(parent, 0);
    const timing = [arrival(below), arrival(ring), arrival(ring), 1] as const;
    return { axis, from: place(skeleton[below].centre), to: place(centre), timing };
  });
}

function append(
  rig: Rig,
  { points, indices }: IndexedMesh,
  attributesOf: (point: Vector3, index: number) => [BoxJoint, Color],
): void {
  for (const index of indices) rig.indices.push(rig.points.length + index);
  points.forEach((point, index) => {
    const [joint, colour] = attributesOf(point, index);
    rig.points.push(point);
    rig.joints.push(joint);
    rig.colours.push(colour);
  });
}

function colourRamp(gradient: ColourGradient): (share: number) => Color {
  const [low, high] = gradient.map((colour) => new Color(colour));
  // Squared, because colours blend in linear light, where the bright end soon takes over.
  return (share) => low.clone().lerp(high, MathUtils.clamp(share, 0, 1) ** 2);
}

export function pick<T>(choices: readonly T[], random: Random): T {
  return choices[Math.floor(random() * choices.length)];
}
