// The cycle of a heart that falls. falling.glsl is the twin of this file on the GPU.
import { MathUtils } from 'three';
import { hash01 } from '../core/hash.ts';
import { SWAY_LOOP } from '../core/wind.ts';

/** One of eight repeatable numbers in [0, 1) that belong to a heart. */
export function instanceHash(heart: number, channel: number): number {
  return hash01(8 * heart + channel + 1);
}

/** Whether a heart is among the share `fall` that come loose. */
export const isLoose = (heart: number, fall: number): boolean => instanceHash(heart, 0) < fall;

/** The three things that make the fall look natural. Each can be turned down from 1 to 0. */
export interface FallOptions {
  varyPhase: number;
  varyPeriod: number;
  easing: number;
}

/** Seconds from one bud to the next. A whole number of them fits the clock's loop. */
export function periodOf(heart: number, { varyPeriod }: FallOptions): number {
  return SWAY_LOOP / MathUtils.lerp(16, Math.floor(12 + 10 * instanceHash(heart, 1)), varyPeriod);
}

/** How far through its cycle a heart is, from 0 to 1. */
export function ageOf(heart: number, time: number, fallOptions: FallOptions): number {
  const clock = MathUtils.euclideanModulo(time, SWAY_LOOP);
  return (
    (clock / periodOf(heart, fallOptions) + fallOptions.varyPhase * instanceHash(heart, 2)) % 1
  );
}

/** 0 on the twig and 1 on the ground. */
export const dropAt = (age: number): number => MathUtils.smoothstep(age, 0.15, 0.7);

export function sizeAt(age: number, { easing }: FallOptions): number {
  const eased = MathUtils.smoothstep(age, 0, 0.12) * (1 - MathUtils.smoothstep(age, 0.9, 1));
  return MathUtils.lerp(1, eased, easing);
}
