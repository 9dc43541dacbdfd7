// shaders/lsystem/grow.vert.glsl is the twin of this file on the GPU.
import { MathUtils, type Vector3, Vector4 } from 'three';

const centre = new Vector4();

/**
 * Moves `point` from where it is when fully grown to where it is at `grow`, in still air.
 * It belongs to a centre that travels from `source` to `anchor`, and the w of each is the value of
 * `grow` at which the centre is there. Returns the point's maturity, from 0 to 1.
 */
export function growVertex(point: Vector3, source: Vector4, anchor: Vector4, grow: number): number {
  const travelled = MathUtils.clamp((grow - source.w) / Math.max(anchor.w - source.w, 1e-6), 0, 1);
  centre.lerpVectors(source, anchor, travelled);
  const maturity = Math.sqrt(MathUtils.clamp((grow - centre.w - 1e-4) / (0.99 - centre.w), 0, 1));
  point.sub(anchor).multiplyScalar(maturity).add(centre);
  return maturity;
}
