import { type IUniform, Matrix4, type Object3D, Vector3, Vector4 } from 'three';
import { withDefaults } from './options.ts';
import { checkWind, gustAge, stillAir, SWAY_LOOP, type WindState } from './wind.ts';

/** A wind to hand to any number of plants. Set its `strength` and `time` each frame. */
export function createWind(settings: Partial<WindState> = {}): WindState {
  return checkWind(withDefaults<WindState>(stillAir, settings));
}

const toMesh = new Matrix4();
const downwind = new Vector3();

/**
 * The wind as a mesh feels it in its own space, for the twins of the shaders: it is turned and
 * scaled with the mesh, and its gusts reach the mesh's origin when they should.
 */
export function localWind(wind: WindState, mesh: Object3D): WindState {
  // #region local
  const { matrixWorld } = mesh;
  toMesh.copy(matrixWorld).setPosition(0, 0, 0).invert();
  downwind.set(Math.cos(wind.direction), 0, Math.sin(wind.direction)).applyMatrix4(toMesh);
  const [x, z] = [matrixWorld.elements[12], matrixWorld.elements[14]];
  return {
    ...wind,
    direction: Math.atan2(downwind.z, downwind.x),
    speed: wind.speed * downwind.length(),
    delay: wind.time - gustAge(wind, x, z),
  };
  // #endregion
}

/**
 * The uniforms of shaders/core/wind.glsl. three reads them as it draws, so they are never stale.
 * Large times and distances are reduced here, in double precision, before the GPU sees them.
 */
export function windUniforms(wind: WindState, mesh: () => Object3D): Record<string, IUniform> {
  const front = new Vector4();
  const shape = new Vector3();

  return {
    windStrength: liveUniform(() => wind.strength),
    swayClock: liveUniform(() => (wind.time / SWAY_LOOP) % 1),
    gustFront: liveUniform(() => {
      const local = localWind(wind, mesh());
      const { direction, speed } = local;
      return front.set(Math.cos(direction), Math.sin(direction), gustAge(local, 0, 0), speed);
    }),
    gustPeriod: liveUniform(() => wind.period),
    gustShape: liveUniform(() => shape.set(wind.rise, wind.hold, wind.settle)),
  };
}

/** A uniform whose value is asked for at every draw. */
export function liveUniform<T>(read: () => T): IUniform<T> {
  return {
    get value() {
      return read();
    },
  };
}
