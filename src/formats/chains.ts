import { Vector3 } from 'three';
import { boundsOf } from './points.ts';
import type { Point3 } from './types.ts';

/** Points this close, as a share of the whole object's size, are one point. */
const WELD = 1e-7;
/** A chain carries on through a junction only if it turns by less than 60 degrees. */
const STRAIGHT_ENOUGH = 0.5;
/** A junction busier than this is a hub: every chain ends there. */
const BUSIEST_JUNCTION = 12;

/** A welded point. `degree` counts the segments that touch it. */
interface Joint {
  point: Point3;
  degree: number;
  ends: End[];
}

/** One end of a piece, with the piece's joints in order from that end. */
interface End {
  joints: Joint[];
  isStart: boolean;
  far: End;
  partner?: End;
}

/**
 * Joins the pieces of one object into chains. Single segments join in any order and direction.
 * A longer piece was drawn as one stroke, so it only joins a piece that plainly continues it.
 */
export function joinChains(pieces: Point3[][]): Point3[][] {
  const { joints, starts } = weld(pieces);
  joints.forEach(pairEnds);
  const ground = joints.reduce((lowest, { point }) => Math.min(lowest, point[1]), Infinity);

  const used = new Set<End>();
  const chains: Point3[][] = [];
  for (const start of starts) {
    if (used.has(start)) continue;
    const links = chainThrough(start);
    for (const link of links) used.add(link).add(link.far);
    const chain = [links[0].joints[0], ...links.flatMap((link) => link.joints.slice(1))];
    const agreed = links.every((link) => link.isStart);
    if (!agreed && rootComesLast(chain[0], chain[chain.length - 1], ground)) chain.reverse();
    chains.push(chain.map((joint) => joint.point));
  }
  return chains;
}

/** Merges points that coincide, and drops repeated segments and those of no length. */
function weld(pieces: Point3[][]): { joints: Joint[]; starts: End[] } {
  const cell = boundsOf(pieces.flat()).getSize(new Vector3()).length() * WELD || 1;
  const keyOf = (point: Point3): string => point.map((value) => Math.round(value / cell)).join();
  const jointAt = new Map<string, Joint>();
  const segments = new Set<string>();
  const starts: End[] = [];

  for (const piece of pieces) {
    const keys: string[] = [];
    for (const point of piece) {
      const key = keyOf(point);
      if (!jointAt.has(key)) jointAt.set(key, { point, degree: 0, ends: [] });
      if (key !== keys.at(-1)) keys.push(key);
    }
    if (keys.length < 2) continue;
    if (keys.length === 2) {
      const segment = keys.toSorted().join(' ');
      if (segments.has(segment)) continue;
      segments.add(segment);
    }
    starts.push(addPiece(keys.map((key) => jointAt.get(key) as Joint)));
  }
  return { joints: [...jointAt.values()], starts };
}

function addPiece(joints: Joint[]): End {
  const start = { joints, isStart: true } as End;
  start.far = { joints: joints.toReversed(), isStart: false, far: start };
  for (const end of [start, start.far]) end.joints[0].ends.push(end);
  joints.forEach((joint, i) => (joint.degree += i === 0 || i === joints.length - 1 ? 1 : 2));
  return start;
}

const isSegment = (end: End): boolean => end.joints.length === 2;

/** Decides which ends continue one another. At a junction, the straightest pairs do. */
function pairEnds({ ends, degree }: Joint): void {
  if (degree === 2 && ends.length === 2) {
    if (ends.every(isSegment) || ends[0].isStart !== ends[1].isStart) pair(ends[0], ends[1]);
  } else if (ends.length > 1 && degree <= BUSIEST_JUNCTION) {
    const segments = ends.filter(isSegment);
    segments
      .flatMap((a, i) => segments.slice(i + 1).map((b) => ({ a, b, cos: straightness(a, b) })))
      .filter(({ cos }) => cos > STRAIGHT_ENOUGH)
      .sort((first, second) => second.cos - first.cos)
      .forEach(({ a, b }) => pair(a, b));
  }
}

function pair(a: End, b: End): void {
  if (!a.partner && !b.partner) [a.partner, b.partner] = [b, a];
}

function straightness(a: End, b: End): number {
  const heading = ({ joints }: End): Vector3 =>
    new Vector3(...joints[1].point).sub(new Vector3(...joints[0].point)).normalize();
  return -heading(a).dot(heading(b));
}

/** The end by which each piece is entered, along the whole chain that holds `start`. */
function chainThrough(start: End): End[] {
  let first = start;
  while (first.partner) {
    first = first.partner.far;
    if (first === start) break;
  }
  const links = [first];
  for (let next = first.far.partner; next && next !== first; next = next.far.partner) {
    links.push(next);
  }
  return links;
}

/** With no drawn direction to go by, a chain grows from the ground, a junction or its lower end. */
function rootComesLast(first: Joint, last: Joint, ground: number): boolean {
  const rank = ({ point, degree }: Joint): number => (point[1] === ground ? 2 : +(degree > 2));
  return rank(first) === rank(last) ? last.point[1] < first.point[1] : rank(last) > rank(first);
}
