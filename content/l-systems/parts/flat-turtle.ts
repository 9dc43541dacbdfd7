import { MathUtils, Vector2 } from 'three';
import type { Pen, Style } from '../../../src/stage';

export interface Pose {
  position: Vector2;
  /** In radians, anticlockwise from +x. */
  heading: number;
}

/** What one symbol did. */
export interface Move {
  symbol: string;
  before: Pose;
  after: Pose;
  /** The stack once the symbol has been read. */
  stack: Pose[];
}

export const ahead = ({ position, heading }: Pose, length: number): Vector2 =>
  new Vector2(Math.cos(heading), Math.sin(heading)).multiplyScalar(length).add(position);

export function walk(word: string, degrees: number): Move[] {
  const angle = MathUtils.degToRad(degrees);
  const stack: Pose[] = [];
  let pose: Pose = { position: new Vector2(), heading: Math.PI / 2 };

  return [...word].map((symbol) => {
    const before = pose;
    const { position, heading } = pose;
    if (symbol === 'F') pose = { position: ahead(pose, 1), heading };
    if (symbol === '+') pose = { position, heading: heading + angle };
    if (symbol === '-') pose = { position, heading: heading - angle };
    if (symbol === '[') stack.push(pose);
    if (symbol === ']') pose = stack.pop() ?? pose;
    return { symbol, before, after: pose, stack: [...stack] };
  });
}

/** Partway through a move. */
export function poseDuring({ before, after }: Move, fraction: number): Pose {
  return {
    position: before.position.clone().lerp(after.position, fraction),
    heading: MathUtils.lerp(before.heading, after.heading, fraction),
  };
}

/** A turtle seen from above, about `size` long. */
export function drawTurtle(pen: Pen, pose: Pose, size: number, style: Style): void {
  const oval = (x: number, y: number, long: number, wide: number, tilt = 0): Vector2[] =>
    Array.from({ length: 20 }, (_, point) => {
      const angle = (Math.PI * point) / 10;
      return new Vector2(long * Math.cos(angle), wide * Math.sin(angle))
        .rotateAround(new Vector2(), tilt)
        .add(new Vector2(x, y))
        .rotateAround(new Vector2(), pose.heading)
        .multiplyScalar(size)
        .add(pose.position);
    });
  pen.fill(oval(0.46, 0, 0.17, 0.11), style);
  for (const side of [-1, 1]) {
    pen.fill(oval(0.17, 0.36 * side, 0.2, 0.075, -1.1 * side), style);
    pen.fill(oval(-0.32, 0.22 * side, 0.13, 0.06, -0.7 * side), style);
  }
  pen.fill(oval(0, 0, 0.36, 0.29), { ...style, colour: 'paper' });
  pen.line(oval(0, 0, 0.36, 0.29), { ...style, closed: true, width: 2 });
  pen.fill(oval(0, 0, 0.24, 0.17), { ...style, opacity: 0.4 * (style.opacity ?? 1) });
}
