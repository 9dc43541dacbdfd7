// The wood: one cylinder for each segment. poseSegment is the twin of segment.vert.glsl.
import { MathUtils, Matrix3, Matrix4, Quaternion, Vector2, Vector3, Vector4 } from 'three';
import { bendInWind } from '../core/wind.ts';
import {
  type HeartTreePose,
  InstanceTable,
  type PosedVertex,
  scaleShift,
  type UnitVertex,
} from './instances.ts';
import { HeartJoint, type HeartSkeleton } from './skeleton.ts';

const { clamp, lerp } = MathUtils;

export interface Simplification {
  /** Steps are merged until they are this long, as a share of the way from root to tip. */
  minLength?: number;
  /** The last twigs are nearly half of the wood, and are mostly hidden by their hearts. */
  twigs?: boolean;
}

/** A unit cylinder's foot is at y = 0 and its top at y = 1. */
export class SegmentInstance {
  /** Places the cylinder on the tree with curved forks, with the radius of its foot. */
  matrix = new Matrix4();
  /** The values of `grow` at which the wood reaches the foot (x) and the top (y). */
  births = new Vector2();
  /** The radii of the foot and the top on the sharp tree, as multiples of the matrix's. */
  sharpRadii = new Vector2();
  footShift = new Vector4();
  topShift = new Vector4();
  /** The direction of the segment before. */
  parentHeading = new Vector3();
  /** The radius of the top on the curved tree, as a multiple of the matrix's. */
  taper = 1;
}

/** The nodes at which segments end, each with the count of segments on its way from the root. */
function segmentEnds(
  skeleton: HeartSkeleton,
  { minLength = 0, twigs = true }: Simplification,
): { tops: number[]; depths: Uint16Array } {
  const { turtle, maxDistance, pathLength, stepsToTip } = skeleton;
  const { parents, curved } = turtle;
  const children = new Uint8Array(curved.count);
  for (let node = 1; node < curved.count; node++) children[parents[node]]++;

  const tops: number[] = [];
  const depths = new Uint16Array(curved.count);
  // How far from the root the next segment may end.
  const nextEnd = new Float64Array(curved.count);
  for (let node = 0; node < curved.count; node++) {
    if (!twigs && curved.steps[node] > stepsToTip - 0.999) continue;
    const distance = curved.distances[node];
    if (node > 0) {
      nextEnd[node] = nextEnd[parents[node]];
      depths[node] = depths[parents[node]];
      if (children[node] === 1 && distance < nextEnd[node]) continue;
      tops.push(node);
      depths[node]++;
    }
    // Rings much closer than their radius would add nothing but creases.
    const gap = Math.max(minLength, skeleton.radiusOf(curved, node) / pathLength);
    nextEnd[node] = distance + gap * maxDistance;
  }
  return { tops, depths };
}

/** The top of a segment, with that segment's direction and rotation. */
class SegmentEnd extends HeartJoint {
  readonly heading = new Vector3(0, 1, 0);
  readonly frame = new Quaternion();
}

export function segmentInstances(
  skeleton: HeartSkeleton,
  simplification: Simplification = {},
): InstanceTable<SegmentInstance> {
  const { tops, depths } = segmentEnds(skeleton, simplification);
  const table = new InstanceTable(SegmentInstance, tops.length);
  const [segment, scale] = [new SegmentInstance(), new Vector3()];
  // The ends from the root to the current segment. Each is reused for the next branch.
  const path = [new SegmentEnd().moveTo(skeleton, 0)];
  tops.forEach((node, row) => {
    const foot = path[depths[node] - 1];
    const top = (path[depths[node]] ??= new SegmentEnd()).moveTo(skeleton, node);
    const length = top.heading.subVectors(top.position, foot.position).length();
    // Parallel transport, so that the turtle's rolls do not twist the bark.
    top.frame.setFromUnitVectors(foot.heading, top.heading.normalize()).multiply(foot.frame);

    const { radius } = foot;
    segment.matrix.compose(foot.position, top.frame, scale.set(radius, length, radius));
    segment.births.set(foot.birth, top.birth);
    segment.sharpRadii.set(foot.sharpRadius / radius, top.sharpRadius / radius);
    segment.footShift.copy(foot.shift);
    segment.topShift.copy(top.shift);
    segment.parentHeading.copy(foot.heading);
    segment.taper = top.radius / radius;
    table.set(row, segment);
  });
  return table;
}

export function poseSegment(
  { point }: UnitVertex,
  segment: SegmentInstance,
  pose: HeartTreePose,
): PosedVertex {
  const { matrix, births, sharpRadii, parentHeading, taper } = segment;
  const { grow, curvature, wind, plantHeight } = pose;
  const [foot, top] = [scaleShift(segment.footShift, pose), scaleShift(segment.topShift, pose)];
  const [footBirth, topBirth] = [births.x + foot.w, births.y + top.w];
  const along = point.y * clamp((grow - footBirth) / Math.max(topBirth - footBirth, 1e-6), 0, 1);
  const birth = lerp(footBirth, topBirth, along);
  const maturity = clamp((grow - birth - 1e-4) / (0.95 - birth), 0, 1) ** 0.7;

  const radial = point.clone().setY(0).applyMatrix3(new Matrix3().setFromMatrix4(matrix));
  const heading = new Vector3(0, 1, 0).transformDirection(matrix);
  const tilt = ((1 - point.y) * radial.dot(parentHeading)) / (1 + heading.dot(parentHeading));
  radial.addScaledVector(heading.add(parentHeading), -tilt);

  const centre = new Vector3(0, along, 0).applyMatrix4(matrix).add(foot.lerp(top, along));
  const radius = lerp(lerp(sharpRadii.x, sharpRadii.y, along), lerp(1, taper, along), curvature);
  centre.addScaledVector(radial, radius * maturity);
  return {
    point: bendInWind(wind, centre, plantHeight),
    normal: radial.normalize(),
    grown: footBirth < grow,
  };
}
