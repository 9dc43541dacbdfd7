// The one wind that moves every plant in the book. shaders/core/wind.glsl is its twin on the GPU.
// The gust follows Albert Pető, "Modeling a grass field in three.js" (2016).
import { MathUtils, Vector3 } from 'three';
import { checkOptions, finite, nonNegative, positive } from './options.ts';

/** How long each phase of a gust lasts, in seconds. */
export interface GustShape {
  rise: number;
  hold: number;
  settle: number;
}

export interface WindState extends GustShape {
  /** 0 is still air and 1 a strong breeze. */
  strength: number;
  /** Seconds on the clock. */
  time: number;
  /** Where it blows to, in radians from +x toward +z. */
  direction: number;
  /** How fast a gust's front travels, in units a second. */
  speed: number;
  /** Seconds from one gust to the next. */
  period: number;
  /** The time at which a front passes the origin. */
  delay: number;
}

export const stillAir: Readonly<WindState> = {
  strength: 0,
  time: 0,
  direction: 0,
  speed: 20,
  period: 6.9,
  delay: 0,
  rise: 0.75,
  hold: 0.5,
  settle: 2,
};

/** Returns the wind, or throws if it would make plants jump or vanish. */
export function checkWind(wind: WindState): WindState {
  const gust = wind.rise + wind.hold + 1.5 * wind.settle;
  return checkOptions('The wind', wind, {
    strength: finite,
    time: finite,
    direction: finite,
    delay: finite,
    speed: positive,
    rise: positive,
    hold: nonNegative,
    settle: positive,
    period: [
      `at least ${gust}, the length of one gust`,
      (period) => Number.isFinite(period) && period >= gust,
    ],
  });
}

/** Every sway repeats after this many seconds, so that the GPU never sees a large time. */
export const SWAY_LOOP = 256;

/** A Gaussian that has fallen to a tenth at x = 1. */
export const bell = (x: number): number => Math.exp(-0.5 * (2.146 * x) ** 2);

/** The swing back through rest, `x` settling times after the hold. It is still −0.095 at x = 1. */
export const settling = (x: number): number => Math.cos(1.1 * Math.PI * x) * bell(x);

/** A gust's strength `age` seconds after its front arrives: from rest, up to 1, back to rest. */
export function gustEnvelope(age: number, { rise, hold, settle }: GustShape): number {
  if (age <= 0) return 0;
  if (age < rise) return bell(1 - age / rise) * MathUtils.smoothstep(age / rise, 0, 0.3);
  const x = Math.max(0, age - rise - hold) / settle;
  return settling(x) * (1 - MathUtils.smoothstep(x, 1, 1.5));
}

// #region age
/** Seconds since the latest front passed the place (x, z). */
export function gustAge(wind: WindState, x: number, z: number): number {
  const downwind = x * Math.cos(wind.direction) + z * Math.sin(wind.direction);
  return MathUtils.euclideanModulo(wind.time - wind.delay - downwind / wind.speed, wind.period);
}
// #endregion

export function gustAt(wind: WindState, x: number, z: number): number {
  return wind.strength * gustEnvelope(gustAge(wind, x, z), wind);
}

/** A steady swing between −strength and strength; `frequency` is in cycles a second. */
export function sway(wind: WindState, frequency: number, phase: number): number {
  const cycles = (Math.round(frequency * SWAY_LOOP) * wind.time) / SWAY_LOOP;
  return wind.strength * Math.sin(2 * Math.PI * cycles + phase);
}

/**
 * Where the wind takes a point of a woody plant `height` tall that is rooted at the origin.
 * It depends on the point alone, so parts that touch at rest still touch in the wind.
 */
export function bendInWind(wind: WindState, point: Vector3, height: number): Vector3 {
  const { x, y, z } = point.clone().divideScalar(height);
  const reach = Math.max(y, 0) ** 2;
  const lean = 0.11 * gustAt(wind, point.x, point.z) + 0.035 * sway(wind, 0.45, 3 * x + 2 * z - y);
  const wag = 0.025 * sway(wind, 0.7, 4 * z - 3 * x - 2 * y);
  const [cos, sin] = [Math.cos(wind.direction), Math.sin(wind.direction)];
  const drop = (2 / 3) * (lean ** 2 + wag ** 2) * y;
  const offset = new Vector3(lean * cos - wag * sin, -drop, lean * sin + wag * cos);
  return offset.multiplyScalar(reach * height).add(point);
}
