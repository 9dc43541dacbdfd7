import { DEGREE } from '../expression.ts';
import type { Vector } from '../grammar.ts';

/** A grammar turns by the same few angles over and over, so whole degrees are looked up. */
const COSINES = Float64Array.from({ length: 721 }, (_, at) => Math.cos((at - 360) * DEGREE));
const SINES = Float64Array.from({ length: 721 }, (_, at) => Math.sin((at - 360) * DEGREE));

/** Turns two perpendicular axes in their own plane, the first toward the second. */
function rotate(from: Vector, toward: Vector, degrees: number): void {
  const whole = degrees | 0;
  const isInTable = whole === degrees && Math.abs(whole) <= 360;
  const cos = isInTable ? COSINES[whole + 360] : Math.cos(degrees * DEGREE);
  const sin = isInTable ? SINES[whole + 360] : Math.sin(degrees * DEGREE);
  const x = from[0];
  const y = from[1];
  const z = from[2];
  set(from, x * cos + toward[0] * sin, y * cos + toward[1] * sin, z * cos + toward[2] * sin);
  set(toward, toward[0] * cos - x * sin, toward[1] * cos - y * sin, toward[2] * cos - z * sin);
}

function set(vector: Vector, x: number, y: number, z: number): void {
  vector[0] = x;
  vector[1] = y;
  vector[2] = z;
}

const copy = (to: Vector, from: Vector): void => set(to, from[0], from[1], from[2]);

/** Rodrigues' rotation about the unit axis (x, y, z). */
function rotateAbout(v: Vector, x: number, y: number, z: number, cos: number, sin: number): void {
  const along = (v[0] * x + v[1] * y + v[2] * z) * (1 - cos);
  set(
    v,
    v[0] * cos + (y * v[2] - z * v[1]) * sin + x * along,
    v[1] * cos + (z * v[0] - x * v[2]) * sin + y * along,
    v[2] * cos + (x * v[1] - y * v[0]) * sin + z * along,
  );
}

/** Everything that `[` saves and `]` brings back. Angles are in degrees. */
export class TurtleState {
  readonly position: Vector = [0, 0, 0];
  readonly heading: Vector = [0, 1, 0];
  readonly left: Vector = [-1, 0, 0];
  readonly up: Vector = [0, 0, 1];
  width = 0.1;
  step = 1;
  colour = 0;
  /** How far the turtle has walked from the root. */
  distance = 0;
  /** The last segment drawn on the way here, or -1. */
  segment = -1;
  /** Fractint's two separate headings, and -1 while its turns are mirrored. */
  turns = 0;
  bearing = 0;
  turnSign = 1;

  copy(other: TurtleState): this {
    copy(this.position, other.position);
    copy(this.heading, other.heading);
    copy(this.left, other.left);
    copy(this.up, other.up);
    this.width = other.width;
    this.step = other.step;
    this.colour = other.colour;
    this.distance = other.distance;
    this.segment = other.segment;
    this.turns = other.turns;
    this.bearing = other.bearing;
    this.turnSign = other.turnSign;
    return this;
  }

  clone(): TurtleState {
    return new TurtleState().copy(this);
  }

  advance(length: number): void {
    const { position, heading } = this;
    position[0] += heading[0] * length;
    position[1] += heading[1] * length;
    position[2] += heading[2] * length;
    this.distance += Math.abs(length);
  }

  turnLeft(degrees: number): void {
    rotate(this.heading, this.left, degrees);
  }

  pitchDown(degrees: number): void {
    rotate(this.up, this.heading, degrees);
  }

  rollLeft(degrees: number): void {
    rotate(this.up, this.left, degrees);
  }

  /** Heads along (x, y, z), with `left` level. */
  face(x: number, y: number, z: number): void {
    const length = Math.hypot(x, y, z);
    if (!length) return;
    set(this.heading, x / length, y / length, z / length);
    set(this.left, -1, 0, 0);
    set(this.up, 0, 0, Math.sign(y));
    this.level();
  }

  /** Rolls until `left` is horizontal and `up` is on top. Heading straight up, it already is. */
  level(): void {
    const [x, y, z] = this.heading;
    const flat = Math.sqrt(x * x + z * z);
    if (flat < 1e-9) return;
    set(this.left, z / flat, 0, -x / flat);
    set(this.up, (-y * x) / flat, flat, (-y * z) / flat);
  }

  /** Tropism: turns toward `pull` by elasticity × |heading × pull| radians. */
  bend(pull: Vector, elasticity: number): void {
    const { heading } = this;
    const x = heading[1] * pull[2] - heading[2] * pull[1];
    const y = heading[2] * pull[0] - heading[0] * pull[2];
    const z = heading[0] * pull[1] - heading[1] * pull[0];
    const torque = Math.sqrt(x * x + y * y + z * z);
    if (torque < 1e-12) return;
    const cos = Math.cos(elasticity * torque);
    const sin = Math.sin(elasticity * torque);
    rotateAbout(heading, x / torque, y / torque, z / torque, cos, sin);
    rotateAbout(this.left, x / torque, y / torque, z / torque, cos, sin);
    rotateAbout(this.up, x / torque, y / torque, z / torque, cos, sin);
  }
}
