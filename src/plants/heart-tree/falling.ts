// The life of a heart that falls. The twin of shaders/heart-tree/falling.glsl.
import { MathUtils } from 'three';
import { hash32 } from '../core/hash.ts';
import { SWAY_LOOP } from '../core/wind.ts';

/** One of eight repeatable numbers in [0, 1) that belong to a heart. */
export function luck(heart: number, which: number): number {
  return (hash32(8 * heart + which + 1) >>> 8) / 2 ** 24;
}

/** Whether a heart is among the share `fall` that come loose. */
export const isLoose = (heart: number, fall: number): boolean => luck(heart, 0) < fall;

/** The three things that make the fall look natural. Each can be turned down from 1 to 0. */
export interface Life {
  varyPhase: number;
  varyPeriod: number;
  easing: number;
}

/** Seconds from one bud to the next. A whole number of them fits the clock's loop. */
export function periodOf(heart: number, { varyPeriod }: Life): number {
  return SWAY_LOOP / MathUtils.lerp(16, Math.floor(12 + 10 * luck(heart, 1)), varyPeriod);
}

/** How far through its life a heart is, from 0 to 1. */
export function ageOf(heart: number, time: number, life: Life): number {
  const clock = MathUtils.euclideanModulo(time, SWAY_LOOP);
  return (clock / periodOf(heart, life) + life.varyPhase * luck(heart, 2)) % 1;
}

/** 0 on the twig and 1 on the ground. */
export const dropAt = (age: number): number => MathUtils.smoothstep(age, 0.15, 0.7);

export function sizeAt(age: number, { easing }: Life): number {
  const eased = MathUtils.smoothstep(age, 0, 0.12) * (1 - MathUtils.smoothstep(age, 0.9, 1));
  return MathUtils.lerp(1, eased, easing);
}
