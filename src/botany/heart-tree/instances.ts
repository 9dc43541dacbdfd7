import { MathUtils, Matrix4, Quaternion, Vector3 } from 'three';
import { between, seededRandom } from '../random';
import type { HeartSkeleton, Joint } from './skeleton';

/** One copy of a shape: where it goes, and up to eight more numbers for its shader. */
export interface Instance {
  matrix: Matrix4;
  traits: number[];
}

/** A matrix, column by column, and then the traits. */
export const INSTANCE_FLOATS = 24;

const UP = new Vector3(0, 1, 0);

export function packInstances(instances: Instance[]): Float32Array {
  const packed = new Float32Array(INSTANCE_FLOATS * instances.length);
  instances.forEach(({ matrix, traits }, index) => {
    matrix.toArray(packed, INSTANCE_FLOATS * index);
    packed.set(traits, INSTANCE_FLOATS * index + 16);
  });
  return packed;
}

/** The top of a segment, which the next ones start from. */
interface Ring {
  joint: Joint;
  frame: Quaternion;
  heading: Vector3;
}

/**
 * A cylinder for each stretch of wood. Steps are merged until they are `shortest` long, as a share
 * of the tree's reach. Traits: birth at each end, share of the reach at each end,
 * the heading of the segment before, and the radius at the top over the radius at the foot.
 */
export function segmentInstances(skeleton: HeartSkeleton, shortest = 0): Instance[] {
  const { joints, reach, lastStep = Infinity } = skeleton;
  const children = new Uint8Array(joints.length);
  for (const { parent } of joints.slice(1)) children[parent]++;

  const rings: Ring[] = [{ joint: joints[0], frame: new Quaternion(), heading: UP }];
  const instances: Instance[] = [];
  for (let index = 1; index < joints.length; index++) {
    const top = joints[index];
    if (top.steps > lastStep) continue;
    const below = (rings[index] = rings[top.parent]);
    const foot = below.joint;
    const length = top.position.distanceTo(foot.position);
    // Rings much closer than their radius would cut through each other at the slightest bend.
    if (children[index] === 1 && length < Math.max(shortest * reach, top.radius)) continue;

    // The frame is carried from ring to ring, so the turtle's rolls do not twist the bark.
    const heading = top.position.clone().sub(foot.position).normalize();
    const frame = new Quaternion().setFromUnitVectors(below.heading, heading).multiply(below.frame);
    rings[index] = { joint: top, frame, heading };

    const size = new Vector3(foot.radius, length, foot.radius);
    const matrix = new Matrix4().compose(foot.position, frame, size);
    const [taper, { x, y, z }] = [top.radius / foot.radius, below.heading];
    const along = [foot.distance / reach, top.distance / reach];
    instances.push({ matrix, traits: [foot.birth, top.birth, ...along, x, y, z, taper] });
  }
  return instances;
}

export interface Apexes {
  /** Each apex's draw from 0 to 1, in rising order. It is a heart if that is below the density. */
  lots: number[];
  /** In the order of the lots. Traits: birth, and how much light it gets. */
  hearts: Instance[];
  /** In the opposite order. Traits: birth, and the turn of each piece in radians. */
  spirals: Instance[];
}

/** Both shapes for every apex, sorted so that a density only decides how many of each to draw. */
export function apexInstances(skeleton: HeartSkeleton): Apexes {
  const { joints, apexes, heartSize, recipe, bounds } = skeleton;
  const random = seededRandom(recipe.seed + 1);
  const drawn = apexes.map((apex) => ({ ...apex, lot: random() })).sort((a, b) => a.lot - b.lot);
  const lowest = Math.min(...apexes.map(({ footprint }) => joints[footprint].position.y));

  const hearts = drawn.map(({ footprint }) => {
    const { position, birth } = joints[footprint];
    const facing = new Quaternion().setFromAxisAngle(UP, between(random, -1.05, 1.05));
    const size = new Vector3().setScalar(heartSize * between(random, 0.65, 1.2));
    const height = MathUtils.inverseLerp(lowest, bounds.max.y, position.y);
    const light = 0.55 * height + 0.45 * random() ** 1.5;
    return { matrix: new Matrix4().compose(position, facing, size), traits: [birth, light] };
  });
  const spirals = drawn.map(({ footprint, fork, rotation }) => {
    const { position, birth } = joints[skeleton.lastStep ? fork : footprint];
    const matrix = new Matrix4().compose(position, rotation, new Vector3().setScalar(heartSize));
    return { matrix, traits: [birth, MathUtils.degToRad(between(random, 10, 15))] };
  });
  return { lots: drawn.map(({ lot }) => lot), hearts, spirals: spirals.reverse() };
}
