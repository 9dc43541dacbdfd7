// A leaf on the tip of a stem. shaders/plant/foliage.vert.glsl is its twin on the GPU.
import { type Color, MathUtils, Matrix4, type Quaternion, Vector3 } from 'three';
import { progressOf, ringAt, type Stem } from '../stem/stem.ts';

/** How far a blade may reach from its stalk, in lengths of its midrib. */
export const LEAF_BOUNDING_RADIUS = 1.15;

export interface PlantLeaf {
  /** The index of the stem whose tip it is on. */
  stem: number;
  /** The length of the midrib, fully grown. */
  size: number;
  /** Radians about the stem, measured in the stem's own frame. */
  roll: number;
  /** Radians that the grown blade tilts away from the line of the stem. */
  pitch: number;
  /** From 0 to 1: sets this leaf's shade and flutter apart from its neighbours'. */
  variation: number;
  /** Multiplies the colour of its species. */
  tint: Color;
}

/** The roll and pitch that turn a leaf's upper face straight at the light. */
export function faceLight(frame: Quaternion, light: Vector3): { roll: number; pitch: number } {
  const toFrame = frame.clone().invert();
  const { x, y, z } = light.clone().applyQuaternion(toFrame);
  const roll = Math.atan2(x, z);
  const pitch = Math.atan2(y, Math.hypot(x, z));
  return { roll, pitch };
}

/** A leaf goes on opening and darkening for 1.5 times as long as its stem grows. */
export function maturityOf({ start, end }: Stem, grow: number): number {
  return MathUtils.clamp((grow - start) / (1.5 * (end - start)), 0, 1);
}

/** From the blade's own space to the plant's, before the wind bends the whole plant. */
export function leafMatrix(leaf: PlantLeaf, stem: Stem, grow: number): Matrix4 {
  const progress = progressOf(stem, grow);
  const tip = ringAt(stem, progress * stem.length);

  const [roll, pitch] = [leaf.roll, progress * leaf.pitch];
  const face = new Vector3().setFromSphericalCoords(1, Math.PI / 2 - pitch, roll);
  const midrib = new Vector3().setFromSphericalCoords(1, -pitch, roll);
  const axes = new Matrix4().makeBasis(midrib, face.clone().cross(midrib), face);
  const scale = new Vector3().setScalar(progress * leaf.size);
  return new Matrix4().compose(tip.centre, tip.frame, scale).multiply(axes);
}
