import { Matrix4, Quaternion, Vector3 } from 'three';
import { parallelTransportFrames, UP } from '../../../src/plants/stem/frames.ts';

/** The frame whose y axis is the tangent, and whose x axis lies as near `side` as it can. */
function frameFrom(tangent: Vector3, side: Vector3): Quaternion {
  const x = side.clone().projectOnPlane(tangent);
  if (x.lengthSq() < 1e-14) return new Quaternion();
  const z = x.normalize().clone().cross(tangent);
  return new Quaternion().setFromRotationMatrix(new Matrix4().makeBasis(x, tangent, z));
}

/** Four ways to give each tangent a frame, by the values of the figure's `method`. */
export const frameMethods: Record<string, (tangents: Vector3[]) => Quaternion[]> = {
  none: (tangents) => tangents.map(() => new Quaternion()),

  'fixed up': (tangents) => tangents.map((tangent) => frameFrom(tangent, UP)),

  Frenet: (tangents) =>
    tangents.map((tangent, index) => {
      const bend = (tangents[index + 1] ?? tangent).clone().sub(tangents[index - 1] ?? tangent);
      return frameFrom(tangent, bend);
    }),

  carried: parallelTransportFrames,
};
