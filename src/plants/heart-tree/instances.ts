import { MathUtils, Matrix4, Quaternion, Vector3 } from 'three';
import { between, seededRandom } from '../core/random.ts';
import { InstanceTable } from './instance-table.ts';
import { Joint } from './joint.ts';
import type { HeartSkeleton } from './skeleton.ts';

const UP = new Vector3(0, 1, 0);
const [matrix, size, turn] = [new Matrix4(), new Vector3(), new Quaternion()];

export interface Pruning {
  /** Steps are merged until they are this long, as a share of the tree's reach. */
  shortest?: number;
  /** The last twigs are nearly half of the wood, and are mostly hidden by their hearts. */
  twigs?: boolean;
}

/** The footprints at which segments end, each with the count of segments on its way from the root. */
function segmentEnds(
  skeleton: HeartSkeleton,
  { shortest = 0, twigs = true }: Pruning,
): { tops: number[]; depths: Uint16Array } {
  const { turtle, longest, reach, allSteps } = skeleton;
  const { parents, curved } = turtle;
  const children = new Uint8Array(curved.count);
  for (let footprint = 1; footprint < curved.count; footprint++) children[parents[footprint]]++;

  const tops: number[] = [];
  const depths = new Uint16Array(curved.count);
  // How far from the root the next segment may end.
  const due = new Float64Array(curved.count);
  for (let footprint = 0; footprint < curved.count; footprint++) {
    if (!twigs && curved.steps[footprint] > allSteps - 0.999) continue;
    const distance = curved.distances[footprint];
    if (footprint > 0) {
      due[footprint] = due[parents[footprint]];
      depths[footprint] = depths[parents[footprint]];
      if (children[footprint] === 1 && distance < due[footprint]) continue;
      tops.push(footprint);
      depths[footprint]++;
    }
    // Rings much closer than their radius would add nothing but creases.
    const gap = Math.max(shortest, skeleton.radiusOf(curved, footprint) / reach);
    due[footprint] = distance + gap * longest;
  }
  return { tops, depths };
}

/** A cylinder for each stretch of wood. heart-segment.vert.glsl names the traits. */
export function segmentInstances(skeleton: HeartSkeleton, pruning: Pruning = {}): InstanceTable {
  const { tops, depths } = segmentEnds(skeleton, pruning);
  const table = new InstanceTable(tops.length, 16);
  // The joints from the root to the segment in hand. Each is used again for the next branch.
  const path = [new Joint().moveTo(skeleton, 0)];
  tops.forEach((footprint, row) => {
    const foot = path[depths[footprint] - 1];
    const top = (path[depths[footprint]] ??= new Joint()).moveTo(skeleton, footprint);
    const length = top.heading.subVectors(top.position, foot.position).length();
    // The frame is carried from ring to ring, so the turtle's rolls do not twist the bark.
    top.frame.setFromUnitVectors(foot.heading, top.heading.normalize()).multiply(foot.frame);

    const { radius, heading: before } = foot;
    matrix.compose(foot.position, top.frame, size.set(radius, length, radius));
    table
      .startRow(row, matrix)
      .add(foot.birth, top.birth, foot.sharpRadius / radius, top.sharpRadius / radius)
      .addVector(foot.shift, foot.birthShift)
      .addVector(top.shift, top.birthShift)
      .addVector(before, top.radius / radius);
  });
  return table;
}

export interface Apexes {
  /** Each apex's draw from 0 to 1, in rising order. It is a heart if that is below the density. */
  lots: number[];
  /** In the order of the lots. Traits: birth, and how much light it gets. */
  hearts: InstanceTable;
  /** In the opposite order. Traits: birth, and the turn of each piece in radians. */
  spirals: InstanceTable;
}

/** Both shapes for every apex, sorted so that a density only decides how many of each to draw. */
export function apexInstances(skeleton: HeartSkeleton, { twigs = true }: Pruning = {}): Apexes {
  const { turtle, heartSize, recipe, bounds } = skeleton;
  const random = seededRandom(recipe.seed + 1);
  const drawn = turtle.apexes
    .map((apex) => ({ apex, lot: random() }))
    .sort((a, b) => a.lot - b.lot);
  const joint = new Joint();
  const lowest = Math.min(
    ...drawn.map(({ apex }) => skeleton.placeOf(turtle.curved, apex.footprint, size).y),
  );
  const [hearts, spirals] = [0, 1].map(() => new InstanceTable(drawn.length, 8));

  drawn.forEach(({ apex }, row) => {
    const { position, birth, shift, birthShift } = joint.moveTo(skeleton, apex.footprint);
    turn.setFromAxisAngle(UP, between(random, -1.05, 1.05));
    matrix.compose(position, turn, size.setScalar(heartSize * between(random, 0.65, 1.2)));
    const height = MathUtils.inverseLerp(lowest, bounds.max.y, position.y);
    const light = 0.55 * height + 0.45 * random() ** 1.5;
    hearts.startRow(row, matrix).add(birth, light).addVector(shift, birthShift);
  });
  drawn.reverse().forEach(({ apex }, row) => {
    const { position, birth, shift, birthShift } = joint.moveTo(
      skeleton,
      twigs ? apex.footprint : apex.fork,
    );
    matrix.compose(position, apex.rotation, size.setScalar(heartSize));
    const curl = MathUtils.degToRad(between(random, 10, 15));
    spirals.startRow(row, matrix).add(birth, curl).addVector(shift, birthShift);
  });
  return { lots: drawn.map(({ lot }) => lot).reverse(), hearts, spirals };
}
